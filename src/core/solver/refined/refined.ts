import { hexToLinear, type LinearRgb } from '../../color/color'
import type { Chord, Thread } from '../../design/design'
import type { Frame } from '../../frame/frame'
import { gridOver, type Grid } from '../../image/target'
import { groupBy } from '../../base/lists'
import { seededRandom } from '../../base/random'
import { rimOf } from '../../winding/rim'
import type { Solver } from '../solver'
import { auditionFor } from './audition'
import { chooseThreads } from './choose-threads'
import { scatteredChords } from './chord-set'
import { fitTones } from './fit-tones'
import { join } from './join'
import { monoGreys } from './mono-greys'
import { polish } from './polish'
import { relax } from './relax'
import { round } from './round'
import { paddedSide, Surface } from './surface'
import { Weave } from './weave'
import { weigh } from './weigh'

const RELAX_SWEEPS = 2
const ROUND_SWEEPS = 8
/** The share of a broad error that counts, with the detail control in the middle. */
const BROAD_ERROR_SHARE = 0.116

/** Chooses all chords together for opaque thread in its real stacking order, and finds the path afterwards. */
export const solveRefined: Solver = (problem, report) => {
  const { frame, settings, lineBudget, candidates } = problem
  const isMono = problem.threads.length === 1
  const greys = isMono ? monoGreys(settings.boardColor, problem.threads[0].color) : null
  const light = ({ color }: Thread): LinearRgb => greys?.thread ?? hexToLinear(color)
  const board = greys?.board ?? hexToLinear(settings.boardColor)

  const surface = new Surface(gridFor(frame, settings.threadMm), frame.pins, settings.threadMm)
  const target = problem.targetOn(surface.grid)
  weigh(surface, target)
  // A convex shape's mean chord is π × area ÷ perimeter, so its area cancels.
  const budgetDensity = (lineBudget * settings.threadMm * Math.PI) / rimOf(frame.pins).perimeterMm
  const supplies = { board, threads: [...problem.threads, ...candidates].map(light), budgetDensity }
  const { budgetShare } = fitTones(surface, target, supplies, settings)
  const veil = { lines: lineBudget * budgetShare, density: budgetDensity * budgetShare }

  const chords = scatteredChords(surface, problem.allowed, seededRandom(settings.seed)())
  let { threads } = problem
  if (!isMono && settings.palette === null) {
    const audition = auditionFor(problem, surface, board, { chordCount: chords.count, veil })
    threads = chooseThreads(threads, candidates, audition)
  }

  const weave = new Weave(surface, chords, { board, threads: threads.map(light) }, lineBudget, veil)
  let sweeps = 0
  const afterSweep = (): void =>
    report(++sweeps / (RELAX_SWEEPS + ROUND_SWEEPS + 2), () => ({ threads, chords: draftOf(weave) }))
  relax(weave, RELAX_SWEEPS, 1 - BROAD_ERROR_SHARE * 10 ** (0.5 - settings.detail), afterSweep)
  round(weave, ROUND_SWEEPS, afterSweep)
  polish(weave)
  afterSweep()
  join(weave)
  const { from, to } = chords
  const wound = weave.layers.flatMap((layer) =>
    weave.wound(layer).map((chord) => ({ from: from[chord], to: to[chord], thread: layer.index })),
  )
  return { threads, chords: oriented(wound) }
}

/** Gives each chord the direction in which a walk meets it. */
function oriented(chords: Chord[]): Chord[] {
  const ends = chords.flatMap((chord) => [chord.from, chord.to].map((pin) => ({ chord, pin })))
  const waiting = groupBy(ends, ({ chord, pin }) => `${chord.thread} ${pin}`)
  const starts = [...waiting.values()].sort((a, b) => (b.length % 2) - (a.length % 2))
  const walked = new Map<Chord, Chord>()
  for (const start of starts.flat()) {
    const { thread } = start.chord
    for (let from = start.pin; ;) {
      const next = waiting.get(`${thread} ${from}`)!.find(({ chord }) => !walked.has(chord))?.chord
      if (next === undefined) break
      walked.set(next, { from, to: (from = next.from + next.to - from), thread })
    }
  }
  return [...walked.values()]
}

/** About as many cells for any shape: a finer grid shows no more, and the thread must stay thinner than a cell. */
function gridFor(frame: Frame, threadMm: number): Grid {
  const { widthMm, heightMm, pins } = frame
  const longMm = Math.max(widthMm, heightMm)
  const cells = (pins.length > 400 ? 192 : 144) * Math.sqrt(longMm / Math.min(widthMm, heightMm))
  const grid = gridOver(frame, Math.round(Math.max(32, Math.min(cells, longMm / threadMm / 2))), 2)
  return { ...grid, width: paddedSide(grid.width), height: paddedSide(grid.height) }
}

/** Parts of chords are carried over until they make a whole one, which gives a draft of the right tone. */
function draftOf({ layers, chords: { count, from, to } }: Weave): Chord[] {
  const chords: Chord[] = []
  for (const { index: thread, amount } of layers) {
    for (let chord = 0, carried = 0; chord < count; chord++) {
      carried += amount[chord]
      if (carried < 0.5) continue
      carried--
      chords.push({ from: from[chord], to: to[chord], thread })
    }
  }
  return chords
}
