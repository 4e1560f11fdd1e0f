// Finds the map from the page to the design's millimetres.
import { distance, type Point } from '../../frame/frame'
import { compose, invert, mapPoint, shiftBy, type Affine } from '../affine'
import { medianOf, sampleOf } from '../../base/lists'
import { pairKey } from '../pin-finder'
import type { LayerBox } from '../snapshot'
import { alignPoints } from './align-points'
import type { Drawing, Line } from './drawing'
import type { StoredPiece } from './stored-piece'

/** In pin spacings: close enough to a pin to count as evidence for a map. */
const ON_PIN = 0.25
/** As a share of the usual line's length. */
const SAME_SPOT = 5e-4
const LINES_SAMPLED = 100
const FINALISTS = 32
const NEARLY_ALL = 0.95
/** With the board to say which way is up, fewer lines than this fitting another way round is chance, or an edit. */
const LINES_TO_OVERRULE_BOARD = 12
/** The share by which a map from the geometry must do better than the board's. */
const CLEAR_LEAD = 0.4

export interface Location {
  toMm: Affine
  /** The share of the pins drawn that lie on a pin; where none is drawn, the share of the lines' ends. */
  onPins: number
  /** How many lines are chords of the stored design. */
  matches: number
}

function mapOfBox({ transform, width, height }: LayerBox, { design: { board }, marginMm }: StoredPiece): Affine | null {
  const scale: Affine = [width / (board.widthMm + 2 * marginMm), 0, 0, height / (board.heightMm + 2 * marginMm), 0, 0]
  return invert([transform, scale, shiftBy(marginMm, marginMm)].reduce(compose))
}

/** The centres of the many blobs of one size. Fewer than three are no guide to anything. */
function dotsOf({ blobs }: Drawing): Point[] {
  const radii = blobs.map(({ center, edge }) => distance(center, edge[0]))
  const usual = medianOf(radii)
  const dots = blobs.filter((_, i) => radii[i] <= 8 * usual).map(({ center }) => center)
  return dots.length < 3 ? [] : dots
}

/** Each spot where there is a dot or where lines end, once. */
function spotsOf(dots: Point[], lines: Line[]): Point[] {
  const ends = [...dots, ...lines.flatMap((line) => line.ends)]
  const sameWithin = SAME_SPOT * medianOf(lines.map((line) => distance(...line.ends)))
  const spots: Point[] = []
  for (const end of ends.sort((a, b) => a[0] - b[0])) {
    let i = spots.length - 1
    while (i >= 0 && end[0] - spots[i][0] <= sameWithin && Math.abs(end[1] - spots[i][1]) > sameWithin) i--
    if (i < 0 || end[0] - spots[i][0] > sameWithin) spots.push(end)
  }
  return spots
}

function judge(toMm: Affine, dots: Point[], lines: Line[], { finder, chordsByKey }: StoredPiece): Location {
  const pinAt = (point: Point): number => finder.nearest(mapPoint(toMm, point), ON_PIN * finder.spacingMm)
  const seen = new Map<number, number>()
  let [matches, endsOnPins] = [0, 0]
  for (const { ends } of lines) {
    const [from, to] = [pinAt(ends[0]), pinAt(ends[1])]
    endsOnPins += Number(from >= 0) + Number(to >= 0)
    if (from < 0 || to < 0) continue
    const key = pairKey(from, to)
    const count = (seen.get(key) ?? 0) + 1
    seen.set(key, count)
    if (count <= (chordsByKey.get(key)?.length ?? 0)) matches++
  }
  const onPins =
    dots.length > 0 ? dots.filter((dot) => pinAt(dot) >= 0).length / dots.length : endsOnPins / (2 * lines.length || 1)
  return { toMm, onPins, matches }
}

function bestFirst(locations: Location[], lineCount: number): Location[] {
  const scoreOf = ({ onPins, matches }: Location): number => onPins + matches / (lineCount || 1)
  return locations.sort((a, b) => scoreOf(b) - scoreOf(a))
}

function bestOf(maps: Affine[], dots: Point[], lines: Line[], stored: StoredPiece): Location | undefined {
  const [someDots, someLines] = [sampleOf(dots, LINES_SAMPLED), sampleOf(lines, LINES_SAMPLED)]
  const heats = maps.map((map) => judge(map, someDots, someLines, stored))
  const finalists = bestFirst(heats, someLines.length).slice(0, FINALISTS)
  return bestFirst(
    finalists.map(({ toMm }) => judge(toMm, dots, lines, stored)),
    lines.length,
  )[0]
}

function locateByGeometry(dots: Point[], lines: Line[], stored: StoredPiece): Location | undefined {
  const { design, chords, finder } = stored
  const usedPins = [...new Set(chords.flatMap(({ from, to }) => [from, to]))].map((pin) => design.pins[pin])
  const fromDots = alignPoints(dots, design.pins, finder)
  const byDots = bestOf(fromDots, dots, lines, stored)
  if (lines.length === 0 || (byDots !== undefined && byDots.onPins > NEARLY_ALL && byDots.matches >= lines.length / 2))
    return byDots
  // Where dots have been deleted, the ends of the lines still show where they were.
  const fromSpots = alignPoints(spotsOf(dots, lines), dots.length > 0 ? design.pins : usedPins, finder)
  return bestOf([...fromSpots, ...(byDots ? [byDots.toMm] : [])], dots, lines, stored)
}

/**
 * The board's or the frame's own transform, while the art still lies where that says. Otherwise, as after flattening a
 * rotated piece, the map under which the most lines are the stored chords. Null if the piece has been squashed flat.
 */
export function locate(drawing: Drawing, anchor: LayerBox, stored: StoredPiece): Location | null {
  const { layers, lines } = drawing
  const dots = dotsOf(drawing)
  const boards = layers
    .filter(({ type, width }) => (type === 'ellipse' || type === 'rectangle') && width > anchor.width / 4)
    .slice(0, 3)
  const maps = [...boards, anchor].map((box) => mapOfBox(box, stored)).filter((map) => map !== null)
  const [boxed] = bestFirst(
    maps.map((map) => judge(map, dots, lines, stored)),
    lines.length,
  )
  if (boxed === undefined) return null
  const hasBoard = boards.length > 0
  if (boxed.onPins >= 0.5 && boxed.matches >= (hasBoard ? 0.5 : 1) * lines.length) return boxed

  const found = locateByGeometry(dots, lines, stored)
  if (found === undefined) return boxed
  const moreMatches = found.matches - boxed.matches
  const fitsPinsBetter = found.onPins > boxed.onPins + CLEAR_LEAD && moreMatches >= 0
  const fitsChordsBetter = hasBoard
    ? moreMatches >= Math.max(LINES_TO_OVERRULE_BOARD, CLEAR_LEAD * lines.length)
    : moreMatches > 0 && found.matches >= lines.length / 2
  return fitsPinsBetter || (fitsChordsBetter && found.onPins >= boxed.onPins - 0.1) ? found : boxed
}
