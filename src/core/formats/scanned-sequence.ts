// A sequence file as it is written, before its pins are given a meaning. Everything keeps its line, for messages.
import { InputError } from '../base/input-error'
import { LIMITS } from '../base/limits'

export interface Located {
  text: string
  line: number
}

export interface Fact extends Located {
  /** As it is written. */
  name: string
}

export interface ScannedPin extends Located {
  rim: boolean
}

export interface ScannedRun {
  /** A thread's number in our own files, a `#rrggbb` colour in others', or empty. */
  thread: Located
  pins: ScannedPin[]
}

export type SequenceLayout =
  'commas' | 'spaces' | 'dashes' | 'arrows' | 'column' | 'table' | 'next pin' | 'colours' | 'runs'

export class ScannedSequence {
  layout: SequenceLayout | null = null
  readonly runs: ScannedRun[] = []
  /** By lower-case name. */
  readonly facts = new Map<string, Fact>()
  /** The first line of other text above the pins, and the first below them. */
  title: Located | null = null
  footer: Located | null = null
  /** The first line of words and numbers between the title and the pins. */
  preamble: Located | null = null
  /** The first comment or fact with pins of one run on both sides of it. It may have been meant to start another. */
  interruption: Located | null = null
  private remark: Located | null = null
  private pinsRead = 0

  addRemark(remark: Located): void {
    if (this.runs.at(-1)?.pins.length) this.remark ??= remark
  }

  startRun(thread: Located): void {
    this.count(thread.line)
    this.remark = null
    this.runs.push({ thread, pins: [] })
  }

  addPin(pin: ScannedPin): void {
    if (this.footer) refuseLine(this.footer, 'is not a list of pins, but stands among them. Remove it or correct it.')
    if (this.runs.length === 0) this.startRun({ text: '', line: pin.line })
    this.count(pin.line)
    this.interruption ??= this.remark
    this.runs[this.runs.length - 1].pins.push(pin)
  }

  /** Stops a huge file early. The limit itself is checked on the design. */
  private count(line: number): void {
    if (++this.pinsRead > 6 * LIMITS.maxLines) refuseTooLong(line)
  }
}

export function refuseTooLong(line: number): never {
  throw new InputError(`Line ${line}: the sequence is longer than the limit of ${LIMITS.maxLines} lines. Shorten it.`)
}

/** A short piece of the user's text that is safe to show in a one-line message. */
export function excerpt(text: string): string {
  return `“${text.slice(0, 40).replace(/[\p{C}\s]/gu, ' ')}${text.length > 40 ? '…' : ''}”`
}

export function refuseLine({ text, line }: Located, problem: string): never {
  throw new InputError(`Line ${line}: ${excerpt(text)} ${problem}`)
}
