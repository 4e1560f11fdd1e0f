import { clamp } from '../base/clamp'
import type { Box, Picture } from '../job/picture'
import { loadBlazeFace, type Look, type Sighting, type Square } from './blazeface'

/** Worth a second look. */
const GLIMPSE_SCORE = 0.45
/** What a face must score on average, over the glimpse and its close-ups. */
const FACE_SCORE = 0.7
/** In widths of the face. */
const CLOSE_UPS = [2.5, 4]
const MOST_GLIMPSES = 60
/** The network misses a face that fills its view, so the widest view is this much wider than the picture. */
const WIDE_VIEW = 1.6
/** Of the picture's longer side. It also misses a face under about a fifteenth of its view, which tiles bring closer. */
const TILE = 0.4
const TILE_OVERLAP = 0.25
/** Pixels. Smaller tiles would show nothing new. */
const LEAST_TILE = 160

let loading: Promise<Look> | undefined

/** Finds human faces, brow to chin, largest first. Rejects if the detector cannot start. */
export async function detectFaces(picture: Picture): Promise<Box[]> {
  const look = await (loading ??= loadBlazeFace())
  const glimpses = merged(viewsOf(picture).flatMap((view) => look(picture, view, GLIMPSE_SCORE)))
  const faces: Sighting[] = []
  for (const glimpse of glimpses.slice(0, MOST_GLIMPSES)) {
    if (faces.some((face) => isPartOf(glimpse, face))) continue
    const face = closeUp(look, picture, glimpse)
    if (face.score >= FACE_SCORE) faces.push(face)
  }
  return merged(faces)
    .sort((a, b) => b.side - a.side)
    .map((face) => boxOf(face, picture))
    .filter(({ width, height }) => width > 0 && height > 0)
}

function viewsOf({ width, height }: Picture): Square[] {
  const longSide = Math.max(width, height)
  const views = [1, WIDE_VIEW].map((scale) => ({ x: width / 2, y: height / 2, side: scale * longSide }))
  const side = Math.max(LEAST_TILE, TILE * longSide)
  if (side >= longSide) return views
  const centres = (length: number): number[] => {
    const gaps = Math.ceil((length - side) / (side * (1 - TILE_OVERLAP)) - 1e-6)
    if (gaps <= 0) return [length / 2]
    return Array.from({ length: gaps + 1 }, (_, tile) => side / 2 + ((length - side) * tile) / gaps)
  }
  return [...views, ...centres(height).flatMap((y) => centres(width).map((x) => ({ x, y, side })))]
}

/** Seen centred and at a good size, a real face scores higher and gets a truer box, while a chance likeness fades. */
function closeUp(look: Look, picture: Picture, glimpse: Sighting): Sighting {
  const seen = CLOSE_UPS.map((widths) => {
    const sightings = merged(look(picture, { ...glimpse, side: widths * glimpse.side }, GLIMPSE_SCORE))
    return sightings.find((sighting) => isSameFace(sighting, glimpse)) ?? { ...glimpse, score: 0 }
  })
  const score = seen.reduce((sum, sighting) => sum + sighting.score, glimpse.score) / (seen.length + 1)
  return { ...meanOf([glimpse, ...seen]), score }
}

/** One sighting for each face, best first: the mean of those that agree with the best, with its score. */
function merged(sightings: Sighting[]): Sighting[] {
  const groups: Sighting[][] = []
  for (const sighting of [...sightings].sort((a, b) => b.score - a.score)) {
    const group = groups.find(([best]) => isSameFace(best, sighting))
    if (group) group.push(sighting)
    else groups.push([sighting])
  }
  return groups.map((group) => ({ ...meanOf(group), score: group[0].score }))
}

function sharedArea(a: Square, b: Square): number {
  const shared = (axis: 'x' | 'y'): number =>
    Math.max(0, Math.min(a.side, b.side, (a.side + b.side) / 2 - Math.abs(a[axis] - b[axis])))
  return shared('x') * shared('y')
}

/** By intersection over union. */
function isSameFace(a: Square, b: Square): boolean {
  return sharedArea(a, b) > 0.3 * (a.side ** 2 + b.side ** 2 - sharedArea(a, b))
}

/** An eye or a mouth, seen close, can pass for a face. */
function isPartOf(part: Square, face: Square): boolean {
  return sharedArea(part, face) > 0.6 * part.side ** 2
}

function meanOf(sightings: Sighting[]): Square {
  const total = sightings.reduce((sum, { score }) => sum + score, 0)
  const mean = (key: keyof Square): number => sightings.reduce((sum, one) => sum + one[key] * one.score, 0) / total
  return { x: mean('x'), y: mean('y'), side: mean('side') }
}

/** Cut to the picture, and rounded so that the last digits of the network's arithmetic do not reach the design. */
function boxOf({ x, y, side }: Square, { width, height }: Picture): Box {
  const parts = (pixels: number, whole: number): number => Math.round(1e4 * clamp(pixels / whole, 0, 1))
  const [left, right] = [parts(x - side / 2, width), parts(x + side / 2, width)]
  const [top, bottom] = [parts(y - side / 2, height), parts(y + side / 2, height)]
  return { x: left / 1e4, y: top / 1e4, width: (right - left) / 1e4, height: (bottom - top) / 1e4 }
}
