// Sorts the lines of a sequence file, from any tool, into facts, runs, pins and other text.
import { encodedToHex } from '../color/color'
import { readCsvRow } from './csv-cells'
import { looksLikeDate, looksLikePins, refuseAmbiguousList, splitList, type ListLine } from './scan-list'
import { stepOrderChecker, tableUnder, type RowReader } from './scan-table'
import { refuseLine, refuseTooLong, ScannedSequence, type Located } from './scanned-sequence'

/** Longer than the longest sequence written on one line. */
const LONGEST_LINE = 1_000_000
const MOST_FACTS = 5000

const FACT_NAME = [
  'format|title|shape|board|board colou?r|numbering|steps|diameter_mm|nail diameter|shadow|rim pins|outline pins',
  '(?:total |number of )?(?:pins|nails|lines)|(?:pin|nail) count',
  'thread \\d{1,3}(?: colou?r| thickness)?',
  'pin [a-z\\d]{1,9} at',
].join('|')
const FACT = new RegExp(`^["\\s,;]{0,9}(#?) ?(${FACT_NAME})"? {0,9}([:=,;\\t|])`, 'i')
const RUN = /^run \d+: ?thread (\d+)/i
const THREAD_COLOR = /^thread: ?\[([^\]]*)\]$/i
const NEXT_PIN = /^string ?#(\d+) ?(?:->|→) ?next pin: ?(.*)$/i
const SPREADSHEET_ERROR = /^#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!)/
const LIST_LABEL = /^(?:pin |nail )?sequence ?:/i
const HAS_LIST_LABEL = /^[ \t",;]{0,9}(?:pin\s|nail\s)?sequence\s?:/im

/** A line without the quotes and empty cells that a spreadsheet puts round it. */
function unpadded(text: string): string {
  const isPadding = (at: number): boolean => /[\s,;"|]/.test(text[at])
  let [start, end] = [0, text.length]
  while (start < end && isPadding(start)) start++
  while (start < end && isPadding(end - 1)) end--
  return text.slice(start, end).replace(/\s+/g, ' ')
}

function colorOf(thread: Located, channelList: string): string {
  const channels = channelList
    .split(/[,;\s]+/)
    .filter(Boolean)
    .map(Number)
  const rgb = channels.slice(0, 3)
  const areShares = rgb.every((value) => value <= 1) && !rgb.every(Number.isInteger)
  if (rgb.length < 3 || channels.length > 4 || areShares || !channels.every((value) => value >= 0 && value <= 255)) {
    refuseLine(thread, 'is not a colour. Give red, green and blue from 0 to 255.')
  }
  return encodedToHex(channels[0] / 255, channels[1] / 255, channels[2] / 255)
}

class Scanner {
  readonly sequence = new ScannedSequence()
  private readRow: RowReader | null = null
  private readonly checkStep = stepOrderChecker()
  private readonly listLines: ListLine[] = []

  /** Where a label says that the pins start, no words above it are taken for them. */
  constructor(private awaitsLabel: boolean) {}

  scan(raw: Located): void {
    const bare = { text: unpadded(raw.text), line: raw.line }
    if (/^[[\]]?$/.test(bare.text) || /^sep=.?$/i.test(bare.text) || this.scanFact(raw)) return
    if (!this.readRow && this.sequence.runs.length === 0) {
      this.readRow = tableUnder(raw, this.sequence)
      if (this.readRow) return
    }
    if (SPREADSHEET_ERROR.test(bare.text)) refuseLine(bare, 'holds a spreadsheet error. Correct the cell.')
    if (/^(#|\/\/)/.test(bare.text)) return this.sequence.addRemark(bare)
    if (this.readRow && /\d/.test(bare.text)) {
      this.sequence.layout = 'table'
      this.readRow(raw)
    } else if (!this.scanWorded(bare)) {
      this.scanList(raw, bare)
    }
  }

  finish(): ScannedSequence {
    const { title } = this.sequence
    if (title && /^steps?$/i.test(title.text) && this.sequence.layout === 'column') {
      refuseLine(title, 'could head step numbers, not pins. If these are pins, call the column “pin”.')
    }
    refuseAmbiguousList(this.listLines)
    return this.sequence
  }

  private scanFact({ text, line }: Located): boolean {
    const match = FACT.exec(text.slice(0, 100).replace(/\p{Zs}/gu, ' '))
    if (!match) return false
    const [start, hash, written, separator] = match
    const isCell = !':='.includes(separator)
    if (isCell && !hash && !/\d/.test(text)) return false
    const name = written.toLowerCase().replace('color', 'colour')
    const cells = isCell ? readCsvRow(text, separator).filter(Boolean).slice(1) : [text.slice(start.length).trim()]
    const list = splitList({ text: cells.join(', '), line })
    // “Pins: 0, 127, 22” is the list itself.
    if (/^(pins|nails)$/.test(name) && list.items.length > 2 && looksLikePins(list)) {
      this.addList(list)
      return true
    }
    const { facts } = this.sequence
    const [cell = ''] = cells
    const value = { text: /^(title|thread \d+)$/.test(name) ? cell : unpadded(cell), line, name: written }
    const earlier = facts.get(name)
    if (earlier && earlier.text !== value.text)
      refuseLine({ text, line }, `contradicts line ${earlier.line}. Keep one.`)
    if (facts.size < MOST_FACTS) facts.set(name, value)
    this.sequence.addRemark({ text, line })
    return true
  }

  private scanWorded(bare: Located): boolean {
    const { sequence } = this
    const { text, line } = bare
    const [run, color, nextPin] = [RUN, THREAD_COLOR, NEXT_PIN].map((pattern) => pattern.exec(text))
    if (run) {
      sequence.layout = 'runs'
      sequence.startRun({ text: run[1], line })
    } else if (color) {
      sequence.layout = 'colours'
      sequence.startRun({ text: colorOf(bare, color[1]), line })
    } else if (nextPin) {
      sequence.layout = 'next pin'
      this.checkStep({ text: nextPin[1], line })
      sequence.addPin({ text: nextPin[2], line, rim: false })
    }
    return Boolean(run ?? color ?? nextPin)
  }

  private scanList(raw: Located, bare: Located): void {
    const { sequence } = this
    const label = LIST_LABEL.exec(bare.text)
    if (label && this.listLines.length > 0)
      refuseLine(this.listLines[0], 'stands above the start of the sequence. Remove it.')
    if (label) this.awaitsLabel = false
    const text = label
      ? bare.text.slice(label[0].length)
      : /^[,;]|[,;]{2}$/.test(raw.text)
        ? bare.text
        : raw.text.trim()
    const list = splitList({ text, line: raw.line })
    if (list.items.length === 0) return
    const hasBegun = sequence.runs.length > 0
    const isWords = !hasBegun && ((this.awaitsLabel && /\p{L}/u.test(text)) || looksLikeDate(list))
    if ((looksLikePins(list) && !isWords) || (hasBegun && /^\(?[a-z]?\d/i.test(list.items[0]))) this.addList(list)
    else if (hasBegun) sequence.footer ??= bare
    else if (!sequence.title && /[\p{L}\p{N}]/u.test(text)) sequence.title = bare
    else if (!this.awaitsLabel && /\d/.test(text)) sequence.preamble ??= bare
  }

  private addList(list: ListLine): void {
    const { sequence } = this
    const isOurs = sequence.layout === 'runs'
    sequence.layout ??= list.separator
    if (!isOurs) this.listLines.push(list)
    for (const item of list.items) {
      const rim = isOurs && item.startsWith('(') && item.endsWith(')')
      // A full turn follows from where the pins stand, so its star says nothing new.
      const text = isOurs ? item.replace(/\*$/, '') : item
      sequence.addPin({ text: rim ? item.slice(1, -1) : text, line: list.line, rim })
    }
  }
}

export function scanSequence(text: string): ScannedSequence {
  const scanner = new Scanner(HAS_LIST_LABEL.test(text))
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start)
    const end = found < 0 ? text.length : found
    if (end - start > LONGEST_LINE) refuseTooLong(line)
    // Invisible characters come along with text copied from a web page.
    if (end > start) scanner.scan({ text: text.slice(start, end).replace(/^[\ufeff\u200b]+/, ''), line })
    start = end + 1
  }
  return scanner.finish()
}
