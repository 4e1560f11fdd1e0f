// Every file that a design can be exported as. The panel and the command line both go by this table.

export interface Output {
  label: string
  /** What it is for, in a few words. */
  purpose: string
  /** Its name on the command line. */
  fileName: string
  /** In the panel, what follows the piece's title in its name. */
  ending: string
  mediaType: string
  /** The command line writes it only with this flag. */
  flag?: string
}

const TABLE = {
  design: {
    label: 'Design file',
    purpose: 'the whole design, to import again later',
    fileName: 'design.json',
    ending: '.json',
    mediaType: 'application/json',
  },
  svg: {
    label: 'SVG',
    purpose: 'vector lines, in millimetres',
    fileName: 'art.svg',
    ending: '.svg',
    mediaType: 'image/svg+xml',
  },
  pdf: {
    label: 'PDF',
    purpose: 'the guide, to print',
    fileName: 'guide.pdf',
    ending: ' guide.pdf',
    mediaType: 'application/pdf',
  },
  text: {
    label: 'Text',
    purpose: 'the pins in order',
    fileName: 'sequence.txt',
    ending: '.txt',
    mediaType: 'text/plain',
  },
  csv: {
    label: 'CSV',
    purpose: 'the steps, for a spreadsheet',
    fileName: 'sequence.csv',
    ending: '.csv',
    mediaType: 'text/csv',
    flag: 'csv',
  },
  png: {
    label: 'PNG',
    purpose: 'the piece as it will look',
    fileName: 'art.png',
    ending: '.png',
    mediaType: 'image/png',
    flag: 'png',
  },
} satisfies Record<string, Output>

export type OutputName = keyof typeof TABLE

export const OUTPUTS: Record<OutputName, Output> = TABLE
export const OUTPUT_NAMES = Object.keys(TABLE) as OutputName[]
