import type { JSX } from 'preact'
import { nameWarnings } from '../../core/guide/names'
import { Warnings } from '../controls/callout'
import type { Work } from './use-work'

/** What to know before buying wood, each with its cure. */
export function Verdict({ work: { solve, title, adopt } }: { work: Work }): JSX.Element {
  const warnings = [...solve.warnings, ...nameWarnings([title])]
  return <Warnings warnings={warnings} onCure={adopt} isOutdated={solve.state !== 'done'} />
}
