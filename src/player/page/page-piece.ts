import type { Design } from '../../core/design/design'
import type { CourseOptions } from '../parts/course'

/** The element that holds the piece, as JSON. */
export const PIECE_ID = 'piece'

export interface PagePiece {
  design: Design
  options: CourseOptions
}
