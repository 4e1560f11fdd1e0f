// What has changed since the piece was added, in sentences for the panel.
import type { Design, Thread } from '../../design/design'
import { pinLabel } from '../../frame/pin-label'
import { countOf, formatCount } from '../../base/quantities'
import type { Numbering } from '../../settings/guide-options'
import { chordsOf } from '../../winding/steps'
import { groupBy } from '../../base/lists'
import type { Spool } from './match-spools'
import type { StoredPiece } from './stored-piece'

const MOST_LISTED = 8

function listOf(items: string[]): string {
  const shown =
    items.length > MOST_LISTED
      ? [...items.slice(0, MOST_LISTED - 1), `${formatCount(items.length - MOST_LISTED + 1)} more`]
      : items
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`
}

function describeRemovals(spools: Spool[], { design, chords }: StoredPiece): string[] {
  const kept = new Set(spools.flatMap((spool) => spool.chords.map(({ origin }) => origin)))
  return [...groupBy(chords, ({ thread }) => thread)].flatMap(([thread, its]) => {
    const gone = its.filter((chord) => !kept.has(chord)).length
    const { name } = design.threads[thread]
    if (gone === 0) return []
    return gone === its.length
      ? `${name} is left out: all its lines are gone.`
      : `${countOf(gone, 'line')} of ${name} removed.`
  })
}

function describeSpool({ thread, source, chords }: Spool, threads: Thread[]): string[] {
  const spool = `${thread.name} (${thread.color})`
  if (source !== null && threads[source].color !== thread.color) return [`${threads[source].name} is now ${spool}.`]
  return [...groupBy(chords, ({ origin }) => origin?.thread)]
    .filter(([from]) => from !== source)
    .map(([from, { length }]) => {
      const target = source === null ? `a new spool, ${spool}` : thread.name
      const lines = countOf(length, 'line')
      return from === undefined
        ? `${lines} added to ${target}.`
        : `${lines} of ${threads[from].name} recoloured to ${target}.`
    })
}

export function describeChordChanges(spools: Spool[], stored: StoredPiece): string[] {
  return [
    ...describeRemovals(spools, stored),
    ...spools.flatMap((spool) => describeSpool(spool, stored.design.threads)),
  ]
}

export function describeOrder({ threads, runs }: Pick<Design, 'threads' | 'runs'>): string {
  const names = runs.filter((run, i) => run.thread !== runs[i - 1]?.thread).map(({ thread }) => threads[thread].name)
  return `The winding order is now ${listOf(names)}.`
}

export function describeMissingPins(missingPins: number[], design: Design, numbering: Numbering): string {
  const missing = new Set(missingPins)
  const stranded = chordsOf(design).filter(({ from, to }) => missing.has(from) || missing.has(to)).length
  const labels = listOf(missingPins.map((pin) => pinLabel(pin, design.pins.length, numbering)))
  const [pins, them] = missing.size === 1 ? [`Pin ${labels} is`, 'it'] : [`Pins ${labels} are`, 'them']
  return `${pins} gone. The guide still counts ${them}${stranded === 0 ? '' : `, and winds ${countOf(stranded, 'line')} to ${them}`}.`
}
