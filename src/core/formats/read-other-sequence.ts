// Another tool's sequence gives pins and little else. What it leaves out is assumed, and every assumption is said.
import { clamp } from '../base/clamp'
import { HEX_COLOR } from '../color/color'
import { anchorFor, nameColor } from '../color/primaries'
import { makeDesignOnFrame, mounted, type Design, type Thread } from '../design/design'
import { circleFrame } from '../frame/frame'
import { formatLength, formatThickness } from '../base/quantities'
import type { Warning } from '../job/job'
import { LIMITS } from '../base/limits'
import { numberIn, parseOrRefuse, readTypedNumber } from '../settings/fields'
import { RANGES, type Settings } from '../settings/settings'
import { stepsOf } from '../winding/steps'
import { FIRST_PIN_PLACES, type ImportOptions } from './import-options'
import { checkStatedSteps, readPinCount, resolveRuns } from './resolve-runs'
import { excerpt, refuseLine, type Located, type ScannedSequence, type SequenceLayout } from './scanned-sequence'

type Orientation = Pick<ImportOptions, 'firstPin' | 'direction'>
type Note = (code: string, message: string) => void

/** Only layouts that one tool alone writes. Anyone might write commas or spaces, so those get a hint instead. */
const KNOWN_ORIENTATIONS: Partial<Record<SequenceLayout, Orientation>> = {
  dashes: { firstPin: 'left' },
  'next pin': { direction: 'anticlockwise' },
}
const HINTS: Partial<Record<SequenceLayout, string>> = {
  commas: ' Lists with commas often start at the right.',
  spaces: ' Lists with spaces often start at the right and run anticlockwise.',
}

function numberOf(pin: Located): number {
  return /^\d{1,9}([.,]0{1,2})?$/.test(pin.text)
    ? parseInt(pin.text, 10)
    : refuseLine(pin, 'is not a pin number. Correct it.')
}

function statedPinCount({ facts }: ScannedSequence, asked: number | undefined): number | undefined {
  let count = asked === undefined ? undefined : parseOrRefuse(numberIn(RANGES.pins), asked)
  for (const [name, fact] of facts) {
    if (!/(pins|nails|count)$/.test(name)) continue
    if (count !== undefined && count !== readPinCount(fact)) {
      refuseLine(fact, `is the file's number of pins, but ${count} was given too. Correct one of them.`)
    }
    count = readPinCount(fact)
  }
  return count
}

function countPins(sequence: ScannedSequence, options: ImportOptions, note: Note): { count: number; from: number } {
  const numbers = sequence.runs.flatMap(({ pins }) => pins.map(numberOf))
  const used = new Set(numbers)
  const highest = numbers.reduce((a, b) => Math.max(a, b), 0)
  const stated = statedPinCount(sequence, options.pins)
  // A sequence that visits most pins up to its highest very likely shows the whole board.
  const showsBoard = used.size > 0.75 * highest && highest >= LIMITS.minPins - 1
  const seemsFrom1 = stated === undefined && showsBoard && !used.has(0) && used.has(1)
  const from = options.countFrom ?? (seemsFrom1 ? 1 : 0)
  if (options.countFrom === undefined && !used.has(0)) {
    note(
      'count-from',
      `The sequence has no pin 0, and was taken to count from ${from}. If it counts from ${1 - from}, say so.`,
    )
  }
  if (stated !== undefined) return { count: stated, from }
  const needed = clamp(highest + 1 - from, LIMITS.minPins, LIMITS.maxPins)
  const count = showsBoard ? needed : Math.max(needed, options.settings.pins)
  note(
    'pin-count',
    `The file does not say how many pins there are. Its highest is ${highest}, and ${count} were assumed. If that is wrong, give the number of pins.`,
  )
  return { count, from }
}

/** What was assumed of the two things that turn or mirror a picture, if the user has not given both. */
function describeDoubt(given: Orientation, firstPin: string, direction: string): string | null {
  if (given.firstPin && given.direction) return null
  if (given.firstPin)
    return `The numbers were taken to run ${direction}. If the picture is mirrored, set the direction.`
  const place = `The first pin was taken to be at the ${firstPin}`
  if (given.direction) return `${place}. If the picture is turned, set the first pin's place.`
  return `${place}, with the numbers running ${direction}. If the picture is turned or mirrored, set the first pin's place and the direction.`
}

/** From the file's pins, counted from 0, to ours: from the top, clockwise. */
function renumbering(
  sequence: ScannedSequence,
  options: Orientation,
  count: number,
  note: Note,
): (pin: number) => number {
  const layout = sequence.layout ?? 'column'
  const known = KNOWN_ORIENTATIONS[layout]
  const firstPin = options.firstPin ?? known?.firstPin ?? 'top'
  const direction = options.direction ?? known?.direction ?? 'clockwise'
  const offset = Math.round((FIRST_PIN_PLACES.indexOf(firstPin) * count) / 4)
  const doubt = describeDoubt(options, firstPin, direction)
  // The one tool that writes this table numbers its pins as we do.
  const isCertain = layout === 'table' && sequence.facts.has('nails') && sequence.facts.has('diameter_mm')
  if (doubt && !isCertain) note('orientation', doubt + (HINTS[layout] ?? ''))
  if (offset !== 0 || direction !== 'clockwise') {
    note(
      'renumbered',
      `The pins are renumbered clockwise from the top, to keep the picture upright: the file's first pin is now pin ${offset}, counting from 0. Wind from the guide, not from the file.`,
    )
  }
  return (pin) => (offset + (direction === 'clockwise' ? pin : count - pin)) % count
}

