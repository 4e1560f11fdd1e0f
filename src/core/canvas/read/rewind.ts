// Puts the spools in winding order, and gives each its runs.
import type { Design, Run } from '../../design/design'
import { regroup } from '../../winding/regroup'
import { groupBy, medianOf } from '../../base/lists'
import { layersOf } from '../../winding/layers'
import type { MatchedChord, Spool } from './match-spools'
import type { StoredPiece } from './stored-piece'

interface Turn {
  spool: Spool
  runs: Run[]
  /** Where most of its lines are in the stack of layers. */
  height: number
  /** Where most of them were in the stored steps; null if they are all new. */
  step: number | null
}

function makeTurn(spool: Spool, chords: MatchedChord[], runs: Run[]): Turn {
  const old = chords.filter(({ origin }) => origin !== undefined)
  return {
    spool,
    runs,
    height: medianOf((old.length > 0 ? old : chords).map(({ layer }) => layer)),
    step: old.length > 0 ? medianOf(old.map(({ origin }) => origin?.step ?? 0)) : null,
  }
}

/** In the stored order and direction, then the new ones by pin, so that the order of the paths has no say. */
function regroupSpool({ chords }: Spool, { pins }: Design): Run[] {
  const rankOf = ({ origin, key }: MatchedChord): number => origin?.step ?? 1e6 + key
  const ordered = [...chords]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(({ origin, from, to }) => ({
      from: origin?.from ?? Math.min(from, to),
      to: origin?.to ?? Math.max(from, to),
      thread: 0,
    }))
  return regroup(ordered, pins)
}

/** A thread whose chords are all there keeps its steps, turn by turn. Any other is wound afresh in one turn. */
export function rewind(
  spools: Spool[],
  { design }: StoredPiece,
): Pick<Design, 'threads' | 'runs'> & { wasReordered: boolean } {
  const storedTurns = layersOf(design.runs)
  const turns = spools
    .flatMap((spool) =>
      spool.isIntact
        ? [...groupBy(spool.chords, ({ origin }) => origin?.turn ?? 0)].map(([turn, chords]) =>
            makeTurn(spool, chords, storedTurns[turn]),
          )
        : [makeTurn(spool, spool.chords, regroupSpool(spool, design))],
    )
    .sort((a, b) => a.height - b.height || (a.step ?? 1e6) - (b.step ?? 1e6))
  const steps = turns.map(({ step }) => step).filter((step) => step !== null)
  const wound = [...new Set(turns.map(({ spool }) => spool))]
  return {
    threads: wound.map(({ thread }) => thread),
    runs: turns.flatMap(({ spool, runs }) => runs.map((run) => ({ ...run, thread: wound.indexOf(spool) }))),
    wasReordered: steps.some((step, i) => step < steps[i - 1]),
  }
}
