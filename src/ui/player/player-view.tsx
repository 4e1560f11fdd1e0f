import { Button, Checkbox } from '@create-figma-plugin/ui'
import type { JSX } from 'preact'
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks'
import type { PieceReading } from '../../core/canvas/reading'
import { pinLabel } from '../../core/frame/pin-label'
import { formatCount, formatHours } from '../../core/base/quantities'
import { pathsOf } from '../../core/winding/paths'
import { LinkButton } from '../controls/buttons'
import { Callout } from '../controls/callout'
import { NumberField } from '../controls/number-field'
import { usePanel } from '../view/panel-context'
import { NoPiece } from '../piece/no-piece'
import { guideOptionsOf, titleOf } from '../piece/piece-actions'
import { caveatOf } from '../reading/read-from-canvas'
import type { OpenPiece } from '../reading/use-piece'
import { PANEL_RANGES } from '../preferences/preferences'
import { Sidebar } from '../view/sidebar'
import { EmptyStage } from '../stage/empty-stage'
import { Stage } from '../stage/stage'
import { WoundLayer } from '../stage/wound-layer'
import { cueFor } from './cue'
import { canSpeak, hush, speak } from './speech'
import { StepCard } from './step-card'
import { StepLayer } from './step-layer'
import { usePlace } from './use-place'

/** Page Up and Page Down are what a presenter's clicker or a page-turning pedal sends. */
const KEY_MOVES: Record<string, number> = { ArrowRight: 1, PageDown: 1, ' ': 1, ArrowLeft: -1, PageUp: -1 }

/** The move that a key stands for, unless the control in focus has its own use for that key. */
function moveFor({
  key,
  target,
  repeat,
  defaultPrevented,
  ctrlKey,
  metaKey,
  altKey,
}: KeyboardEvent): number | undefined {
  // A foot that rests on a pedal must not skip steps.
  if (repeat && !key.startsWith('Arrow')) return undefined
  const ownsKey = (target as Element).matches?.(
    key === ' ' ? 'input, button:not([role=tab][aria-selected=true])' : 'input[type=text]',
  )
  return ownsKey || defaultPrevented || ctrlKey || metaKey || altKey ? undefined : KEY_MOVES[key]
}

/** After a jump the keys should step on from there, not move a caret. */
function leaveFieldOnEnter({ key, target }: KeyboardEvent): void {
  const field = target as HTMLElement
  if (key === 'Enter' && field.getAttribute('aria-invalid') !== 'true') field.blur()
}

function Player({ piece, reading }: { piece: OpenPiece; reading: PieceReading }): JSX.Element {
  const { preferences, remember } = usePanel()
  const { secondsPerStep, speak: isSpoken } = preferences.panel
  const { design } = reading
  const { numbering, linesPerHour } = guideOptionsOf(reading, piece)
  const steps = useMemo(() => pathsOf(design), [design])
  const [number, goTo] = usePlace(piece, reading, steps.length)
  const [isPlaying, setPlaying] = useState(false)
  const label = (pin: number): string => pinLabel(pin, design.pins.length, numbering)
  const step = steps.at(number - 1)
  const cue = step && cueFor(steps, number - 1, design, label)
  const isEditedSince = reading.place?.editedSince ?? false
  const caveat = caveatOf(reading)

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const move = moveFor(event)
      if (move === undefined) return
      event.preventDefault()
      // Stepping on would save a new place, and so clear a warning that someone at the board may not have seen.
      if (!isEditedSince) goTo(number + move)
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  })

  useEffect(() => {
    if (!isPlaying) return
    if (!step || isEditedSince) return setPlaying(false)
    const timer = setTimeout(() => {
      goTo(number + 1)
      // Knots and a new spool take longer than a step.
      if (step.endsRun) setPlaying(false)
    }, 1000 * secondsPerStep)
    return () => clearTimeout(timer)
  }, [isPlaying, step, secondsPerStep, isEditedSince])

  useEffect(() => {
    if (!isSpoken) return
    speak(cue?.spoken ?? 'Finished.')
    return hush
  }, [isSpoken, number, cue?.spoken])

  const stepsLeft = steps.length - number + 1
  const status = step
    ? `Step ${formatCount(number)} of ${formatCount(steps.length)} · ${formatHours(stepsLeft / linesPerHour)} to go`
    : `All ${formatCount(steps.length)} steps are wound`

  return (
    <>
      <Stage
        title={titleOf(reading)}
        board={design.board}
        status={<p>{status}</p>}
        tools={<p class="hint tip">Right arrow or Space: next · Left arrow: back</p>}
        ignoresArrows
      >
        {(scene) => (
          <>
            <WoundLayer design={design} scene={scene} stepCount={number - 1} />
            {step && <StepLayer design={design} step={step} scene={scene} label={label} />}
          </>
        )}
      </Stage>
      <Sidebar
        actions={
          <>
            <Button fullWidth secondary disabled={number === 1 || isEditedSince} onClick={() => goTo(number - 1)}>
              Back
            </Button>
            <Button fullWidth disabled={!step || isEditedSince} onClick={() => goTo(number + 1)}>
              Next
            </Button>
          </>
        }
      >
        <div class="stack front">
          {isEditedSince && (
            <Callout tone="warning">
              <p role="alert">
                The piece has been edited since you stopped here, so its steps may no longer match your board.
              </p>
              <LinkButton onClick={() => goTo(number)}>Carry on from this step</LinkButton>
            </Callout>
          )}
          {caveat && <Callout tone="warning">The winding differs from the canvas. {caveat}</Callout>}
          {cue ? (
            <StepCard design={design} steps={steps} index={number - 1} cue={cue} label={label} />
          ) : (
            <div class="step-card finished" role="status">
              <p class="next-pin">Finished</p>
              <p class="hint">Stand back and look at it.</p>
            </div>
          )}
          <div onKeyUp={leaveFieldOnEnter}>
            <NumberField
              range={{ label: 'Step', min: 1, max: steps.length, whole: true }}
              value={step ? number : null}
              onChange={goTo}
            />
          </div>
          <NumberField
            range={{ ...PANEL_RANGES.secondsPerStep, label: 'Step every' }}
            value={secondsPerStep}
            onChange={(seconds) => remember('panel', { secondsPerStep: seconds })}
            suffix="seconds"
          />
          <Checkbox value={isPlaying} disabled={!step || isEditedSince} onValueChange={setPlaying}>
            Advance by itself
          </Checkbox>
          {canSpeak() && (
            <Checkbox value={isSpoken} onValueChange={(isOn) => remember('panel', { speak: isOn })}>
              Speak the pins
            </Checkbox>
          )}
        </div>
      </Sidebar>
    </>
  )
}

export function PlayerView({ piece }: { piece: OpenPiece }): JSX.Element {
  const purpose = 'Wind it here pin by pin; your place is saved with it.'
  if (!piece.reading) return <NoPiece piece={piece} purpose={purpose} />
  if (piece.reading.design.runs.length === 0) {
    return (
      <EmptyStage title="Nothing to wind">
        <p>This piece has no lines between its pins.</p>
      </EmptyStage>
    )
  }
  return <Player key={piece.id} piece={piece} reading={piece.reading} />
}
