import type { ComponentChildren, JSX } from 'preact'
import type { Unit } from '../../core/base/quantities'
import { GUIDE_RANGES, type GuideOptions } from '../../core/settings/guide-options'
import { SelectField, SwitchField } from '../controls/choices'
import { NumberField } from '../controls/number-field'
import { Section, useDisclosure } from '../controls/section'

export const UNITS: [Unit, string][] = [
  ['mm', 'Millimetres'],
  ['in', 'Inches'],
]

interface Props {
  options: GuideOptions
  onChange(options: Partial<GuideOptions>): void
  /** Fields of the view's own, above the others. */
  children?: ComponentChildren
}

export function GuideSection({ options, onChange, children }: Props): JSX.Element {
  return (
    <Section {...useDisclosure('Guide')} summary={options.paper === 'a4' ? 'A4' : 'Letter'}>
      {children}
      <SwitchField
        label="Paper"
        value={options.paper}
        onChange={(paper) => onChange({ paper })}
        options={[
          ['a4', 'A4'],
          ['letter', 'Letter'],
        ]}
      />
      <SwitchField label="Guide units" value={options.unit} options={UNITS} onChange={(unit) => onChange({ unit })} />
      <SelectField
        label="Template"
        value={options.template}
        onChange={(template) => onChange({ template })}
        options={[
          ['tiled', 'Tiled over sheets'],
          ['plotter', 'One sheet, for a plotter'],
        ]}
      />
      <SelectField
        label="Pin numbers"
        value={options.numbering}
        onChange={(numbering) => onChange({ numbering })}
        options={[
          ['from0', 'From 0'],
          ['from1', 'From 1'],
          ['zones', 'By zone, such as B17'],
        ]}
      />
      <NumberField
        range={GUIDE_RANGES.spoolMetres}
        value={options.spoolMetres}
        onChange={(spoolMetres) => onChange({ spoolMetres })}
        step={100}
        suffix="m"
      />
      <NumberField
        range={GUIDE_RANGES.linesPerHour}
        value={options.linesPerHour}
        onChange={(linesPerHour) => onChange({ linesPerHour })}
        step={10}
        suffix="lines an hour"
      />
    </Section>
  )
}
