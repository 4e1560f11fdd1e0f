import { adviseOn } from '../core/advice/advise'
import type { Design } from '../core/design/design'
import { studyPicture } from '../core/faces/study-picture'
import { importDesign } from '../core/formats/import-design'
import type { Warning } from '../core/job/job'
import type { Numbering } from '../core/settings/guide-options'
import type { Progress } from './progress'
import { idleFlagWarnings, idlePaletteWarnings, type Command } from './read-command'
import { readInput } from './read-input'

export interface Result {
  design: Design
  /** From decoded pixels to finished runs, face detection aside. 0 for an import. */
  solveMs: number
  faces: number
  facesSought: boolean
  /** That of an imported text or CSV of ours. */
  numbering?: Numbering
  warnings: Warning[]
}

const titled = (design: Design, { title }: Command): Design => (title ? { ...design, title } : design)

/** A file's own nails and backing hold unless a flag names others. No step depends on them. */
function remounted(design: Design, { flags, options: { settings } }: Command): Design {
  return {
    ...design,
    ...(flags.has('nail-mm') && { pinDiameterMm: settings.nailMm }),
    ...(flags.has('shadow') && { shadow: settings.shadow }),
  }
}

async function solvePhoto(command: Command, progress: Progress): Promise<Result> {
  const { settings } = command.options
  progress.show('Reading the picture')
  const { decodePicture } = await import('./decode-picture')
  const picture = await decodePicture(command.input)
  progress.show('Finding faces')
  const { faces, subject, facesSought, warnings } = await studyPicture(picture, settings)
  const { makeDesign } = await import('../core/make-design')
  const job = { picture, settings, faces, subject, crop: null, marks: [], outline: null, frame: null }
  const startedAt = performance.now()
  const outcome = makeDesign(job, (fraction) => progress.solving(fraction))
  const solveMs = performance.now() - startedAt
  const design = titled(outcome.design, command)
  warnings.push(...idleFlagWarnings(command, 'photo'), ...outcome.warnings, ...adviseOn(design, settings))
  return { design, solveMs, faces: faces.length, facesSought, warnings }
}

export async function getDesign(command: Command, progress: Progress): Promise<Result> {
  const input = readInput(command.input)
  if (input === 'picture') return solvePhoto(command, progress)
  const { design: imported, selfContained, numbering, warnings } = importDesign(input, command.options)
  const design = titled(remounted(imported, command), command)
  warnings.push(...idleFlagWarnings(command, selfContained ? 'design' : 'sequence'), ...adviseOn(design, null))
  if (!selfContained) warnings.push(...idlePaletteWarnings(command, design))
  return { design, solveMs: 0, faces: 0, facesSought: false, numbering, warnings }
}
