import type { JSX } from 'preact'
import { MM_PER_INCH, type Unit } from '../../core/base/quantities'
import { NumberField, type NumberFieldProps } from './number-field'

interface Props extends NumberFieldProps {
  unit: Unit
  stepInches: number
}

/** A length that is kept in millimetres and typed in the user's unit. */
export function LengthField(props: Props): JSX.Element {
  const { range, value, onChange, unit, stepInches } = props
  if (unit === 'mm') return <NumberField {...props} suffix={unit} />

  const scale = range.min < 1 ? 10_000 : 100
  const inches = (mm: number, round: (value: number) => number): number => round((scale * mm) / MM_PER_INCH) / scale
  return (
    <NumberField
      {...props}
      range={{ label: range.label, min: inches(range.min, Math.ceil), max: inches(range.max, Math.floor), unit }}
      value={value === null ? null : inches(value, Math.round)}
      onChange={(typed) => onChange(Number((typed * MM_PER_INCH).toFixed(4)))}
      presets={props.presets?.map(([mm, text]) => [inches(mm, Math.round), text])}
      step={stepInches}
      suffix={unit}
    />
  )
}
