import type { Point } from '../frame/frame'

/** Decoded pixels: sRGB, row by row, with straight alpha. */
export interface Picture {
  width: number
  height: number
  rgba: Uint8Array | Uint8ClampedArray
}

/** Front ends scale a larger picture down to this as they decode it: no board shows more. */
export const MAX_PICTURE_SIDE = 2048

/** In fractions of the picture's width and height, from its top left. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** The part of the picture under the board. Zoom 1 is the largest board-shaped window that the picture fills. */
export interface Crop {
  /** In fractions of the picture's width and height. */
  centerX: number
  centerY: number
  zoom: number
}

/** An area that the user wants emphasised or ignored. */
export interface Mark {
  kind: 'emphasise' | 'ignore'
  /** Closed polygons in fractions of the picture's width and height, filled by the even-odd rule. */
  loops: Point[][]
}
