import { distance, roundMm, type Frame, type Point } from '../frame/frame'
import { isInside, signedArea } from '../frame/polygon'
import { aimAtPhoto } from './refined/prepare'
import { Plane } from './refined/kernel/kernel'
import { P } from './refined/tuning'
import type { Problem } from './solver'

/** Room for a hand to take thread round a nail. */
const LEAST_GAP_MM = 6
const SHRINK = 0.85

/**
 * The frame with up to `count` pins inside it. Thread gathers at a pin and can stop there, so pins go where the picture
 * wants more thread than its surroundings do, the most wanted first, kept apart.
 */
export function withInnerPins(problem: Omit<Problem, 'allowed'>, count: number): Frame {
  const { frame } = problem
  const { surface, target, reach } = aimAtPhoto({ ...problem, threads: problem.threads.slice(-1), candidates: [] })
  const { width, cellsPerMm, originX, originY } = surface.grid
  const tone = surface.field(surface.plane(Plane.TargetL))
  const blurred = (sigma: number): typeof tone =>
    tone.copy().multiply(target.inside).blur(sigma).divide(surface.field(target.inside).blur(sigma).add(1e-9))
  const { values: scores } = blurred(P.innerBroad)
    .subtract(blurred(P.innerFine))
    .add(tone.copy().subtract(reach.level).multiply(-P.innerDark))
    .subtract(blurred(P.innerFine).multiply(-1).add(P.innerHead).atLeast(0).multiply(P.innerHeadCost))
    .add(blurred(P.innerFine).subtract(blurred(0.012)).square().blur(0.012).squareRoot().multiply(P.innerBusy))
    .multiply(reach.level < reach.board ? 1 : -1)
    .multiply(surface.field(surface.plane(Plane.Weight)).squareRoot())
  const cells = [...scores.keys()]
    .filter((cell) => target.inside[cell] === 1)
    .sort((a, b) => scores[b] - scores[a] || a - b)
  const placeOf = (cell: number): Point => [
    roundMm(((cell % width) - originX) / cellsPerMm),
    roundMm((Math.floor(cell / width) - originY) / cellsPerMm),
  ]
  let gapMm = Math.max(LEAST_GAP_MM, P.innerGap * 0.45 * Math.sqrt(signedArea(frame.pins) / count))
  let inner = spreadOut(cells.map(placeOf), frame.pins, gapMm, count)
  while (inner.length < count && gapMm > LEAST_GAP_MM) {
    gapMm = Math.max(LEAST_GAP_MM, SHRINK * gapMm)
    inner = spreadOut(cells.map(placeOf), frame.pins, gapMm, count)
  }
  if (inner.length === 0) return frame
  inner.sort((p, q) => p[1] - q[1] || p[0] - q[0])
  return { ...frame, pins: [...frame.pins, ...inner], rimPins: frame.pins.length }
}

/** The first `count` places that keep `gapMm` from the rim's pins and from each other. */
function spreadOut(places: Point[], rim: Point[], gapMm: number, count: number): Point[] {
  const chosen: Point[] = []
  for (const place of places) {
    const isNear = (pin: Point): boolean => Math.abs(pin[0] - place[0]) < gapMm && distance(pin, place) < gapMm
    if (chosen.some(isNear) || rim.some(isNear) || !isInside(place, rim)) continue
    if (chosen.push(place) === count) break
  }
  return chosen
}
