import { validateDesign } from '../design/design-schema'
import { InputError } from '../base/input-error'
import { LIMITS } from '../base/limits'
import { chordsOf } from '../winding/steps'
import { decodeText } from './decode-text'
import type { Imported, ImportOptions } from './import-options'
import { readDesignFile } from './read-design-file'
import { readOtherSequence } from './read-other-sequence'
import { isOwnSequence, readOwnSequence } from './read-own-sequence'
import { scanSequence } from './scan-sequence'
import { excerpt, refuseLine, type SequenceLayout } from './scanned-sequence'

export type { ImportOptions }

/** Also under a comment, so that the message is about the JSON and not about pins. */
const JSON_START = /^\s*(\/\/.*\n\s*)?\{\s*(["'}]|format\b|$)/

const LAYOUT_NAMES: Record<SequenceLayout, string> = {
  commas: 'list of pins',
  spaces: 'list of pins with spaces',
  dashes: 'list of pins with dashes',
  arrows: 'list of pins with arrows',
  column: 'column of pins',
  table: 'table of steps',
  'next pin': 'list of “next pin” lines',
  colours: 'list of pins by thread colour',
  runs: 'String Art sequence',
}

/** Call it with a file's size before reading the file. */
export function checkImportSize(bytes: number): void {
  if (bytes <= LIMITS.maxImportBytes) return
  const megabytes = Math.ceil(bytes / 1e5) / 10
  throw new InputError(
    `The file is ${megabytes} MB, and the limit for a design or sequence is ${LIMITS.maxImportBytes / 1e6} MB. Choose a smaller one.`,
  )
}

function readSequence(text: string, options: ImportOptions): Imported {
  const sequence = scanSequence(text)
  if (sequence.layout === null) {
    if (sequence.title)
      refuseLine(sequence.title, 'is not a list of pins, and none follows. Write them like “0, 127, 22”.')
    throw new InputError('There are no pins in this. Give a design file, or pin numbers like “0, 127, 22”.')
  }
  const selfContained = isOwnSequence(sequence)
  const read = selfContained ? readOwnSequence(sequence) : readOtherSequence(sequence, options)
  if (sequence.footer) {
    const { line, text } = sequence.footer
    read.warnings.push({
      code: 'import-footer',
      message: `Line ${line}: ${excerpt(text)} holds no pins, and was passed over.`,
    })
  }
  return { ...read, layout: LAYOUT_NAMES[selfContained ? 'runs' : sequence.layout], selfContained }
}

/** Reads a design file, our own text or CSV, or another tool's sequence. Anything else throws an `InputError`. */
export function importDesign(input: Uint8Array | string, options: ImportOptions): Imported {
  checkImportSize(input.length)
  const { text, guessed } = decodeText(input)
  const imported: Imported = JSON_START.test(text)
    ? { ...readDesignFile(text), layout: 'design file', selfContained: true }
    : readSequence(text, options)
  const design = validateDesign(imported.design)
  if (chordsOf(design).length === 0) throw new InputError('There is nothing to wind: no line joins two pins. Add some.')
  if (guessed) {
    const message =
      'The file is not Unicode, and was read as Western European text. If a name looks wrong, save it as UTF-8.'
    imported.warnings.push({ code: 'import-encoding', message })
  }
  return { ...imported, design }
}
