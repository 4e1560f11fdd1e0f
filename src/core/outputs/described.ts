import type { Design } from '../design/design'
import type { GuideOptions } from '../settings/guide-options'

/** A design, and how to describe it to its builder. */
export interface Described {
  design: Design
  guideOptions: GuideOptions
}
