// Other tools' JSON, read by the names of its fields.
import { InputError } from '../../base/input-error'
import type { Point } from '../../frame/frame'
import { splitList } from '../scan/list-line'
import { excerpt, refuseLine, type Located } from '../scan/located'
import { ScannedSequence } from '../scan/scanned-sequence'
import { pinAt } from './coordinates'
import { areChords, type Pair } from './pairs'
import { columnNamed } from './table'

type Field = [name: string, value: unknown]

const PINS = /^(pins|nails|pegs|hooks|points|(pin|nail)(positions|coords|coordinates))$/
const PIN_COUNT = /^((n|num|numberof|total)?(pins|nails|pegs|hooks)|(pin|nail)s?count)$/
const SEQUENCE = /^(pin|nail|line|thread)?(sequence|order|path|steps|lines|connections|chords|edges|instructions)$/
const THREADS = /^(threads|layers|colou?rs|strings)$/

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** With those of the objects in it, such as its settings. */
function fieldsOf(value: unknown, depth = 1): Field[] {
  return Object.entries(isRecord(value) ? value : {}).flatMap(([name, field]): Field[] => [
    [name.toLowerCase().replace(/[_ -]/g, ''), field],
    ...(depth > 0 ? fieldsOf(field, depth - 1) : []),
  ])
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, 9).map((item) => (typeof item === 'object' ? '…' : item))}]`
  return isRecord(value) ? `{${Object.keys(value).slice(0, 9)}}` : String(value)
}

const entry = (value: unknown, i: number): Located => ({
  text: textOf(value).toLowerCase(),
  line: i + 1,
  unit: 'Entry',
})

function placeIn(value: unknown, i: number): Point {
  const cells: unknown[] = isRecord(value) ? [value.x, value.y] : [value].flat()
  if (cells.length !== 2) refuseLine(entry(value, i), 'is not the place of a pin. Give its “x” and “y”.')
  return pinAt(entry(cells[0], i), entry(cells[1], i)).point!
}

/** The one list of steps among the fields. */
function stepsAmong(fields: Field[]): unknown[] | null {
  const lists = fields.flatMap(([name, value]): [string, unknown[]][] => {
    const items = typeof value === 'string' ? splitList({ text: value, line: 1 }).items : value
    if (!Array.isArray(items) || items.length < (items === value ? 1 : 3)) return []
    return SEQUENCE.test(name) || (PINS.test(name) && typeof items[0] === 'number') ? [[name, items]] : []
  })
  const named = lists.length > 1 ? lists.filter(([name]) => name.endsWith('sequence')) : lists
  if (lists.length > 1 && named.length !== 1) {
    const names = excerpt(lists.map(([name]) => name).join(', '))
    throw new InputError(`This JSON has more than one list that could be the pins in order: ${names}. Keep one.`)
  }
  return named[0]?.[1] ?? null
}

function addSteps(steps: unknown[], sequence: ScannedSequence): void {
  const pairs = steps.filter((step) => Array.isArray(step) && step.length === 2) as unknown[][]
  const holdsChords = pairs.length === steps.length && areChords(pairs.map((pair) => pair.map(textOf) as Pair))
  steps.forEach((step, i) => {
    if (holdsChords) return sequence.addChord(entry(pairs[i][0], i), entry(pairs[i][1], i))
    if (typeof step !== 'object') return sequence.addPin(entry(step, i))
    const cells = new Map(fieldsOf(step, 0).map(([name, value]) => [columnNamed(name), entry(value, i)]))
    const [from, to, thread] = [cells.get('from'), cells.get('to'), cells.get('thread')]
    if (!to) refuseLine(entry(step, i), 'is not a step. Give a pin’s number, or “from” and “to”.')
    if (cells.has('side')) sequence.noteDroppedSides()
    if (from) return sequence.addChord(from, to, thread)
    if (thread && thread.text !== sequence.runs.at(-1)?.thread.text) sequence.changeThread(thread)
    sequence.addPin(to)
  })
}

/** Each thread's pins under its colour. Gives false if `threads` is anything else. */
function addThreads(threads: unknown, sequence: ScannedSequence): boolean {
  if (!Array.isArray(threads) || threads.length === 0) return false
  const lists = threads.map((thread) => stepsAmong(fieldsOf(thread, 0)))
  if (!lists.every((steps) => steps !== null)) return false
  lists.forEach((steps, i) => {
    const color = fieldsOf(threads[i], 0).find(([name]) => /^(colou?r|hex|rgb)$/.test(name))?.[1]
    const thread: Located = {
      text: color === undefined ? `thread ${i + 1}` : textOf(color),
      line: i + 1,
      unit: 'Entry',
    }
    if (typeof steps[0] === 'object') sequence.changeThread(thread)
    else sequence.startRun(thread, thread)
    addSteps(steps, sequence)
  })
  return true
}

export function scanJson(json: unknown): ScannedSequence {
  const sequence = new ScannedSequence()
  sequence.layout = 'JSON from another tool'
  const fields = fieldsOf(json)
  for (const [name, value] of fields) {
    const holdsPlaces = PINS.test(name) && Array.isArray(value) && typeof value[0] === 'object'
    if (holdsPlaces) sequence.places = value.map(placeIn)
    if (PIN_COUNT.test(name) && typeof value === 'number') {
      sequence.facts.set(`${name} count`, { name, text: String(value), line: 1, unit: 'Entry' })
    }
  }
  const threads = Array.isArray(json) ? [json] : fields.filter(([name]) => THREADS.test(name)).map(([, value]) => value)
  if (threads.some((list) => addThreads(list, sequence))) return sequence
  const steps = Array.isArray(json) ? json : stepsAmong(fields)
  if (!steps) {
    throw new InputError(
      `This JSON is not a design file, and has no list of pins among ${excerpt(Object.keys(Object(json)).slice(0, 9).join(', '))}. Give the pins in winding order as "sequence".`,
    )
  }
  addSteps(steps, sequence)
  return sequence
}