function boardSizeMm({ facts }: ScannedSequence, settings: Settings, note: Note): number {
  const stated = facts.get('diameter_mm')
  const mm = stated ? readTypedNumber(stated.text.slice(0, 40)) : settings.boardMm
  const { min, max } = RANGES.boardMm
  if (stated && !(mm >= min && mm <= max))
    refuseLine(stated, `is not a board size from ${min} to ${max} mm. Correct it.`)
  const remedy = stated
    ? `For another board, change line ${stated.line}, which overrules the setting. For another thread, change that setting.`
    : 'For another board or thread, change those settings.'
  note(
    'board',
    `The sequence is set on a ${formatLength(mm, 'mm')} circle with ${formatThickness(settings.threadMm)} thread. ${remedy}`,
  )
  return mm
}

/** Names the lines that were not read as pins or as the start of a run, where they might have been meant so. */
function noteSkippedLines({ title, preamble, interruption }: ScannedSequence, note: Note): void {
  const noteLine = (code: string, { line, text }: Located, fate: string): void =>
    note(code, `Line ${line}: ${excerpt(text)} ${fate}`)
  if (title && /\d/.test(title.text)) noteLine('title', title, 'was read as a title, not as pins.')
  if (preamble) noteLine('preamble', preamble, 'stands above the pins, and was passed over.')
  if (!interruption) return
  if (/^\W*thread/i.test(interruption.text)) {
    refuseLine(interruption, 'seems to start another thread. Write it like “Thread: [255, 0, 0]”, or remove it.')
  }
  noteLine('interruption', interruption, 'was passed over, and the pins above and below it are joined as one run.')
}

/** A table with one pin to a row does not say whether a new thread starts at its first pin or at the one before. */
function noteThreadChange({ layout, runs }: ScannedSequence, note: Note): void {
  const changed = runs.find(({ thread, pins: [first, second] }, i) => {
    if (layout !== 'table' || i === 0 || first.line === second?.line) return false
    return thread.text !== runs[i - 1].thread.text && first.text !== runs[i - 1].pins.at(-1)?.text
  })
  if (!changed) return
  note(
    'thread-change',
    `Line ${changed.thread.line}: the thread changes, and was taken to be tied on at this pin, with no line from the pin before.`,
  )
}

function threadFinder(threads: Thread[], { palette, threadMm, boardColor }: Settings): (thread: Located) => number {
  const keys: string[] = []
  return (thread) => {
    if (keys.includes(thread.text)) return keys.indexOf(thread.text)
    if (keys.length === LIMITS.maxThreads)
      refuseLine(thread, `is one thread too many: the limit is ${LIMITS.maxThreads}.`)
    const color = thread.text.toLowerCase()
    const isColor = HEX_COLOR.test(color)
    if (!isColor && keys.length > 0) refuseLine(thread, 'is another thread, with no colour. Write it like “#1b5fc1”.')
    const swatch = isColor
      ? { name: nameColor(color), color }
      : palette?.length === 1
        ? palette[0]
        : anchorFor(boardColor)
    threads.push({ ...swatch, diameterMm: threadMm })
    return keys.push(thread.text) - 1
  }
}

export function readOtherSequence(
  sequence: ScannedSequence,
  options: ImportOptions,
): { design: Design; warnings: Warning[] } {
  const { settings } = options
  const notes: Warning[] = []
  const note: Note = (code, message) => notes.push({ code: `import-${code}`, message })
  const { count, from } = countPins(sequence, options, note)
  const renumber = renumbering(sequence, options, count, note)
  if (from === 1 && renumber(1) === 1 && renumber(0) === 0) {
    note(
      'numbering',
      'The file counts from 1. To keep its numbers, number the guide from 1 too: from 0, each is one lower.',
    )
  }
  const threads: Thread[] = []
  const { runs, warnings } = resolveRuns(sequence, {
    pinOf(pin) {
      const index = numberOf(pin) - from
      if (index >= 0 && index < count) return renumber(index)
      const remedy =
        index === count && from === 0 ? 'the number of pins, or say that they count from 1' : 'the number of pins'
      return refuseLine(pin, `is not among pins ${from} to ${count - 1 + from}. Correct it or ${remedy}.`)
    },
    threadOf: threadFinder(threads, settings),
  })
  const boardMm = boardSizeMm(sequence, settings, note)
  const design = mounted(makeDesignOnFrame(circleFrame(count, boardMm), settings.boardColor, threads, runs), settings)
  const title = sequence.facts.get('title') ?? sequence.title
  if (title && !/^(pins?|nails?)$/i.test(title.text)) design.title = title.text.slice(0, 200)
  noteSkippedLines(sequence, note)
  noteThreadChange(sequence, note)
  const statedLines = [...sequence.facts].find(([name]) => name.endsWith('lines'))?.[1]
  // Some tools count pins as lines.
  const miscount = checkStatedSteps(statedLines, stepsOf(design).length, 1)
  return { design, warnings: [...notes, ...warnings, ...miscount] }
}
