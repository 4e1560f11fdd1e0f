import type { Answer, Call, Tasks } from './serve'
import { startWorker } from './start-worker'

/** A Worker that runs out of memory raises no event, so one that is silent for this long is taken for dead. */
const LONGEST_SILENCE_MS = 90_000
const DIED = 'The background work stopped unexpectedly. Try again.'

type InputOf<Task extends Tasks[string]> = Parameters<Task>[0]
type ProgressOf<Task extends Tasks[string]> = Parameters<Task>[1] extends (progress: infer P) => void ? P : never

interface OpenCall {
  resolve(output: unknown): void
  reject(error: Error): void
  onProgress?: (progress: never) => void
}

/** Calls a Worker's tasks. The Worker starts at the first call, and again at the next one after it has ended. */
export class TaskWorker<Offered extends Tasks> {
  private worker: Worker | null = null
  private readonly openCalls = new Map<number, OpenCall>()
  private lastId = 0
  private watchdog: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly script: string) {}

  /** Stands for the Worker that is running, so that a caller can tell whether what it left there is gone. */
  get life(): object | null {
    return this.worker
  }

  warmUp(): void {
    try {
      this.worker ??= this.start()
    } catch {
      // The first call tries again, and has someone to tell.
    }
  }

  call<Name extends keyof Offered & string>(
    name: Name,
    input: InputOf<Offered[Name]>,
    onProgress?: (progress: ProgressOf<Offered[Name]>) => void,
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    return new Promise((resolve, reject) => {
      const call: Call = { id: ++this.lastId, name, input }
      this.worker ??= this.start()
      this.worker.postMessage(call)
      this.openCalls.set(call.id, { resolve, reject, onProgress })
      if (this.openCalls.size === 1) this.watch()
    })
  }

  /** Stops whatever the Worker is doing and frees its memory. Open calls reject. */
  end(): void {
    clearTimeout(this.watchdog)
    this.worker?.terminate()
    this.worker = null
    for (const { reject } of this.openCalls.values()) reject(new Error(DIED))
    this.openCalls.clear()
  }

  private start(): Worker {
    const worker = startWorker(this.script)
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.receive(data)
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault()
      if (worker === this.worker) this.end()
    }
    return worker
  }

  private receive(answer: Answer): void {
    const call = this.openCalls.get(answer.id)
    if (!('progress' in answer)) this.openCalls.delete(answer.id)
    this.watch()
    if ('progress' in answer) call?.onProgress?.(answer.progress as never)
    else if ('error' in answer) call?.reject(new Error(answer.error))
    else call?.resolve(answer.output)
  }

  private watch(): void {
    clearTimeout(this.watchdog)
    if (this.openCalls.size > 0) this.watchdog = setTimeout(() => this.end(), LONGEST_SILENCE_MS)
  }
}
