// The guide is a third of what follows a solve, so a second core loads its code meanwhile and then writes it.
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { parentPort, Worker } from 'node:worker_threads'
import type { Described } from '../core/outputs/described'

export type WritePdf = (described: Described) => Promise<Uint8Array>

const loadRenderer = (): Promise<typeof import('../core/guide/pdf/render-pdf')> =>
  import('../core/guide/pdf/render-pdf')

export async function writePdfHere({ design, guideOptions }: Described): Promise<Uint8Array> {
  return (await loadRenderer()).renderPdf(design, guideOptions)
}

/** The thread runs the command line's own file, which calls this. */
export async function servePdf(): Promise<void> {
  const [[described]] = await Promise.all([once(parentPort!, 'message'), loadRenderer()])
  parentPort!.postMessage(await writePdfHere(described))
}

/** For one guide. If the thread fails for any reason the work is done here, where a real fault shows as it is. */
export function startPdfThread(): WritePdf {
  if (availableParallelism() < 2) return writePdfHere
  const thread = new Worker(new URL(import.meta.url))
  const answer = new Promise<Uint8Array | null>((resolve) => {
    thread.once('message', resolve)
    for (const failure of ['error', 'exit']) thread.once(failure, () => resolve(null))
  })
  // A refusal must not wait for it.
  thread.unref()
  return async (described) => {
    thread.ref()
    thread.postMessage(described)
    return (await answer) ?? writePdfHere(described)
  }
}
