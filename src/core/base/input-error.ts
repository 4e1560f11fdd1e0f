/** A refusal of bad input. Its message is one line for the user that names the cause and the remedy. */
export class InputError extends Error {
  override name = 'InputError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
