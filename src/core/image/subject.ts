// What automatic framing tries to keep on the board, as points in fractions of the picture's width and height.
import { isDarkBoard } from '../color/primaries'
import type { Point } from '../frame/frame'
import { boundsOf } from '../frame/polygon'
import type { Box, Picture } from '../job/picture'
import { VISIBLE_ALPHA } from './survey'

/** A face box runs from brow to chin. In its widths and heights: the head with its hair and a little room. */
const HEAD = { halfWidth: 0.8, halfHeight: 0.95, rise: 0.16 }
/** The outer heads of a group lie by the rim, where thread is hard to steer, so they get more room. */
const GROUP_ROOM = 1.3
const POINTS_PER_HEAD = 24
/** A face under this share of the largest one's height belongs to a bystander. */
const BYSTANDER = 0.4

const SCAN_CELLS = 192
/** Rounded corners alone do not make a cut-out. */
const LEAST_EMPTY_SHARE = 0.1
const PAPER_WHITE = 240
/** Thread is hard to steer close to the pins, so a cut-out is kept a little away from them. */
const CUT_OUT_MARGIN = 1.08

/** A ring of points round each head. It may reach outside the picture. */
export function headRings(faces: Box[]): Point[][] {
  const tallest = Math.max(...faces.map(({ height }) => height))
  const sitters = faces.filter(({ width, height }) => width > 0 && height > BYSTANDER * tallest)
  const room = sitters.length > 1 ? GROUP_ROOM : 1
  return sitters.map(({ x, y, width, height }) =>
    Array.from({ length: POINTS_PER_HEAD }, (_, i): Point => {
      const angle = (2 * Math.PI * i) / POINTS_PER_HEAD
      return [
        x + width * (0.5 + room * HEAD.halfWidth * Math.sin(angle)),
        y + height * (0.5 - HEAD.rise - room * HEAD.halfHeight * Math.cos(angle)),
      ]
    }),
  )
}

/** The extremes of a subject on transparency, or on white paper when the board is light. None for any other picture. */
export function cutOutPoints(picture: Picture, boardColor: string): Point[] {
  const { width, height, rgba } = picture
  const [columns, rows] = [Math.min(SCAN_CELLS, width), Math.min(SCAN_CELLS, height)]
  const pixelAt = (column: number, row: number): number =>
    4 * (Math.floor(((row + 0.5) * height) / rows) * width + Math.floor(((column + 0.5) * width) / columns))
  const isClear = (at: number): boolean => rgba[at + 3] < VISIBLE_ALPHA
  const isPaper = (at: number): boolean => !isClear(at) && Math.min(rgba[at], rgba[at + 1], rgba[at + 2]) >= PAPER_WHITE
  const border: number[] = []
  for (let column = 0; column < columns; column++) border.push(pixelAt(column, 0), pixelAt(column, rows - 1))
  for (let row = 0; row < rows; row++) border.push(pixelAt(0, row), pixelAt(columns - 1, row))
  const isOnPaper = !isDarkBoard(boardColor) && border.every(isPaper)
  if (!isOnPaper && !border.some(isClear)) return []

  const isEmpty = isOnPaper ? isPaper : isClear
  const points: Point[] = []
  let filled = 0
  for (let row = 0; row < rows; row++) {
    let [first, last] = [columns, -1]
    for (let column = 0; column < columns; column++) {
      if (isEmpty(pixelAt(column, row))) continue
      first = Math.min(first, column)
      last = column
      filled++
    }
    if (last < 0) continue
    for (const y of [row / rows, (row + 1) / rows]) points.push([first / columns, y], [(last + 1) / columns, y])
  }
  return filled > (1 - LEAST_EMPTY_SHARE) * columns * rows ? [] : withMargin(points)
}

function withMargin(points: Point[]): Point[] {
  const { left, top, width, height } = boundsOf(points)
  const [middleX, middleY] = [left + width / 2, top + height / 2]
  return points.map(([x, y]) => [middleX + CUT_OUT_MARGIN * (x - middleX), middleY + CUT_OUT_MARGIN * (y - middleY)])
}
