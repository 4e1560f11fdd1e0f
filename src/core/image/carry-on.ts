import { blurred, blurredWithin } from './blur'
import type { Plane } from './filters'
import { mixIn } from './luma'

/** Sigmas, as shares of the grid's longer side: past the edge, over about `onset`, the picture gives way to each `blur`. */
const STAGES = [
  { onset: 0.012, blur: 0.02 },
  { onset: 0.04, blur: 0.1 },
]

/**
 * Carries the picture's edge on past it, ever softer, in place. `pictured` is 1 on the picture, and beyond it the
 * planes repeat their edge. Where `subject` meets the edge it ends there, and the ground beside it goes on.
 */
export function carryGroundOn(planes: Float32Array[], pictured: Plane, subject: Plane | null): void {
  const side = Math.max(pictured.width, pictured.height)
  const nearSubject = subject && blurred(subject, STAGES[0].onset * side)
  const ground = pictured.values.map((share, cell) => (nearSubject && nearSubject[cell] > 0.01 ? 0 : 1 - share))
  const stages = STAGES.map(({ onset, blur }) => {
    const shares = blurred(pictured, onset * side).map((share, cell) =>
      Math.max(1 - 2 * share, 1 - pictured.values[cell] - ground[cell]),
    )
    return { shares, sigma: blur * side }
  })
  for (const values of planes) {
    const grounds = stages.map(({ sigma }) => blurredWithin({ ...pictured, values }, ground, sigma))
    stages.forEach(({ shares }, stage) => mixIn(values, grounds[stage], shares))
  }
}
