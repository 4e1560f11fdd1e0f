import { frameOf, type Design } from '../design/design'
import type { Frame } from '../frame/frame'
import { formatCount } from '../base/quantities'
import { InputError } from '../base/input-error'
import { LIMITS } from '../base/limits'
import { decodePlace } from './place'
import { describeChordChanges, describeMissingPins, describeOrder } from './read/describe-changes'
import { drawingOf, type Drawing } from './read/drawing'
import { locate, type Location } from './read/locate'
import { matchSpools } from './read/match-spools'
import { rewind } from './read/rewind'
import { settleColors, type ColoredChord } from './read/settle-colors'
import { snapLines } from './read/snap-lines'
import { sortBlobs } from './read/sort-blobs'
import { prepareStoredPiece, type StoredPiece } from './read/stored-piece'
import { StrayList } from './read/strays'
import type { PieceReading } from './reading'
import { decodeRecord, type PieceRecord } from './record'
import type { LayerSnapshot, PieceSnapshot } from './snapshot'
import { decodeChosenOptions, decodeGuideStamp, guideChecksum, stepsChecksum } from './stamp'
import { UPRIGHT } from './read/winding-note'
import { invert } from './affine'
import { stepsOf } from '../winding/steps'

const FLATTENED_NOTE = 'Flattening took the threads’ own colours off the canvas. The guide keeps them.'

/** One damaged design among the file's must not keep the others from being tried. */
function decodeUsable(texts: string[]): PieceRecord[] {
  const refusals: unknown[] = []
  const records = texts.flatMap((text) => {
    try {
      return decodeRecord(text)
    } catch (error) {
      refusals.push(error)
      return []
    }
  })
  if (records.length === 0 && refusals.length > 0) throw refusals[0]
  return records
}

/** The stored design that the drawing is a piece of, and where it lies on the page. */
function identify(
  { records, isRecovered, anchor }: PieceSnapshot,
  drawing: Drawing,
): { stored: StoredPiece } & Location {
  const { length: lineCount } = drawing.lines
  const found = decodeUsable(records).flatMap((record) => {
    const stored = prepareStoredPiece(record)
    const location = locate(drawing, anchor, stored)
    return location === null
      ? []
      : { stored, ...location, share: location.matches / Math.max(1, lineCount, stored.chords.length) }
  })
  const [best] = found.sort((a, b) => b.share - a.share)
  if (isRecovered && (best === undefined || best.matches < lineCount / 2)) {
    throw new InputError(
      'This layer has lost its stored design, and matches none in this file. Undo the flattening, or import its design file.',
    )
  }
  if (best === undefined) throw new InputError('The piece has been squashed flat. Give it a width and a height again.')
  return best
}

function rebuildDesign(
  chords: ColoredChord[],
  boardColor: string | null,
  stored: StoredPiece,
): { design: Design; changes: string[] } {
  if (chords.length > LIMITS.maxLines) {
    const [count, most] = [chords.length, LIMITS.maxLines].map(formatCount)
    throw new InputError(`This piece now has ${count} lines, and a guide takes at most ${most}. Delete or hide some.`)
  }
  let { design } = stored
  const spools = matchSpools(chords, stored)
  const { wasReordered, ...winding } = rewind(spools, stored)
  const changes = describeChordChanges(spools, stored)
  if (wasReordered) changes.push(describeOrder(winding))
  if (changes.length > 0) design = { ...design, ...winding, ...(spools.length === 0 && { threads: design.threads }) }
  if (boardColor !== null && boardColor !== design.board.color) {
    design = { ...design, board: { ...design.board, color: boardColor } }
    changes.push(`The board is now ${boardColor}.`)
  }
  return { design, changes }
}

/** Hiding all the pins is a matter of looks, and leaves none missing. */
function findMissingPins(drawnPins: Set<number>, { design: { pins }, finder }: StoredPiece): number[] {
  return drawnPins.size === 0 ? [] : [...pins.keys()].filter((pin) => !drawnPins.has(finder.nearest(pins[pin])))
}

function frameWithout(missingPins: number[], design: Design): Frame | null {
  const pins = design.pins.filter((_, pin) => !missingPins.includes(pin))
  return missingPins.length === 0 || pins.length < LIMITS.minPins ? null : { ...frameOf(design), pins }
}

/** The design as the canvas now shows it. Where nothing has been edited, it is exactly the one that was added. */
export function readPiece(snapshot: PieceSnapshot): PieceReading {
  const drawing = drawingOf(snapshot.layerBatches.flatMap((batch) => JSON.parse(batch) as LayerSnapshot[]))
  const { stored, toMm } = identify(snapshot, drawing)
  for (const layer of drawing.layers)
    layer.stroke =
      stored.design.threads[stored.strokes?.findIndex(({ color }) => color === layer.stroke) ?? -1]?.color ??
      layer.stroke

  const strayList = new StrayList(drawing.layers)
  for (const layer of drawing.unreadable) strayList.add(layer, 'unreadable')
  for (const layer of drawing.curves) strayList.add(layer, drawing.layers[layer].stroke === null ? 'filled' : 'curve')
  const { drawnPins, pinLayers, boardColor } = sortBlobs(drawing, toMm, stored, strayList)
  const { chords, wasFlattened } = settleColors(
    snapLines(drawing, toMm, stored, strayList),
    pinLayers,
    stored,
    strayList,
  )
  const strays = strayList.toArray()

  const { design, changes } = rebuildDesign(chords, boardColor, stored)
  const stamp = decodeGuideStamp(snapshot.guideStamp ?? snapshot.lastStamp)
  const guideOptions = stamp?.options ?? stored.guideOptions
  const missingPins = findMissingPins(drawnPins, stored)
  if (missingPins.length > 0) changes.push(describeMissingPins(missingPins, design, guideOptions.numbering))
  const place = decodePlace(snapshot.place)
  const art = new Set([...pinLayers, ...chords.map(({ layer }) => layer)])
  return {
    design,
    recipe: stored.recipe,
    guideOptions,
    chosenOptions: decodeChosenOptions(snapshot.options),
    nodeKind: stored.nodeKind,
    edited: changes.length > 0 || strays.length > 0,
    changes: wasFlattened ? [...changes, FLATTENED_NOTE] : changes,
    strays,
    extraLayers: snapshot.extraLayers,
    missingPins,
    remainingFrame: frameWithout(missingPins, design),
    guide: snapshot.guideStamp === null ? 'missing' : stamp?.design === guideChecksum(design) ? 'current' : 'stale',
    place: place && {
      step: Math.min(place.step, stepsOf(design).length + 1),
      editedSince: place.steps !== stepsChecksum(design),
    },
    wound: Math.max(0, (place?.step ?? 0) - 1),
    pose: UPRIGHT,
    matchesPhoto: true,
    footprint: { toPage: invert(toMm)!, layerIds: [...art].map((layer) => drawing.layers[layer].id), leftovers: [] },
    carried: { printed: snapshot.printed, drawn: snapshot.drawn },
    overlays: strays.filter(({ nodeId }) => ![...art].some((layer) => drawing.layers[layer].id === nodeId)),
  }
}
