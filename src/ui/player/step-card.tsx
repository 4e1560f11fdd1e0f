import type { JSX } from 'preact'
import type { Design } from '../../core/design/design'
import { zoneColorOf } from '../../core/guide/pin-diagram'
import { rimStepText } from '../../core/guide/layer-steps'
import type { Step } from '../../core/winding/steps'
import type { Cue } from './cue'

const STEPS_AHEAD = 4

interface Props {
  design: Design
  steps: Step[]
  index: number
  cue: Cue
  label(pin: number): string
}

/** The next pin, large enough to read from the board. */
export function StepCard({ design, steps, index, cue, label }: Props): JSX.Element {
  const { from, to, thread, run } = steps[index]
  const { name, color } = design.threads[thread]
  const ahead = steps
    .slice(index + 1, index + 1 + STEPS_AHEAD)
    .filter((step) => step.run === run)
    .map((step) => (step.kind === 'rim' ? rimStepText(label(step.to)) : label(step.to)))

  return (
    <div class="step-card">
      <p class="step-thread">
        <span class="dot" style={{ background: color }} />
        {name}, from pin {label(from)} to
      </p>
      <p
        class="next-pin"
        role="status"
        aria-label="Next pin"
        style={{ background: zoneColorOf(to, design.pins.length) }}
      >
        {label(to)}
      </p>
      <p class="hint steps-ahead">{ahead.length > 0 && `Then ${ahead.join(', ')}`}</p>
      <div class="cues" role="status" aria-label="Instructions">
        {[...cue.before, ...cue.after].map((text) => (
          <p>{text}</p>
        ))}
      </div>
    </div>
  )
}
