import type { JSX } from 'preact'
import { countOf, formatCount } from '../../../core/base/quantities'
import { lineBudget, RANGES, suggestedLines, threadCountOf, type Settings } from '../../../core/settings/settings'
import { LinkButton } from '../../controls/buttons'
import { Callout } from '../../controls/callout'
import { SwitchField } from '../../controls/choices'
import { NumberField } from '../../controls/number-field'
import type { Work } from '../use-work'

type Mode = 'mono' | 'color'

/** What each mode had when it was left, so that a look at the other one loses no palette. */
const threadsByMode: Record<Mode, Pick<Settings, 'threadCount' | 'palette'>> = {
  mono: { threadCount: 1, palette: null },
  color: { threadCount: 4, palette: null },
}

/** The controls in front. */
export function Basics({ work, onColor }: { work: Work; onColor(): void }): JSX.Element {
  const { settings, change, edits, edit } = work
  const suggested = suggestedLines(work.recipe?.settings ?? settings)
  const mode: Mode = threadCountOf(settings) > 1 ? 'color' : 'mono'

  const switchTo = (other: Mode): void => {
    threadsByMode[mode] = { threadCount: settings.threadCount, palette: settings.palette }
    change(threadsByMode[other])
    if (other === 'color') onColor()
  }

  return (
    <>
      {edits.frame ? (
        <Callout tone="info">
          <p>Made for the {countOf(edits.frame.pins.length, 'pin')} that are on your board.</p>
          <LinkButton onClick={() => edit({ frame: null })}>Lay the pins out afresh</LinkButton>
        </Callout>
      ) : (
        <NumberField
          range={RANGES.pins}
          value={settings.pins}
          onChange={(pins) => change({ pins })}
          slider={{ min: 64, max: 512 }}
        />
      )}
      <NumberField
        range={RANGES.lines}
        value={lineBudget(work.recipe?.settings ?? settings)}
        onChange={(lines) => change({ lines })}
        onClear={() => change({ lines: null })}
        step={100}
        slider={{ min: 100, max: Math.min(RANGES.lines.max, Math.max(1000, 3 * suggested)) }}
      />
      <div class="under-field">
        {settings.lines === null ? (
          <p class="hint">Suggested for this board</p>
        ) : (
          <LinkButton onClick={() => change({ lines: null })}>Use the suggested {formatCount(suggested)}</LinkButton>
        )}
      </div>
      <SwitchField<Mode>
        label="Style"
        value={mode}
        onChange={switchTo}
        options={[
          ['mono', 'Mono'],
          ['color', 'Colour'],
        ]}
      />
    </>
  )
}
