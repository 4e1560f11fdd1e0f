import { clamp } from '../../base/clamp'
import { luminance, type LinearRgb } from '../../color/color'
import { evenLight } from '../../render/even-light'
import { P } from './tuning'

/** What a board, its threads and a budget can show. Lightness is the cube root of luminance. */
export interface Reach {
  board: number
  darkest: number
  lightest: number
  /** The lightness that the piece has on average. */
  level: number
  /** How far thread can move the lightness of a detail about that level, where 1 is as far as on the default board. */
  swing: number
  /** The same for a broad area, which the shadow darkens too. */
  broadSwing: number
  /** The share of the budget that this level takes, up to 1. */
  budgetShare: number
}

// Lightness is from 0 to 1.
/** Thread that is no lighter than the board by this much cannot lighten it to any purpose. */
const LEAST_RANGE = 0.1
/** Two threads this far apart in lightness can shade a board both ways. */
const TWO_WAY_RANGE = 0.5
/** The density of dark thread over a light ground that gives detail room to work. */
const TWO_WAY_DENSITY = 1.5
const DEFAULT_SWING = { detail: 0.126, broad: 0.315 }
/** A handful of chords can shade nothing, but should still go to the strongest features. */
const LEAST_SWING = 0.3
/** How far the tone control moves the level, either way. */
const TONE_RANGE = 0.12
/** The level keeps this share of the range from either end, or there would be no picture. */
const LEAST_ROOM = 0.1
const BISECTIONS = 24

export interface Supplies {
  board: LinearRgb
  /** Every thread that may be used. */
  threads: LinearRgb[]
  /** The area of thread that the whole budget lays on each unit of board. */
  budgetDensity: number
  shadow: number
}

export function reachOf({ board, threads, budgetDensity, shadow }: Supplies, photoMean: number, tone: number): Reach {
  const lightness = (color: LinearRgb): number => Math.cbrt(luminance(...color))
  const bare = lightness(board)
  const all = [bare, ...threads.map(lightness)]
  const darkest = Math.min(...all)
  const lightest = Math.max(...all)
  // On a dark board, dark thread can still shade a ground of light thread.
  const shadesBothWays = lightest - bare > LEAST_RANGE && lightest - Math.min(...all.slice(1)) > TWO_WAY_RANGE
  const lightens = !shadesBothWays && lightest - bare > bare - darkest
  const room = LEAST_ROOM * (lightest - darkest)
  const wanted = clamp(
    levelFor(photoMean, darkest, lightest, lightens) + TONE_RANGE * tone,
    darkest + room,
    lightest - room,
  )

  const thread = (wanted < bare ? darkest : lightest) ** 3
  const levelAt = (density: number): number => Math.cbrt(evenLight(bare ** 3, thread, density, shadow))
  const available = budgetDensity * (threads.length > 1 ? P.shading : 1)
  let [density, tooMuch] = [0, available]
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (density + tooMuch) / 2
    if (levelAt(middle) > wanted === wanted < bare) density = middle
    else tooMuch = middle
  }
  const level = levelAt(density)
  const working = shadesBothWays ? Math.max(density, Math.min(TWO_WAY_DENSITY, available)) : density
  const detailSlope = Math.abs(level ** 3 - thread) / (3 * level ** 2 + 1e-6)
  const broadSlope = Math.abs(levelAt(density + 0.01) - level) / 0.01
  return {
    board: bare,
    darkest,
    lightest,
    level,
    swing: Math.max(LEAST_SWING, (detailSlope * working) / DEFAULT_SWING.detail),
    broadSwing: Math.max(LEAST_SWING, (broadSlope * working) / DEFAULT_SWING.broad),
    budgetShare: working / available,
  }
}

/**
 * The mean lightness to aim at. Chords cross the whole board, so detail needs thread to leave out as well as to add:
 * the level keeps away from bare board, even for a photo of the board's own tone.
 */
function levelFor(photoMean: number, darkest: number, lightest: number, threadLightens: boolean): number {
  const at = (share: number): number => darkest + (lightest - darkest) * share
  if (threadLightens) return at(clamp(photoMean + 0.1, 0.68, 0.75))
  return Math.max(at(clamp(photoMean - 0.1, 0.3, 0.62)), Math.min(P.level, at(0.6)))
}
