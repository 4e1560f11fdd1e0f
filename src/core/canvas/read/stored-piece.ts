import type { Design } from '../../design/design'
import { stepsOf } from '../../winding/steps'
import { groupBy } from '../../base/lists'
import { pairKey, PinFinder } from '../pin-finder'
import type { PieceRecord } from '../record'
import { layerOfEachRun } from '../../winding/layers'

export interface StoredChord {
  from: number
  to: number
  thread: number
  turn: number
  /** Its step number. */
  step: number
  /** Of the pins as `PinFinder` names them, which cannot tell two in the same spot apart. */
  key: number
}

/** A stored design, made ready to be compared with the canvas. */
export interface StoredPiece extends PieceRecord {
  finder: PinFinder
  sizeMm: number
  chords: StoredChord[]
  chordsByKey: Map<number, StoredChord[]>
}

/** Those that show: a chord between two pins in the same spot has no length. */
function shownChords(design: Design, finder: PinFinder): StoredChord[] {
  const turnOf = layerOfEachRun(design.runs)
  const found = design.pins.map((pin) => finder.nearest(pin))
  return stepsOf(design)
    .filter(({ kind, from, to }) => kind === 'chord' && found[from] !== found[to])
    .map(({ from, to, thread, run, number }) => ({
      from,
      to,
      thread,
      turn: turnOf[run],
      step: number,
      key: pairKey(found[from], found[to]),
    }))
}

export function prepareStoredPiece(record: PieceRecord): StoredPiece {
  const { design } = record
  const finder = new PinFinder(design.pins)
  const chords = shownChords(design, finder)
  const sizeMm = Math.max(design.board.widthMm, design.board.heightMm)
  return { ...record, finder, sizeMm, chords, chordsByKey: groupBy(chords, ({ key }) => key) }
}
