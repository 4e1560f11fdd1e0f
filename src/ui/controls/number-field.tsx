import { RangeSlider, Textbox } from '@create-figma-plugin/ui'
import type { JSX } from 'preact'
import { useId } from 'preact/hooks'
import { numberIn, parseOrRefuse, readTypedNumber, type Range } from '../../core/settings/fields'
import { clamp } from '../../core/base/clamp'
import { Field } from './field'
import { useTypedText } from './use-typed-text'

export interface NumberFieldProps {
  range: Range
  /** Null shows the placeholder. */
  value: number | null
  onChange(value: number): void
  /** Called when the field is emptied; without it, an empty field is refused. */
  onClear?(): void
  placeholder?: string
  /** What an arrow key adds, and the slider's step. */
  step?: number
  /** Adds a slider over the useful part of the range. */
  slider?: { min: number; max: number }
  /** Shown inside the field. */
  suffix?: string
  disabled?: boolean
}

const ARROW_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 }

const tidy = (value: number): number => Number(value.toFixed(4))

export function NumberField(props: NumberFieldProps): JSX.Element {
  const { range, value, onChange, onClear, placeholder, step = 1, slider, suffix, disabled } = props
  const id = useId()
  const { error, textbox } = useTypedText(id, value === null ? '' : String(tidy(value)), (text) => {
    if (text.trim() === '' && onClear) return onClear()
    const number = readTypedNumber(text, range.whole)
    onChange(parseOrRefuse(numberIn(range), Number.isNaN(number) ? text : number))
  })

  const onKeyDown: typeof textbox.onKeyDown = (event) => {
    if (!(event.key in ARROW_STEPS) || value === null) return textbox.onKeyDown?.(event)
    event.preventDefault()
    const change = ARROW_STEPS[event.key] * step * (event.shiftKey ? 10 : 1)
    onChange(clamp(tidy(value + change), range.min, range.max))
  }

  return (
    <Field id={id} label={range.label} error={error}>
      {slider && (
        <RangeSlider
          aria-label={`${range.label} slider`}
          minimum={slider.min}
          maximum={slider.max}
          increment={step}
          value={String(clamp(value ?? slider.min, slider.min, slider.max))}
          onNumericValueInput={onChange}
          disabled={disabled}
        />
      )}
      <div class={slider ? 'number beside-slider' : 'number'}>
        <Textbox {...textbox} onKeyDown={onKeyDown} inputMode="decimal" placeholder={placeholder} disabled={disabled} />
        {suffix && <span class="suffix">{suffix}</span>}
      </div>
    </Field>
  )
}
