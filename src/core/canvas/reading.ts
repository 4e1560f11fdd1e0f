import type { Design } from '../design/design'
import type { Frame } from '../frame/frame'
import type { Recipe } from '../job/job'
import type { GuideOptions } from '../settings/guide-options'
import type { NodeKind } from './plan'

/** A layer of the piece with something in it that cannot be wound. */
export interface Stray {
  nodeId: string
  name: string
  /** A sentence for the user. */
  reason: string
}

export interface Place {
  step: number
  /** The steps are no longer those that the place was saved in. */
  editedSince: boolean
}

/** A piece as it now stands on the canvas. */
export interface PieceReading {
  design: Design
  /** Null for an imported piece. */
  recipe: Recipe | null
  /** Those that its guide frame was last written with. */
  guideOptions: GuideOptions
  /** Those that the user has chosen since, if any. Exports and the player follow these. */
  chosenOptions: GuideOptions | null
  nodeKind: NodeKind
  /** The canvas holds work that replacing the piece would lose. */
  edited: boolean
  /** Sentences for the user: how the piece differs from when it was added. */
  changes: string[]
  strays: Stray[]
  /** The names of other layers that replacing the piece would delete, such as a signature or a logo on its guide. */
  extraLayers: string[]
  /** Pins that were deleted. The design keeps them, and their lines, until the piece is solved again. */
  missingPins: number[]
  /** The pins that are left, for `Recipe.frame`; null if none is missing or too few remain. */
  remainingFrame: Frame | null
  guide: 'current' | 'stale' | 'missing'
  place: Place | null
}
