import type { Design } from '../design/design'
import type { Frame } from '../frame/frame'
import type { Recipe } from '../job/job'
import type { GuideOptions } from '../settings/guide-options'
import type { Footprint } from './footprint'
import type { NodeKind } from './plan'
import type { CarriedNotes } from './snapshot'
import type { Pose } from './read/winding-note'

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
  /** How many steps, from the first, are on the board and locked. */
  wound: number
  /** Which way the design faces, for `encodePlace`. */
  pose: Pose
  /** False once the piece has been flipped, turned or stretched, so that its photo no longer lies under it. */
  matchesPhoto: boolean
  footprint: Footprint
  carried: CarriedNotes
  /** Layers in or over the piece that are no part of its art, and could be worked in as lighter or darker. */
  overlays: { nodeId: string; name: string }[]
}
