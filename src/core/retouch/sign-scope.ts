import { InputError } from '../base/input-error'
import type { Design } from '../design/design'
import type { Scope } from './scope'

export function signScope(design: Design): Scope {
  throw new InputError(
    `${design.title ?? 'A sign'} is filled evenly, so it cannot be retouched. Change its density, or edit its lines.`,
  )
}
