import { messageOf } from '../../core/base/input-error'

/** What a Worker offers, by name. A task may report on its way. */
export type Tasks = Record<string, (input: never, report: (progress: unknown) => void) => unknown>

export interface Call {
  id: number
  name: string
  input: unknown
}

export type Answer = { id: number } & ({ progress: unknown } | { output: unknown } | { error: string })

/** The Worker's half of `TaskWorker`. */
export function serve(tasks: Tasks): void {
  self.onmessage = async ({ data: { id, name, input } }: MessageEvent<Call>) => {
    const answer = (message: Answer, transfer: Transferable[] = []): void => self.postMessage(message, { transfer })
    try {
      const output = await tasks[name](input as never, (progress) => answer({ id, progress }))
      answer({ id, output }, output instanceof ImageBitmap ? [output] : [])
    } catch (error) {
      answer({ id, error: messageOf(error) })
    }
  }
}
