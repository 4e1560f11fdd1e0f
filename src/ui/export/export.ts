import { fileStemFor } from '../base/file-names'
import type { Activity } from '../base/use-activity'
import type { Described } from '../workers/file-tasks'
import { fileWorker, pdfWorker } from '../workers/workers'

/** The browser reads the file some time after the click. */
const KEEP_URL_MS = 60_000

interface Format {
  label: string
  ending: string
  type: string
  write(described: Described): Promise<string | Uint8Array>
}

export const FORMATS = {
  pdf: { label: 'PDF', ending: ' guide.pdf', type: 'application/pdf', write: (it) => pdfWorker.call('renderPdf', it) },
  design: {
    label: 'Design file',
    ending: '.json',
    type: 'application/json',
    write: ({ design }) => fileWorker.call('writeDesignFile', design),
  },
  svg: { label: 'SVG', ending: '.svg', type: 'image/svg+xml', write: (it) => fileWorker.call('writeSvg', it.design) },
  png: { label: 'PNG', ending: '.png', type: 'image/png', write: (it) => fileWorker.call('writePng', it.design) },
  text: { label: 'Text', ending: '.txt', type: 'text/plain', write: (it) => fileWorker.call('writeText', it) },
  csv: { label: 'CSV', ending: '.csv', type: 'text/csv', write: (it) => fileWorker.call('writeCsv', it) },
} satisfies Record<string, Format>

export type FormatName = keyof typeof FORMATS

/** Gives what to export at the moment of the click, and anything that the user should know about it. */
export type ExportSource = (report: (fraction: number) => void) => Promise<Described & { caveat?: string }>

function download(name: string, file: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name })
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS)
}

export function exportAs(formatName: FormatName, source: ExportSource, { run, notify }: Activity): Promise<void> {
  const { label, ending, type, write }: Format = FORMATS[formatName]
  return run(`Exporting ${label}…`, async (report) => {
    const { design, guideOptions, caveat } = await source(report)
    const name = fileStemFor(design.title) + ending
    download(name, new Blob([(await write({ design, guideOptions })) as BlobPart], { type }))
    notify(caveat ? 'warning' : 'news', `Exported “${name}”. ${caveat ?? ''}`.trim())
  })
}
