import { clamp } from '../../base/clamp'
import type { LinearRgb } from '../../color/color'
import { chromaOf, linearToOklab } from '../../color/oklab'
import type { Target } from '../../image/target'
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings'
import { exposeFaces } from './face-tone'
import { P } from './tuning'
import type { Field } from './field'
import { Plane } from './kernel/kernel'
import { reachOf, type Reach, type Supplies } from './reach'
import type { Surface } from './surface'

const CHROMA_FLOOR = 0.02
const OFF_WHITE = { chroma: 0.03, tint: 0.5 }

/**
 * Sets the surface's target to a version of the photo that thread can reach: light and shade compressed about the
 * level that the budget gives, and detail evened out. Fitting the photo itself would spend every chord on its blacks.
 */
export function fitTones(surface: Surface, target: Target, supplies: Supplies, settings: Settings): Reach {
  const MEDIUM = { size: P.mSize, neighbourhood: P.mNear, strength: P.mStrength, floor: P.mFloor }
  const MID = { size: P.xSize, neighbourhood: P.xNear, strength: P.xStrength, floor: P.xFloor }
  const FINE = { size: P.fSize, neighbourhood: P.fNear, strength: P.fStrength, floor: P.fFloor }
  const isMono = surface.axes === 1
  const [lightness, a, b] = labFields(surface, target)
  const meter = surface.field(surface.plane(Plane.Meter))
  // Only what lies inside the frame is looked at, so that nothing beyond it leaves a ring at the rim.
  const blurInside = (field: Field, sigma: number): Field =>
    field.multiply(target.inside).blur(sigma).divide(surface.field(target.inside).blur(sigma).add(1e-9))
  const evenOut = (detail: Field, { neighbourhood, strength, floor }: typeof FINE): Field =>
    detail.divide(blurInside(detail.copy().square(), neighbourhood).squareRoot().add(floor)).multiply(strength)

  const broad = blurInside(lightness.copy(), MEDIUM.size)
  const smooth = blurInside(lightness.copy(), FINE.size)
  const between = blurInside(lightness.copy(), MID.size)
  const energy = blurInside(lightness.copy().subtract(between).square(), 0.03).squareRoot()
  const fine = evenOut(lightness.subtract(smooth).blur(P.soft), FINE)
  const mid = evenOut(smooth.copy().subtract(between), MID)
  const medium = evenOut(smooth.subtract(broad), MEDIUM)
  const photoMean = broad.meanBy(meter)
  const reach = reachOf(supplies, photoMean, settings.tone)
  const shade = broad.subtract(photoMean)
  const lift = clamp(P.flat / Math.sqrt(shade.copy().square().meanBy(meter)), 1, P.flatLift)
  // The unsharp mask is finer than this grid, so its setting acts here.
  const sharpness = (1 + settings.sharpen) / (1 + DEFAULT_SETTINGS.sharpen)
  const hasInner = surface.rig.rimPins < surface.pinCount
  const detail = fine
    .multiply(sharpness)
    .add(mid)
    .add(medium)
    .multiply(reach.swing ** 0.35 * (isMono ? 1 : P.colourDetail) * (hasInner ? P.innerDetail : 1))
  const tone = shade
    .multiply(
      P.broadGain *
        lift *
        (1.25 - settings.detail / 2) *
        reach.broadSwing ** 0.6 *
        (isMono ? 1 : P.colourBroad) *
        (hasInner ? P.innerBroadGain : 1),
    )
    .add(reach.level)
  exposeFaces(surface, tone, target, reach)
  const w = surface.field(surface.plane(Plane.Weight))
  w.divide(tone.copy().divide(reach.level).subtract(1).multiply(P.darkWeight).add(1).atLeast(0.25))
  w.multiply(energy.copy().divide(energy.add(P.busyWeight)).add(0.05))
  surface.setWeight(w)
  // Bare board should be bare, and not only free of detail.
  const inverseMass = surface.plane(Plane.InverseMass)
  inverseMass.set(surface.field(target.bare).multiply(-1).add(1).multiply(inverseMass).values)
  if (P.tonePower)
    detail.multiply(tone.copy().divide(reach.level).subtract(1).multiply(P.tonePower).add(1).atLeast(0.2))
  tone
    .add(detail)
    .atLeast(Math.max(reach.darkest, P.floorL))
    .atMost(reach.lightest + P.overshoot)
  const overBare = tone.copy().subtract(reach.board).multiply(target.bare)
  surface.plane(Plane.TargetL).set(tone.subtract(overBare).values)
  if (!isMono) fitChroma(surface, a, b, surface.field(surface.plane(Plane.Weight)), supplies.board)
  return reach
}

/** The target's lightness and, in colour, its a and b. */
function labFields(surface: Surface, { rgb }: Target): Field[] {
  const { kernel, axes } = surface
  const planes = rgb.slice(0, axes).map((_, channel) => surface.plane(Plane.Look + channel))
  planes.forEach((plane, channel) => plane.set(rgb[channel]))
  if (axes > 1) kernel.toCones(Plane.Look)
  planes.forEach((_, channel) => kernel.compress(channel))
  if (axes > 1) kernel.toLab(Plane.Look)
  return planes.map((plane) => surface.field(plane))
}

function fitChroma(surface: Surface, a: Field, b: Field, weight: Field, board: LinearRgb): void {
  const chromaSquared = a.copy().square().add(b.copy().square())
  const photoChroma = Math.sqrt(chromaSquared.meanBy(weight))
  const emphasis = P.chromaWeight / (CHROMA_FLOOR + photoChroma)
  // A grey photo may keep the warmth of an off-white board, as a print keeps its paper's: cancelling it takes blue.
  const boardLab = linearToOklab(board)
  const tint = chromaOf(boardLab) < OFF_WHITE.chroma ? OFF_WHITE.tint * Math.max(0, 1 - photoChroma / CHROMA_FLOOR) : 0
  const damping = chromaSquared
    .divide(P.knee ** 2)
    .add(1)
    .squareRoot()
    .divide(P.saturation)
  surface.plane(Plane.TargetA).set(a.divide(damping).add(tint * boardLab[1]).values)
  surface.plane(Plane.TargetB).set(b.divide(damping).add(tint * boardLab[2]).values)
  surface.plane(Plane.ChromaWeight).set(weight.multiply(emphasis).values)
}
