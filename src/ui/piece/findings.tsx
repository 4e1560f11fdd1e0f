import type { JSX } from 'preact'
import { describeMissingPins } from '../../core/canvas/read/describe-changes'
import type { PieceReading, Stray } from '../../core/canvas/reading'
import { countOf, formatCount } from '../../core/base/quantities'
import { messageOf } from '../../core/base/input-error'
import type { Numbering } from '../../core/settings/guide-options'
import { LinkButton } from '../controls/buttons'
import { Callout } from '../controls/callout'
import { askMain } from '../base/main-thread'
import { usePanel } from '../view/panel-context'

/** A longer list would bury the controls under it. */
const MOST_LISTED = 20

export function Changes({ reading }: { reading: PieceReading }): JSX.Element | null {
  const { edited, missingPins, design, guideOptions } = reading
  // Missing pins are told beside their remedy.
  const aboutPins = missingPins.length > 0 && describeMissingPins(missingPins, design, guideOptions.numbering)
  const changes = reading.changes.filter((change) => change !== aboutPins)
  if (changes.length === 0) return edited ? null : <Callout tone="good">The lines are as they were added.</Callout>
  return (
    <Callout tone="info">
      {edited && <h2>Edited on the canvas</h2>}
      <ul class="bullets" aria-label="Changes">
        {changes.map((change) => (
          <li>{change}</li>
        ))}
      </ul>
    </Callout>
  )
}

export function Strays({ strays }: { strays: Stray[] }): JSX.Element | null {
  const { notify } = usePanel().activity
  if (strays.length === 0) return null
  const select = (chosen: Stray[]): void => {
    const ids = [...new Set(chosen.map(({ nodeId }) => nodeId))]
    askMain('selectNodes', { ids }).catch((error) => notify('error', messageOf(error)))
  }
  return (
    <Callout tone="warning">
      <h2>Not in the guide</h2>
      <ul class="strays" aria-label="Not in the guide">
        {strays.slice(0, MOST_LISTED).map((stray) => (
          <li>
            <span>
              “{stray.name}” {stray.reason.replace(/^./, (first) => first.toLowerCase())}
            </span>{' '}
            <LinkButton label={`Select ${stray.name}`} onClick={() => select([stray])}>
              Select
            </LinkButton>
          </li>
        ))}
      </ul>
      {strays.length > MOST_LISTED && <p>And {formatCount(strays.length - MOST_LISTED)} more.</p>}
      {strays.length > 1 && <LinkButton onClick={() => select(strays)}>Select all of them</LinkButton>}
    </Callout>
  )
}

interface MissingPinsProps {
  reading: PieceReading
  numbering: Numbering
  onSolve(): void
}

export function MissingPins({ reading, numbering, onSolve }: MissingPinsProps): JSX.Element | null {
  const { missingPins, remainingFrame, design, recipe } = reading
  if (missingPins.length === 0) return null
  const obstacle = recipe
    ? 'Too few pins remain to solve again.'
    : 'An imported piece has no photo to solve again from.'
  return (
    <Callout tone="warning">
      <p>{describeMissingPins(missingPins, design, numbering)}</p>
      {remainingFrame && recipe ? (
        <LinkButton onClick={onSolve}>
          Solve again for the remaining {countOf(remainingFrame.pins.length, 'pin')}
        </LinkButton>
      ) : (
        <p>{obstacle} Undo the deletion.</p>
      )}
    </Callout>
  )
}
