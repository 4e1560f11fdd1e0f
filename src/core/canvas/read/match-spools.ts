// Sorts the canvas's chords into spools, and finds which stored chord each one is.
import { nameColor } from '../../color/primaries'
import type { Thread } from '../../design/design'
import { DEFAULT_SETTINGS } from '../../settings/settings'
import { groupBy } from '../../base/lists'
import type { ColoredChord } from './settle-colors'
import type { StoredChord, StoredPiece } from './stored-piece'

export interface MatchedChord extends ColoredChord {
  /** Absent for a line that the user has drawn or dragged. */
  origin?: StoredChord
}

export interface Spool {
  thread: Thread
  /** The stored thread that it carries on, whatever its colour is now. */
  source: number | null
  /** Bottom to top. */
  chords: MatchedChord[]
  /** Whether its chords are exactly those of `source`, so that it keeps its steps. */
  isIntact: boolean
}

function signatureOf(chords: { key: number }[]): string {
  return Int32Array.from(chords, ({ key }) => key)
    .sort()
    .join()
}

function signaturesBy<Chord extends { key: number }, Label>(
  chords: Chord[],
  labelOf: (chord: Chord) => Label,
): Map<Label, string> {
  return new Map([...groupBy(chords, labelOf)].map(([label, its]) => [label, signatureOf(its)]))
}

/** For each colour that now has exactly the lines of some other stored thread, that thread. */
function findRecoloredThreads(
  chords: ColoredChord[],
  { design, chords: storedChords }: StoredPiece,
): Map<string, number> {
  const now = signaturesBy(chords, ({ color }) => color)
  const before = signaturesBy(storedChords, ({ thread }) => design.threads[thread].color)
  const hasChanged = (color: string): boolean => now.get(color) !== before.get(color)
  const unclaimed = signaturesBy(storedChords, ({ thread }) => thread)
  const recolored = new Map<string, number>()
  for (const color of [...now.keys()].filter(hasChanged)) {
    for (const [thread, signature] of unclaimed) {
      const oldColor = design.threads[thread].color
      if (signature !== now.get(color) || oldColor === color || !hasChanged(oldColor)) continue
      recolored.set(color, thread)
      unclaimed.delete(thread)
      break
    }
  }
  return recolored
}

/** Repeated chords are matched lowest line to earliest step. */
function matchOrigins(drawn: ColoredChord[], whole: Map<string, number>, stored: StoredPiece): MatchedChord[] {
  const chords: MatchedChord[] = drawn.map((chord) => ({ ...chord }))
  const unclaimed = new Set(stored.chords)
  const claim = (
    labelOfStored: (chord: StoredChord) => unknown,
    labelOfDrawn: (chord: ColoredChord) => unknown,
  ): void => {
    const pool = groupBy([...unclaimed].reverse(), (chord) => `${chord.key} ${labelOfStored(chord)}`)
    for (const chord of chords) {
      chord.origin ??= pool.get(`${chord.key} ${labelOfDrawn(chord)}`)?.pop()
      if (chord.origin !== undefined) unclaimed.delete(chord.origin)
    }
  }
  claim(
    ({ thread }) => thread,
    ({ color }) => whole.get(color),
  )
  claim(
    ({ thread }) => stored.design.threads[thread].color,
    ({ color }) => color,
  )
  claim(
    () => '',
    () => '',
  )
  return chords
}

function unusedName(name: string, taken: string[]): string {
  let candidate = name
  for (let number = 2; taken.includes(candidate); number++) candidate = `${name} ${number}`
  return candidate
}

export function matchSpools(drawn: ColoredChord[], stored: StoredPiece): Spool[] {
  const { threads } = stored.design
  const whole = findRecoloredThreads(drawn, stored)
  const chords = matchOrigins(drawn, whole, stored)
  const recolored = new Set(whole.values())
  // Two stored threads may have one colour, and then each keeps its own chords.
  const sourceOf = ({ color, origin }: MatchedChord): number | undefined => {
    const isOwn = (thread: number): boolean => threads[thread].color === color && !recolored.has(thread)
    return (
      whole.get(color) ?? (origin && isOwn(origin.thread) ? origin.thread : [...threads.keys()].filter(isOwn).pop())
    )
  }
  const storedByThread = groupBy(stored.chords, ({ thread }) => thread)
  const names = threads.filter(({ color }) => chords.some((chord) => chord.color === color)).map(({ name }) => name)

  return [...groupBy(chords, (chord) => sourceOf(chord) ?? chord.color)].map(([group, its]): Spool => {
    const source = typeof group === 'number' ? group : null
    const [{ color, origin }] = its
    const base = threads[source ?? origin?.thread ?? 0] as Thread | undefined
    const known = base?.color === color ? base : threads.find((thread) => thread.color === color)
    const name = known?.name ?? unusedName(nameColor(color), names)
    names.push(name)
    const isIntact =
      source !== null &&
      its.length === storedByThread.get(source)?.length &&
      its.every((chord) => chord.origin?.thread === source)
    return {
      thread: { name, color, diameterMm: base?.diameterMm ?? DEFAULT_SETTINGS.threadMm },
      source,
      chords: its,
      isIntact,
    }
  })
}
