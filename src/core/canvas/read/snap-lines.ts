import { clamp } from '../../base/clamp'
import { distance, type Point } from '../../frame/frame'
import { mapPoint, type Affine } from '../affine'
import { groupBy } from '../../base/lists'
import { pairKey } from '../pin-finder'
import { isStraight, type Drawing, type Line } from './drawing'
import type { StoredPiece } from './stored-piece'
import type { StrayList } from './strays'

/** An end snaps within one pin spacing, kept between these shares of the board's size. */
const [LEAST_REACH, MOST_REACH] = [0.01, 0.025]
/** A line shorter than this share of the board's size is a point. */
const LEAST_LENGTH = 2e-5

/** A line on the canvas that joins two pins. */
export interface DrawnChord {
  layer: number
  from: number
  to: number
  key: number
  /** Null where the layer has a fill but no stroke. */
  color: string | null
}

/** A corner of the board or of the frame, which a flattened piece has lines between. */
function isBoardCorner([x, y]: Point, { design: { board }, marginMm }: StoredPiece): boolean {
  const isAtEdge = (mm: number, sideMm: number): boolean =>
    Math.abs(Math.abs(mm - sideMm / 2) - sideMm / 2 - marginMm) < marginMm / 10
  return isAtEdge(x, board.widthMm) && isAtEdge(y, board.heightMm)
}

/** Makes one line again of the pieces that a point added along it has left. */
function joinPieces(pieces: Line[], isOnPin: (end: Point) => boolean): Line[] {
  const keyOf = (layer: number, [x, y]: Point): string => `${layer} ${x} ${y}`
  const halves = pieces.flatMap((piece) =>
    [0, 1].map((end) => ({ piece, near: piece.ends[end], far: piece.ends[1 - end] })),
  )
  const halvesAt = groupBy(halves, ({ piece, near }) => keyOf(piece.layer, near))
  const unused = new Set(pieces)
  const extend = (layer: number, start: Point, end: Point): Point => {
    while (!isOnPin(end)) {
      const next = halvesAt
        .get(keyOf(layer, end))
        ?.find(({ piece, far }) => unused.has(piece) && isStraight([start, end, far]))
      if (next === undefined) break
      unused.delete(next.piece)
      end = next.far
    }
    return end
  }
  const lines: Line[] = []
  for (const piece of unused) {
    unused.delete(piece)
    const end = extend(piece.layer, ...piece.ends)
    lines.push({ layer: piece.layer, ends: [extend(piece.layer, end, piece.ends[0]), end] })
  }
  return lines
}

/** Every straight line becomes a chord or a stray. */
export function snapLines(
  { layers, lines }: Drawing,
  toMm: Affine,
  stored: StoredPiece,
  strays: StrayList,
): DrawnChord[] {
  const { finder, sizeMm } = stored
  const reachMm = clamp(finder.spacingMm, LEAST_REACH * sizeMm, MOST_REACH * sizeMm)
  const isOnPin = (end: Point): boolean => finder.nearest(end, reachMm / 10) >= 0
  const inMm = lines
    .map(({ layer, ends }): Line => ({ layer, ends: [mapPoint(toMm, ends[0]), mapPoint(toMm, ends[1])] }))
    .filter(({ ends }) => !ends.every((end) => isBoardCorner(end, stored)) && distance(...ends) > LEAST_LENGTH * sizeMm)
  const byFit = groupBy(inMm, ({ ends }) => ends.every(isOnPin))
  const whole = [...(byFit.get(true) ?? []), ...joinPieces(byFit.get(false) ?? [], isOnPin)]

  const chords: DrawnChord[] = []
  for (const { layer, ends } of whole.sort((a, b) => a.layer - b.layer)) {
    const { stroke } = layers[layer]
    const [from, to] = ends.map((end) => finder.nearest(end, reachMm))
    if (stroke === 'other') strays.add(layer, 'paint')
    else if (from >= 0 && to >= 0 && from !== to)
      chords.push({ layer, from, to, key: pairKey(from, to), color: stroke })
    else if (stroke === null) strays.add(layer, 'filled')
    else strays.add(layer, from < 0 || to < 0 ? 'loose' : 'short')
  }
  return chords
}
