import type { JSX } from 'preact'
import { useId } from 'preact/hooks'
import type { Shape } from '../../../core/frame/frame'
import { formatLength, formatSize, formatThickness, MM_PER_INCH, type Unit } from '../../../core/base/quantities'
import { RANGES, type Settings } from '../../../core/settings/settings'
import { SelectField, SwitchField } from '../../controls/choices'
import { useColorInput } from '../../controls/color-input'
import { Field } from '../../controls/field'
import { LengthField } from '../../controls/length-field'
import { Section, useDisclosure } from '../../controls/section'
import { UNITS } from '../../export/guide-section'
import type { Work } from '../use-work'
import { withoutFrameRole } from './shapes'

const SHAPES: [Shape, string][] = [
  ['circle', 'Circle'],
  ['ellipse', 'Ellipse'],
  ['rectangle', 'Rectangle'],
]
const BOARD_PRESETS: [number, string][] = [
  ...[400, 500, 600, 800].map((mm): [number, string] => [mm, `${mm / 10} cm`]),
  ...[12, 16, 20, 24].map((inches): [number, string] => [Number((inches * MM_PER_INCH).toFixed(1)), `${inches} inch`]),
]
const THREAD_PRESETS: [number, string][] = [
  [0.1, 'Fine embroidery'],
  [0.15, 'Sewing'],
  [0.2, 'Strong sewing'],
  [0.3, 'Topstitch'],
  [0.4, 'Upholstery'],
]
/** An ellipse as high as it is wide would look as if nothing had happened. */
const FIRST_ELLIPSE_ASPECT = 1.25

interface PresetProps {
  label: string
  presets: [number, string][]
  value: number
  onChange(value: number): void
}

function PresetField({ label, presets, value, onChange }: PresetProps): JSX.Element {
  const options = presets.map(([preset, text]) => [String(preset), text] as const)
  if (!presets.some(([preset]) => preset === value)) options.push([String(value), 'Custom'])
  return <SelectField label={label} value={String(value)} options={options} onChange={(to) => onChange(Number(to))} />
}

interface Props {
  settings: Settings
  unit: Unit
  change(settings: Partial<Settings>): void
}

export function BoardSizeFields({ settings, unit, change }: Props): JSX.Element {
  const { shape, boardMm, boardHeightMm } = settings
  const hasHeight = shape === 'ellipse' || shape === 'rectangle'
  const label = hasHeight ? 'Width' : shape === 'circle' ? 'Diameter' : 'Longer side'
  const steps = { unit, step: 10, stepInches: 1 }
  return (
    <>
      <PresetField label="Board" presets={BOARD_PRESETS} value={boardMm} onChange={(mm) => change({ boardMm: mm })} />
      <LengthField
        {...steps}
        range={{ ...RANGES.boardMm, label }}
        value={boardMm}
        onChange={(mm) => change({ boardMm: mm })}
      />
      {hasHeight && (
        <LengthField
          {...steps}
          range={{ ...RANGES.boardHeightMm, label: 'Height' }}
          value={boardHeightMm ?? boardMm}
          onChange={(mm) => change({ boardHeightMm: mm })}
        />
      )}
    </>
  )
}

export function MaterialFields({ settings: { boardColor, threadMm }, unit, change }: Props): JSX.Element {
  const id = useId()
  const color = useColorInput({
    id,
    label: 'Board colour',
    value: boardColor,
    onChange: (to) => change({ boardColor: to }),
  })
  const setThread = (mm: number): void => change({ threadMm: mm })
  return (
    <>
      <Field id={id} label="Board colour" error={color.error}>
        {color.input}
      </Field>
      <PresetField
        label="Thread type"
        presets={THREAD_PRESETS.map(([mm, name]) => [mm, `${name}, ${formatThickness(mm)}`])}
        value={threadMm}
        onChange={setThread}
      />
      <LengthField
        range={{ ...RANGES.threadMm, label: 'Thickness' }}
        value={threadMm}
        onChange={setThread}
        unit={unit}
        step={0.01}
        stepInches={0.001}
      />
    </>
  )
}

export function BoardSection({ work }: { work: Work }): JSX.Element {
  const { change, changeGuide, edits, edit, framing } = work
  const { unit } = work.guideOptions
  const settings = work.recipe?.settings ?? work.settings
  const { shape, boardMm, boardHeightMm } = settings

  const setShape = (chosen: Shape): void => {
    const firstHeightMm = Math.min(RANGES.boardHeightMm.max, Math.round(FIRST_ELLIPSE_ASPECT * boardMm))
    change({ shape: chosen, boardHeightMm: boardHeightMm ?? (chosen === 'ellipse' ? firstHeightMm : null) })
    if (shape === 'outline') edit({ roles: withoutFrameRole(edits), outline: null, crop: null })
  }

  const { widthMm = boardMm, heightMm = boardHeightMm ?? boardMm } = framing?.frame ?? {}
  const size = shape === 'circle' ? formatLength(boardMm, unit) : formatSize(widthMm, heightMm, unit)
  return (
    <Section {...useDisclosure('Board and thread')} summary={size}>
      <SwitchField label="Units" value={unit} options={UNITS} onChange={(to) => changeGuide({ unit: to })} />
      {!edits.frame && (
        <>
          <SelectField
            label="Shape"
            value={shape}
            options={shape === 'outline' ? [...SHAPES, ['outline', 'Your own shape']] : SHAPES}
            onChange={setShape}
          />
          <BoardSizeFields settings={settings} unit={unit} change={change} />
        </>
      )}
      <MaterialFields settings={settings} unit={unit} change={change} />
      {shape !== 'outline' && <p class="hint">For a heart or any other frame, select its shape with the photo.</p>}
    </Section>
  )
}
