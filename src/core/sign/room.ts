import type { Settings } from '../settings/settings'

/** The room that nails and thread need. */
export interface Room {
  /** Between any two pins. */
  gapMm: number
  /** From the line between two pins' centres to any other pin, for the strand to miss it in either direction. */
  clearMm: number
}

const LEAST_GAP_MM = 4
/** For a nail that is driven a little off its mark. */
const SLACK_MM = 0.25

export function roomFor({ nailMm, threadMm }: Pick<Settings, 'nailMm' | 'threadMm'>): Room {
  const clearMm = nailMm + threadMm + SLACK_MM
  // With √2 of the clearance between pins, going by way of a pin that is in the way always takes shorter steps.
  return { clearMm, gapMm: Math.max(LEAST_GAP_MM, Math.SQRT2 * clearMm) }
}
