import type { Target } from '../../image/target'
import type { Field } from './field'
import type { Reach } from './reach'
import type { Surface } from './surface'

/** In lightness. Skin sits this far above the piece's level at least, and this far under the lightest at most. */
const SKIN = { aboveLevel: 0.08, headroom: 0.22 }
/** As a share of the board: the change of exposure fades out over this much, so that it draws no outline. */
const FEATHER_SIGMA = 0.02

/**
 * Sets the exposure of the fitted `tone` for the faces, in place. Every chord through an eye crosses the cheek, so skin
 * as light as the board can hold no features, and skin darker than the rest shows none.
 */
export function exposeFaces(surface: Surface, tone: Field, { face }: Target, { level, lightest }: Reach): void {
  if (face === undefined) return
  const skin = surface.field(face)
  if (skin.sum() < 1) return
  const mean = tone.meanBy(skin)
  const wanted = Math.min(Math.max(mean, level + SKIN.aboveLevel), Math.max(level, lightest - SKIN.headroom))
  tone.add(skin.blur(FEATHER_SIGMA).multiply(wanted - mean))
}
