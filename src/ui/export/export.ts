import type { Described } from '../../core/outputs/described'
import { OUTPUTS, type OutputName } from '../../core/outputs/outputs'
import { fileStemFor } from '../base/file-names'
import type { Activity } from '../base/use-activity'
import { fileWorker, pdfWorker } from '../workers/workers'

/** The browser reads the file some time after the click. */
const KEEP_URL_MS = 60_000

function write(name: OutputName, described: Described): Promise<string | Uint8Array> {
  if (name === 'pdf') return pdfWorker.call('renderPdf', described)
  if (name === 'png') return fileWorker.call('writePng', described.design)
  return fileWorker.call('writeTextOutput', [name, described])
}

/** Gives what to export at the moment of the click, and anything that the user should know about it. */
export type ExportSource = (report: (fraction: number) => void) => Promise<Described & { caveat?: string }>

function download(name: string, file: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name })
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS)
}

export function exportAs(output: OutputName, source: ExportSource, { run, notify }: Activity): Promise<void> {
  const { label, ending, mediaType: type } = OUTPUTS[output]
  return run(`Exporting ${label}…`, async (report) => {
    const { design, guideOptions, caveat } = await source(report)
    const name = fileStemFor(design.title) + ending
    download(name, new Blob([(await write(output, { design, guideOptions })) as BlobPart], { type }))
    notify(caveat ? 'warning' : 'news', `Exported “${name}”. ${caveat ?? ''}`.trim())
  })
}
