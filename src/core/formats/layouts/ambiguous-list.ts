import type { ListLine } from '../scan/list-line'
import { refuseLine } from '../scan/located'

/** Brackets round each chord or each run: read as one list, they would be joined by lines that nobody drew. */
function refuseSeveralLists(lines: ListLine[]): void {
  const closing = lines.findIndex(({ text }) => text.includes(']'))
  if (closing < 0) return
  const { text } = lines[closing]
  const next = /\d/.test(text.slice(text.indexOf(']'))) ? lines[closing] : lines[closing + 1]
  if (next) refuseLine(next, 'holds a second list. Give one list, or put a colour such as “Red:” above each.')
}

/** Whether lines of one width keep to a pattern that a wrapped list would not: step numbers, chords or a colour. */
function hasColumns(lines: ListLine[], width: number): boolean {
  const rows = lines.map(({ items }) => items.map(Number))
  const holds = (test: (row: number[], above: number[]) => boolean): boolean =>
    rows.every((row, i) => i === 0 || test(row, rows[i - 1]))
  const follows = (from: number, to: number): boolean => holds((row, above) => row[from] === above[to])
  const counts = (step: number): boolean => holds((row, above) => row[0] === above[0] + step)
  // Chained pairs are a list with each pin twice, and read the same either way.
  if (width === 2 && !follows(0, 1)) return true
  if (width > 2 && (follows(0, 1) || (counts(1) && follows(1, 2)))) return true
  return rows.length > 2 && (counts(1) || counts(width - 1) || follows(width - 1, width - 1))
}

/** Refuses a list in which some numbers may not be pins at all. */
export function refuseAmbiguousList(lines: ListLine[]): void {
  const [first, second] = lines
  const mixed = lines.find(({ text }) => text.includes(';') && /\d,\d/.test(text))
  if (mixed) refuseLine(mixed, 'has both commas and semicolons between its numbers. Use one of them.')
  refuseSeveralLists(lines)
  if (!second) return
  const isColumn = 2 * lines.filter(({ separator }) => separator === 'column').length > lines.length
  const crowded = isColumn && lines.find(({ separator }) => separator !== 'column')
  if (crowded) refuseLine(crowded, 'has several numbers where the other lines have one. Keep one pin to a line.')
  const changesSeparator = first.separator !== second.separator && second.separator !== 'column'
  if (changesSeparator && !/[,;-]$/.test(first.text)) {
    refuseLine(first, 'could be a title or pins. Remove the line, or write it like the lines below.')
  }
  const width = first.items.length
  if (width < 2 || lines.slice(0, -1).some(({ items }) => items.length !== width)) return
  if (hasColumns(lines, width)) {
    refuseLine(first, 'could be pins, or columns of a table. Put a header above it, such as “step,pin” or “from,to”.')
  }
}
