import { clamp } from '../../base/clamp'
import type { LinearRgb } from '../../color/color'
import { chromaOf, linearToOklab } from '../../color/oklab'
import type { Target } from '../../image/target'
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings'
import { oklabFields } from './cones'
import type { Field } from './field'
import { Plane } from './kernel/kernel'
import { reachOf, type Reach, type Supplies } from './reach'
import type { Surface } from './surface'

// Sizes are sigmas, as shares of the board. The rest is in OKLab and for the default board, which `Reach.swing` scales.
/** Detail finer than `size` is brought towards `strength` in each neighbourhood, unless it is fainter than `floor`. */
const MEDIUM = { size: 0.0675, neighbourhood: 0.1, strength: 0.096, floor: 0.03 }
const FINE = { size: 0.006, neighbourhood: 0.0185, strength: 0.06, floor: 0.0055 }
const BROAD_GAIN = 0.8
/** A photo whose light and shade spread less than this is flat, and they are stretched. */
const FLAT = { spread: 0.08, mostLift: 2 }
/** Aiming somewhat past the lightest that thread can give keeps highlights clear of stray chords. */
const OVERSHOOT = 0.25

/** Thread that goes on strong colour is lost to detail, so chroma levels off towards this. */
const CHROMA_KNEE = 0.18
const SATURATION = 0.95
/** A cast shows most in a photo with little colour of its own, so the weight of chroma falls as the photo's rises. */
const CHROMA_WEIGHT = 0.28
const CHROMA_FLOOR = 0.02
const OFF_WHITE = { chroma: 0.03, tint: 0.5 }

/**
 * Sets the surface's target to a version of the photo that thread can reach: light and shade compressed about the
 * level that the budget gives, and detail evened out. Fitting the photo itself would spend every chord on its blacks.
 */
export function fitTones(surface: Surface, target: Target, supplies: Supplies, settings: Settings): Reach {
  const isMono = supplies.threads.length === 1
  const rgb = target.rgb.slice(0, isMono ? 1 : 3).map((plane) => surface.field(plane))
  const [lightness, a, b] = isMono ? [rgb[0].cubeRoot()] : oklabFields(rgb)
  const weight = surface.field(surface.plane(Plane.Weight))
  // Only what lies inside the frame is looked at, so that nothing beyond it leaves a ring at the rim.
  const blurInside = (field: Field, sigma: number): Field =>
    field.multiply(target.inside).blur(sigma).divide(surface.field(target.inside).blur(sigma).add(1e-9))
  const evenOut = (detail: Field, { neighbourhood, strength, floor }: typeof FINE): Field =>
    detail.divide(blurInside(detail.copy().square(), neighbourhood).squareRoot().add(floor)).multiply(strength)

  const broad = blurInside(lightness.copy(), MEDIUM.size)
  const smooth = blurInside(lightness.copy(), FINE.size)
  const fine = evenOut(lightness.subtract(smooth), FINE)
  const medium = evenOut(smooth.subtract(broad), MEDIUM)
  const photoMean = broad.meanBy(weight)
  const reach = reachOf(supplies, photoMean)
  const shade = broad.subtract(photoMean)
  const lift = clamp(FLAT.spread / Math.sqrt(shade.copy().square().meanBy(weight)), 1, FLAT.mostLift)
  // The unsharp mask is finer than this grid, so its setting acts here.
  const sharpness = (1 + settings.sharpen) / (1 + DEFAULT_SETTINGS.sharpen)
  const detail = fine
    .multiply(sharpness)
    .add(medium)
    .multiply(reach.swing ** 0.35)
  const tone = shade
    .multiply(BROAD_GAIN * lift * (1.25 - settings.detail / 2) * reach.swing ** 0.6)
    .add(reach.level)
    .add(detail)
    .atLeast(reach.darkest)
    .atMost(reach.lightest + OVERSHOOT)
  const overBare = tone.copy().subtract(reach.board).multiply(target.bare)
  surface.plane(Plane.TargetL).set(tone.subtract(overBare).values)
  if (!isMono) fitChroma(surface, a, b, weight, supplies.board)
  return reach
}

function fitChroma(surface: Surface, a: Field, b: Field, weight: Field, board: LinearRgb): void {
  const chromaSquared = a.copy().square().add(b.copy().square())
  const photoChroma = Math.sqrt(chromaSquared.meanBy(weight))
  const emphasis = CHROMA_WEIGHT / (CHROMA_FLOOR + photoChroma)
  // A grey photo may keep the warmth of an off-white board, as a print keeps its paper's: cancelling it takes blue.
  const boardLab = linearToOklab(board)
  const tint = chromaOf(boardLab) < OFF_WHITE.chroma ? OFF_WHITE.tint * Math.max(0, 1 - photoChroma / CHROMA_FLOOR) : 0
  const damping = chromaSquared
    .divide(CHROMA_KNEE ** 2)
    .add(1)
    .squareRoot()
    .divide(SATURATION)
  surface.plane(Plane.TargetA).set(a.divide(damping).add(tint * boardLab[1]).values)
  surface.plane(Plane.TargetB).set(b.divide(damping).add(tint * boardLab[2]).values)
  surface.plane(Plane.ChromaWeight).set(weight.multiply(emphasis).values)
}
