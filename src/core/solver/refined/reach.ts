import { clamp } from '../../base/clamp'
import { luminance, type LinearRgb } from '../../color/color'

/** What a board, its threads and a budget can show. Lightness is the cube root of luminance. */
export interface Reach {
  board: number
  darkest: number
  lightest: number
  /** The lightness that the piece has on average. */
  level: number
  /** How far thread can move the lightness about that level, where 1 is as far as on the default board. */
  swing: number
  /** The share of the budget that this level takes, up to 1. */
  budgetShare: number
}

/** Thread that is no lighter than the board by this much cannot lighten it to any purpose. */
const LEAST_RANGE = 0.1
const DEFAULT_SWING = 0.26
/** A handful of chords can shade nothing, but should still go to the strongest features. */
const LEAST_SWING = 0.3
/** In colour, the rest of the budget goes on hue. */
const SHADING_SHARE = 0.65

export interface Supplies {
  board: LinearRgb
  /** Every thread that may be used. */
  threads: LinearRgb[]
  /** The area of thread that the whole budget lays on each unit of board. */
  budgetDensity: number
}

export function reachOf({ board, threads, budgetDensity }: Supplies, photoMean: number): Reach {
  const lightness = (color: LinearRgb): number => Math.cbrt(luminance(...color))
  const bare = lightness(board)
  const all = [bare, ...threads.map(lightness)]
  const darkest = Math.min(...all)
  const lightest = Math.max(...all)
  // On a dark board, dark thread can still shade a ground of light thread.
  const darkestThread = Math.min(...all.slice(1))
  const shadesBothWays = lightest - bare > LEAST_RANGE && lightest - darkestThread > 0.5
  const share = shadesBothWays ? clamp(photoMean, 0.5, 0.75) : oneWayShare(lightest - bare > bare - darkest, photoMean)
  const wanted = darkest + (lightest - darkest) * share

  const thread = (wanted < bare ? darkest : lightest) ** 3
  const range = bare ** 3 - thread || 1e-6
  const available = budgetDensity * (threads.length > 1 ? SHADING_SHARE : 1)
  const density = Math.min(available, -Math.log(Math.max(1e-6, (wanted ** 3 - thread) / range)))
  const level = Math.cbrt(thread + range * Math.exp(-density))
  const working = shadesBothWays ? Math.max(density, Math.min(1.5, available)) : density
  const swing = (Math.abs(level ** 3 - thread) / (3 * level ** 2 + 1e-6)) * working
  return {
    board: bare,
    darkest,
    lightest,
    level,
    swing: Math.max(LEAST_SWING, swing / DEFAULT_SWING),
    budgetShare: working / available,
  }
}

/**
 * Where between the darkest and the lightest a piece shaded one way should sit. Chords cross the whole board, so detail needs thread
 * to leave out as well as to add: the level keeps away from bare board, even for a photo of the board's own tone.
 */
function oneWayShare(threadLightens: boolean, photoMean: number): number {
  return threadLightens ? clamp(photoMean + 0.1, 0.68, 0.75) : clamp(photoMean - 0.1, 0.47, 0.8)
}
