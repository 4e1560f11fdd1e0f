import { maskOfOverlay } from '../../core/brush/overlay-mask'
import { maskOfStroke, type BrushStroke, type Mask } from '../../core/brush/stroke-mask'
import type { Design } from '../../core/design/design'
import type { Job } from '../../core/job/job'
import { finishFromHere, retouch, type Touch } from '../../core/retouch/retouch'

/** One thing that the user has asked for: a stroke of the brush, or a layer to work in. */
export interface Dab {
  kind: Touch['kind']
  /** From 0 to 1. */
  strength: number
  area: BrushStroke | Mask
  /** Of the thread to tint with. Its index would change with an edit on the canvas. */
  color?: string
  /** The layer that it stands for. */
  nodeId?: string
}

interface Piece {
  design: Design
  wound: number
  job?: Job
}

function touchOf({ kind, strength, area, color }: Dab, { board, threads }: Design): Touch[] {
  const mask =
    'values' in area
      ? { ...area, values: area.values.map((value) => strength * value) }
      : maskOfStroke(area, board, strength)
  const thread = threads.map((each) => each.color).lastIndexOf(color ?? '')
  if (kind !== 'tint') return [{ kind, mask }]
  return thread < 0 ? [] : [{ kind, mask, thread }]
}

export const retouchTasks = {
  retouch: ({ design, dabs, ...options }: Piece & { dabs: Dab[] }) =>
    retouch(
      design,
      dabs.flatMap((dab) => touchOf(dab, design)),
      options,
    ),
  finishFromHere: ({ design, ...options }: Piece & { threadMm: number }) => finishFromHere(design, options),
  maskOfOverlay: (input: Parameters<typeof maskOfOverlay>) => maskOfOverlay(...input),
}
