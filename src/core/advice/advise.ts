// What a builder should hear before buying wood.
import { hexToOklab, oklabDistance } from '../color/oklab'
import { anchorFor, isDarkBoard } from '../color/primaries'
import type { Design } from '../design/design'
import { distance, type Point } from '../frame/frame'
import { makeFrame } from '../frame/make-frame'
import { crossesItself, signedArea } from '../frame/polygon'
import { nameWarnings } from '../guide/names'
import { busiestPin } from '../guide/pin-layout'
import { countOf, formatCount, formatLength, formatThickness } from '../base/quantities'
import { InputError } from '../base/input-error'
import type { Warning } from '../job/job'
import { LIMITS } from '../base/limits'
import { BLACK, type Swatch } from '../color/swatch'
import { DEFAULT_SETTINGS, lineBudget, RANGES, suggestedLines, type Settings } from '../settings/settings'
import { chordPathsOf } from '../winding/paths'
import { rimOf } from '../winding/rim'
import { chordsOf } from '../winding/steps'

const LEAST_GAP_MM = 4
/** A 30 mm nail, driven 10 mm in. */
const NAIL_HOLDS_MM = 20
/** In cover: thread's width times its length, over the board's area. At 2.1 an eighth of the board still shows. */
const MOST_COVER = { strongest: 2.1, all: 4.5 }
const LEAST_COVER = 0.3
/** The OKLab distance from the board below which a thread hardly shows. */
const LEAST_CONTRAST = 0.15

/** In OKLab: pure black lies 0.19 from black thread. */
const ANCHOR_REACH = 0.2
/** Knots take longer than the winding once there are this many runs, and they are this short on average. */
const MANY_RUNS = { count: 100, lines: 10 }

type Cure = NonNullable<Warning['cure']>

interface Finding {
  code: string
  problem: string
  /** For a design that was not solved here, or that no setting cures. */
  remedy: string
  cure?(settings: Settings): Cure | null
}

function useLines(lines: number): Cure {
  const step = lines >= 1000 ? 100 : lines >= 100 ? 10 : 1
  const rounded = Math.max(1, step * Math.floor(lines / step))
  return { label: `Use ${countOf(rounded, 'line')}`, settings: { lines: rounded } }
}

/** Between any two pins, since those on the two sides of a notch can be closer than neighbours. */
function leastGapMm(pins: Point[]): number {
  let least = Infinity
  for (let a = 0; a < pins.length; a++) {
    for (let b = 0; b < a; b++) {
      if (Math.abs(pins[a][0] - pins[b][0]) < least) least = Math.min(least, distance(pins[a], pins[b]))
    }
  }
  return least
}

/** Pins are rounded to the micrometre. */
const hasRoom = (pins: Point[]): boolean => leastGapMm(pins) >= LEAST_GAP_MM - 0.002

/** Corners take a pin each, so the spacing does not follow the count exactly, and each count is tried out. */
function fewerPins(pins: Point[], settings: Settings): Cure | null {
  const most = Math.min(pins.length - 1, Math.floor(rimOf(pins).perimeterMm / LEAST_GAP_MM))
  for (let tries = 0, count = most; count >= Math.max(LIMITS.minPins, most / 2); count -= 1 + (tries++ >> 2)) {
    try {
      if (hasRoom(makeFrame({ ...settings, pins: count }, pins).pins)) {
        return { label: `Use ${count} pins`, settings: { pins: count } }
      }
    } catch (error) {
      // This many cannot follow the outline.
      if (!(error instanceof InputError)) throw error
    }
  }
  return null
}

function closePins({ pins }: Design): Finding | null {
  if (hasRoom(pins)) return null
  const gap = formatLength(Math.floor(10 * leastGapMm(pins)) / 10, 'mm')
  return {
    code: 'pins-too-close',
    problem: `The closest pins are ${gap} apart, and under ${LEAST_GAP_MM} mm there is hardly room to nail or wind.`,
    remedy: 'Use fewer pins or a larger board, and avoid sharp notches in the frame.',
    cure: (settings) => fewerPins(pins, settings),
  }
}

function crowdedPin(design: Design, lines: number): Finding | null {
  const { turns, stackMm } = busiestPin(design)
  if (stackMm <= NAIL_HOLDS_MM) return null
  return {
    code: 'pin-overloaded',
    problem: `The busiest pin takes ${formatCount(turns)} turns, which stack ${Math.ceil(stackMm)} mm high, and an ordinary nail holds ${NAIL_HOLDS_MM} mm.`,
    remedy: 'Use longer nails, thinner thread or fewer lines.',
    cure: () => useLines((0.8 * lines * NAIL_HOLDS_MM) / stackMm),
  }
}

function faintCure(design: Design, settings: Settings, lines: number, cover: number): Cure | null {
  const wanted = suggestedLines(settings)
  const heldBack = lines >= 0.9 * lineBudget(settings)
  if (heldBack && wanted * cover >= lines * LEAST_COVER) return useLines(wanted)
  const threadMm = Math.ceil((20 * design.threads[0].diameterMm * 2 * LEAST_COVER) / cover) / 20
  if (threadMm > RANGES.threadMm.max) return null
  // The suggested line count falls as thread thickens, which would undo the cure.
  return { label: `Use ${formatThickness(threadMm)} thread`, settings: { threadMm, lines: lineBudget(settings) } }
}

