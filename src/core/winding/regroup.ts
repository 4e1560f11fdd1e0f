import type { Chord, Run } from '../design/design'
import type { Point } from '../frame/frame'
import { findBridges, isShortBridge } from './bridges'
import { eulerTrail, type Edge } from './euler-trail'
import { bendRadians, isSlight } from './paths'
import { rimOf, type Rim } from './rim'

/** Orders chords into long runs, thread by thread from thread 0 up. Each is wound once, in its own direction. */
export function regroup(chords: Chord[], pins: Point[], rimPins = pins.length): Run[] {
  const rim = rimOf(pins.slice(0, rimPins))
  const edgesByThread: Edge[][] = []
  for (const { from, to, thread } of chords) (edgesByThread[thread] ??= []).push([from, to])
  return edgesByThread.flatMap((edges, thread) => runsOfThread(edges, thread, pins, rim))
}

function runsOfThread(chords: Edge[], thread: number, pins: Point[], rim: Rim): Run[] {
  if (chords.every(([from], i) => i === 0 || from === chords[i - 1][1])) {
    return [{ thread, pins: [chords[0][0], ...chords.map(([, to]) => to)] }]
  }
  const { bridges, start } = findBridges(chords, pins.length, rim)
  const holds = ([before, pin]: Edge, [, after]: Edge): boolean =>
    pin < rim.pinCount || !isSlight(bendRadians(pins[before], pins[pin], pins[after]))
  const trail = eulerTrail(chords.concat(bridges), pins.length, start, rim.pinCount < pins.length ? holds : undefined)
  const runs: Run[] = []
  trail.edges.forEach((edge, i) => {
    if (edge < chords.length) windChord(runs, { from: trail.pins[i], to: trail.pins[i + 1], thread }, rim)
  })
  return runs
}

/** Reaches the chord's first pin by a rim step if that is short, and by a new run if not. */
function windChord(runs: Run[], { from, to, thread }: Chord, rim: Rim): void {
  const run: Run | undefined = runs[runs.length - 1]
  const here = run?.pins[run.pins.length - 1]
  if (run === undefined || (here !== from && !isShortBridge(rim, here, from))) {
    runs.push({ thread, pins: [from, to] })
    return
  }
  if (here !== from) (run.rimSteps ??= []).push(run.pins.push(from) - 1)
  run.pins.push(to)
}
