import type { Design } from '../design/design'
import type { Warning } from '../job/job'
import type { Numbering } from '../settings/guide-options'
import type { Settings } from '../settings/settings'

/** Clockwise from 12 o'clock, a quarter turn apart. */
export const FIRST_PIN_PLACES = ['top', 'right', 'bottom', 'left'] as const

/** What another tool's sequence may not say. Our own files say it all, and take none of this. */
export interface ImportOptions {
  /** For the board's size and colour, and the thread. */
  settings: Settings
  pins?: number
  firstPin?: (typeof FIRST_PIN_PLACES)[number]
  direction?: 'clockwise' | 'anticlockwise'
  countFrom?: 0 | 1
}

export interface Imported {
  design: Design
  /** What kind of file it was, in words. */
  layout: string
  /** True of our own files, which hold the whole design, so that no option has changed it. */
  selfContained: boolean
  /** How our own text or CSV numbers its pins: the way that a board wound from it is marked. */
  numbering?: Numbering
  /** Everything that was assumed or changed. */
  warnings: Warning[]
}
