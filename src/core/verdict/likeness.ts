import type { Frame } from '../frame/frame'
import { blurred, meanWithin } from '../image/blur'
import { encodePlane } from '../image/encoding'
import { lumaOf } from '../image/luma'
import { prepareTarget } from '../image/prepare-target'
import { gridOver } from '../image/target'
import type { Job, Outcome } from '../job/job'
import { WoundBoard } from '../render/wound'

/** About what the eye takes in from across a room. */
const CELLS = 96
/** In cells: forms are what is finer than this, and each is compared within this neighbourhood. */
const FORM_SIGMA = 4
/** In cells: the rim, where thread bunches, is left out to this depth. */
const RIM_SIGMA = 3

export interface Likeness {
  /** From -1 to 1: how well the forms of the piece follow those of the picture. */
  correlation: number
  /** How strongly the picture's forms show in the piece, in encoded luma. */
  strength: number
}

/** Compares the piece with the picture that it was solved for, faces counting most. */
export function likenessOf(job: Job, frame: Frame, { design, crop }: Pick<Outcome, 'design' | 'crop'>): Likeness {
  const grid = gridOver(frame, CELLS, 0)
  const { width, height, cellsPerMm } = grid
  const target = prepareTarget(job, frame, crop, grid)
  const [leftMm, topMm] = [grid.originX, grid.originY].map((origin) => -(origin + 0.5) / cellsPerMm)
  const { rgb } = new WoundBoard(design, { width, height, leftMm, topMm, pixelsPerMm: cellsPerMm }).windTo()
  const wound = [0, 1, 2].map((channel) => new Float32Array(width * height).map((_, cell) => rgb[3 * cell + channel]))

  const formsOf = (linear: Float32Array[]): Float32Array => {
    const values = lumaOf(linear.map((plane) => encodePlane(plane.slice())))
    return blurred({ values, width, height }, FORM_SIGMA).map((broad, cell) => values[cell] - broad)
  }
  const [wanted, shown] = [formsOf(target.rgb), formsOf(wound)]
  const weights = blurred({ values: target.inside, width, height }, RIM_SIGMA).map((share, cell) =>
    share > 0.99 ? target.importance[cell] : 0,
  )
  const meanProduct = (a: Float32Array, b: Float32Array): number =>
    meanWithin(
      a.map((value, cell) => value * b[cell]),
      weights,
    )
  const strength = meanProduct(wanted, shown) / Math.sqrt(meanProduct(wanted, wanted))
  return { correlation: strength / Math.sqrt(meanProduct(shown, shown)), strength }
}
