import { InputError } from '../base/input-error'
import { LIMITS } from '../base/limits'
import { formatCount } from '../base/quantities'
import { seededRandom } from '../base/random'
import { makeDesignOnFrame, mounted, type Run } from '../design/design'
import type { Point } from '../frame/frame'
import type { Bounds } from '../frame/polygon'
import type { Job, Outcome, Warning } from '../job/job'
import type { Crop, Picture } from '../job/picture'
import type { Settings } from '../settings/settings'
import { wrapRadiusMm } from '../winding/paths'
import { colorOfInk, findInks } from './inks'
import { asOneFill, labelPixels } from './label-pixels'
import { layOut, layOutOn, type PinnedShape } from './lay-out'
import { roomFor } from './room'
import { artworkOf } from './shapes'
import { threadsFor } from './sign-threads'
import { inkWarnings, sizeWarnings } from './sign-warnings'
import { traceLoops } from './trace-loops'
import { Winder } from './winder'

/** The cover at densities of 0 and 1. Between them it grows by ratio, as it is seen. */
const COVER = { airy: 0.25, solid: 2.2 }
/** How high thread may stack on a nail, which leaves a finger's hold on one that stands 20 mm proud. */
const STACK_MM = 15
/** The last pass meets a pin and goes once round it. */
const TURNS_OF_LAST_PASS = 2
/** With more of the nails full than this, the fill no longer goes where it is needed. */
const MOST_FULL_SHARE = 0.4

/** From pixels to a sign: pins on the outlines, and each shape filled by one run. The same job gives the same design. */
export function makeSign({ picture, settings, frame: givenFrame }: Job): Outcome {
  const inks = findInks(picture)
  if (inks.fills.length === 0) {
    throw new InputError('The picture has no shape that stands out from its ground. Choose lettering or a logo.')
  }
  const labelled = labelPixels(picture, inks)
  const labels = settings.fill === 'ground' ? asOneFill(labelled) : labelled
  const loops = traceLoops(labels)
  const room = roomFor(settings)
  const boardMm = givenFrame ? Math.max(givenFrame.widthMm, givenFrame.heightMm) : settings.boardMm
  const artwork = artworkOf(loops, boardMm, settings.fill, room.gapMm)
  const { frame, shapes, window } = givenFrame ? layOutOn(givenFrame, artwork, room) : layOut(artwork, room)

  const used = [...new Set(shapes.map(({ label }) => label))].sort()
  const { swatches, warnings: threadWarnings } = threadsFor(
    used.map((label) => colorOfInk(inks.fills[label - 1])),
    settings,
  )
  const distinct = [...new Set(swatches)]
  const threadOf = (label: number): number => distinct.indexOf(swatches[used.indexOf(label)])
  const ordered = [...shapes].sort((p, q) => threadOf(p.label) - threadOf(q.label))
  const { runs, warnings: lineWarnings } = windWithin(ordered, threadOf, frame.pins, settings)
  const threads = distinct.map(({ name, color }) => ({ name, color, diameterMm: settings.threadMm }))
  return {
    design: mounted(makeDesignOnFrame(frame, settings.boardColor, threads, runs), settings),
    crop: cropOf(window, picture),
    warnings: [
      ...inkWarnings(inks),
      ...(givenFrame ? [] : sizeWarnings(labels, loops, artwork, room.gapMm)),
      ...threadWarnings,
      ...lineWarnings,
    ],
  }
}

/** Winds every shape, more thinly if the density would take more lines than are allowed. */
function windWithin(
  shapes: PinnedShape[],
  threadOf: (label: number) => number,
  pins: Point[],
  settings: Settings,
): { runs: Run[]; warnings: Warning[] } {
  const { threadMm, nailMm, density, seed } = settings
  const mostLines = settings.lines ?? LIMITS.maxLines
  const wanted = COVER.airy * (COVER.solid / COVER.airy) ** density
  const edgePins = shapes.flatMap(({ rings }) => rings.flat())
  const edgeLines = edgePins.length
  const turnsForFill = pins.map(() => Math.floor(STACK_MM / threadMm))
  for (const pin of edgePins) turnsForFill[pin] -= TURNS_OF_LAST_PASS
  for (let cover = wanted; ;) {
    const bench = {
      pins,
      threadMm,
      cover,
      wrapRadiusMm: wrapRadiusMm(nailMm, threadMm),
      clearMm: roomFor(settings).clearMm,
      turnsLeft: [...turnsForFill],
      random: seededRandom(seed),
    }
    const runs = shapes.flatMap(({ label, rings }) =>
      new Winder(rings, bench).wind().map((walk) => ({ thread: threadOf(label), pins: walk })),
    )
    const lines = runs.reduce((sum, run) => sum + run.pins.length - 1, 0)
    if (lines <= mostLines) {
      if (bench.turnsLeft.filter((turns) => turns <= 0).length > MOST_FULL_SHARE * pins.length) {
        const message =
          'The nails are full before the fill is as dense as asked, so it may be uneven. Lower the density.'
        return { runs, warnings: [{ code: 'nails-full', message }] }
      }
      const message = `The fill is thinner than its density asks, to keep within ${formatCount(mostLines)} lines. Allow more lines, or use thicker thread.`
      return { runs, warnings: cover < wanted ? [{ code: 'fill-thinned', message }] : [] }
    }
    if (cover === 0) {
      throw new InputError(`The outlines alone take ${formatCount(lines)} lines. Allow at least that many.`)
    }
    cover *= (0.95 * (mostLines - edgeLines)) / (lines - edgeLines)
    if (!(cover > wanted / 100) || mostLines <= edgeLines) cover = 0
  }
}

function cropOf({ left, top, width, height }: Bounds, picture: Picture): Crop {
  return {
    centerX: (left + width / 2) / picture.width,
    centerY: (top + height / 2) / picture.height,
    zoom: Math.min(picture.width / width, picture.height / height),
  }
}
