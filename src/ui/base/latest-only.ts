/** Runs `work` one at a time. Of the inputs that arrive meanwhile only the last is kept. `work` must not reject. */
export function latestOnly<Input>(work: (input: Input) => Promise<unknown>): (input: Input) => void {
  let waiting: { input: Input } | null = null
  let isWorking = false
  return async (input) => {
    waiting = { input }
    if (isWorking) return
    isWorking = true
    while (waiting) {
      const next = waiting.input
      waiting = null
      await work(next)
    }
    isWorking = false
  }
}
