import { vi } from 'vitest'
import { run } from '../../src/cli/run'

export const NO_MODELS = '--framing none --face-emphasis 0 --background keep'

/** The command line in this process, which spares each test the loading of the bundle. */
export async function runIn(folder: string, args: string[]) {
  const printed = { stdout: '', stderr: '' }
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((line) => (printed.stdout += `${line}\n`)),
    vi.spyOn(console, 'error').mockImplementation((line) => (printed.stderr += `${line}\n`)),
    // It would keep Ctrl-C from ending the tests.
    vi.spyOn(process, 'on').mockReturnThis(),
  ]
  const home = process.cwd()
  process.chdir(folder)
  try {
    const status = await run(args)
    return { status, ...printed }
  } finally {
    process.chdir(home)
    for (const spy of spies) spy.mockRestore()
  }
}
