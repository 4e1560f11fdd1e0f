// Each Worker starts at its first call, so the panel paints before any of their code is parsed.
import type { CoreTasks } from './core-worker'
import coreScript from './core-worker?worker'
import type { FaceTasks } from './face-worker'
import faceScript from './face-worker?worker'
import type { PdfTasks } from './pdf-worker'
import pdfScript from './pdf-worker?worker'
import { TaskWorker } from './task-worker'

// Several of one script, so that ending a solve costs no other work, and drawing never waits for a file.
export const solveWorker = new TaskWorker<CoreTasks>(coreScript)
export const drawWorker = new TaskWorker<CoreTasks>(coreScript)
export const fileWorker = new TaskWorker<CoreTasks>(coreScript)
export const alternativesWorker = new TaskWorker<CoreTasks>(coreScript)
export const retouchWorker = new TaskWorker<CoreTasks>(coreScript)

export const faceWorker = new TaskWorker<FaceTasks>(faceScript)
export const pdfWorker = new TaskWorker<PdfTasks>(pdfScript)
