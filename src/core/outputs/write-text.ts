// Apart from the table, so that a list of the formats does not bring every writer into its bundle.
import { writeDesignFile } from '../formats/design-file'
import { writeSequenceCsv } from '../formats/sequence-csv'
import { writeSequenceText } from '../formats/sequence-text'
import { writeSvg } from '../formats/svg'
import type { Described } from './described'
import type { OutputName } from './outputs'

/** Each front end loads the PDF's fonts and encodes a PNG in its own way. */
export type TextOutputName = Exclude<OutputName, 'pdf' | 'png'>

const WRITERS: Record<TextOutputName, (described: Described) => string> = {
  design: ({ design }) => writeDesignFile(design),
  svg: ({ design }) => writeSvg(design),
  text: ({ design, guideOptions }) => writeSequenceText(design, guideOptions.numbering),
  csv: ({ design, guideOptions }) => writeSequenceCsv(design, guideOptions.numbering),
}

export function writeTextOutput(name: TextOutputName, described: Described): string {
  return WRITERS[name](described)
}