function wrongTone(design: Design, lines: number): Finding | null {
  const { pins, threads, board } = design
  const areaMm2 = Math.max(Math.abs(signedArea(pins)), 0.1 * board.widthMm * board.heightMm)
  const covers = threads.map(() => 0)
  for (const { lengthMm, thread } of chordPathsOf(design)) {
    covers[thread] += (lengthMm * threads[thread].diameterMm) / areaMm2
  }
  const cover = covers.reduce((sum, part) => sum + part, 0)
  const boardLab = hexToOklab(board.color)
  const contrasts = threads.map(({ color }, i) => (covers[i] > 0 ? oklabDistance(hexToOklab(color), boardLab) : 0))
  const strongest = contrasts.indexOf(Math.max(...contrasts))
  if (contrasts[strongest] < LEAST_CONTRAST) {
    const [name, boardColor] = isDarkBoard(board.color) ? ['light', DEFAULT_SETTINGS.boardColor] : ['dark', BLACK.color]
    return {
      code: 'too-faint',
      problem: 'The piece will be too faint: the thread is nearly the colour of the board.',
      remedy: 'Choose another colour for one of them.',
      cure: () => ({ label: `Use a ${name} board`, settings: { boardColor } }),
    }
  }
  const excess = Math.max(covers[strongest] / MOST_COVER.strongest, cover / MOST_COVER.all)
  const covered = `thread covers ${Math.round(100 * (1 - Math.exp(-cover)))}% of the board`
  if (excess > 1) {
    const look = hexToOklab(threads[strongest].color)[0] < boardLab[0] ? 'dark' : 'pale'
    return {
      code: 'too-dark',
      problem: `The piece will be too ${look}: ${covered}.`,
      remedy: 'Use fewer lines, thinner thread or a larger board.',
      cure: () => useLines((0.6 * lines) / excess),
    }
  }
  if (cover >= LEAST_COVER) return null
  return {
    code: 'too-faint',
    problem: `The piece will be faint: ${covered}.`,
    remedy: 'Use more lines, thicker thread or a smaller board.',
    cure: (settings) => faintCure(design, settings, lines, cover),
  }
}

/** Black draws the detail on any board, or white on a dark one without it. Only the user's own palette can bury it. */
function buriedAnchor({ board, threads, runs }: Design, palette: Swatch[] | null): Finding | null {
  const isNear = (to: Swatch, { color }: Swatch): boolean =>
    oklabDistance(hexToOklab(color), hexToOklab(to.color)) < ANCHOR_REACH
  const anchor = palette?.some((swatch) => isNear(BLACK, swatch)) ? BLACK : anchorFor(board.color)
  const isAnchor = (swatch: Swatch): boolean => isNear(anchor, swatch)
  const wound = runs.map(({ thread }) => threads[thread])
  const buried = palette?.find(isAnchor)
  if (!palette || !buried || !wound.some(isAnchor) || [palette, wound].some((list) => isAnchor(list.at(-1)!)))
    return null
  const label = `Put ${buried.name || buried.color} last`
  return {
    code: 'anchor-buried',
    problem: `${buried.name || buried.color} lies under other threads, which weakens the shading and the detail.`,
    remedy: `${label}.`,
    cure: () => ({ label, settings: { palette: [...palette.filter((swatch) => swatch !== buried), buried] } }),
  }
}

function pinsOutOfOrder({ pins }: Design): Finding | null {
  if (!crossesItself(pins)) return null
  return {
    code: 'pins-out-of-order',
    problem:
      'The pins are not numbered in order round the frame, so what the guide says of their direction and spacing is wrong.',
    remedy: 'Go by the numbers on the template, or list the pins in order.',
  }
}

function manyRuns({ runs }: Design, lines: number): Finding | null {
  if (runs.length < MANY_RUNS.count || lines > MANY_RUNS.lines * runs.length) return null
  return {
    code: 'many-runs',
    problem: `The thread is tied on and cut ${formatCount(runs.length)} times, which makes the guide long and the work slower than it says.`,
    remedy: 'Order the lines so that each starts where the one before it ends.',
  }
}

/** `settings` are those that the design was solved with; without them a warning has a remedy in words only. */
export function adviseOn(design: Design, settings: Settings | null): Warning[] {
  const lines = chordsOf(design).length
  const findings = [
    closePins(design),
    lines > 0 ? wrongTone(design, lines) : null,
    crowdedPin(design, lines),
    buriedAnchor(design, settings?.palette ?? null),
    pinsOutOfOrder(design),
    manyRuns(design, lines),
  ]
  const warnings = findings
    .filter((finding) => finding !== null)
    .map(({ code, problem, remedy, cure: cureFor }): Warning => {
      const cure = settings && cureFor?.(settings)
      return cure ? { code, message: `${problem} ${cure.label}.`, cure } : { code, message: `${problem} ${remedy}` }
    })
  return [...warnings, ...nameWarnings([design.title ?? '', ...design.threads.map(({ name }) => name)])]
}
