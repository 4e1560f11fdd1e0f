import { canvasTasks } from './canvas-tasks'
import { fileTasks } from './file-tasks'
import { pictureTasks } from './picture-tasks'
import { pieceTasks } from './piece-tasks'
import { retouchTasks } from './retouch-tasks'
import { serve } from './serve'
import { solveTasks } from './solve-tasks'

const tasks = { ...solveTasks, ...pictureTasks, ...fileTasks, ...pieceTasks, ...canvasTasks, ...retouchTasks }

export type CoreTasks = typeof tasks

serve(tasks)
