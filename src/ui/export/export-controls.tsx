import { Button } from '@create-figma-plugin/ui'
import type { JSX } from 'preact'
import { OUTPUT_NAMES, OUTPUTS } from '../../core/outputs/outputs'
import { Section, useDisclosure } from '../controls/section'
import { usePanel } from '../view/panel-context'
import { exportAs, type ExportSource } from './export'

interface Props {
  /** Null while there is nothing finished to export. */
  source: ExportSource | null
}

const OTHER_FILES = OUTPUT_NAMES.filter((name) => name !== 'pdf')

export function ExportPdfButton({ source, secondary }: Props & { secondary?: boolean }): JSX.Element {
  const { activity } = usePanel()
  return (
    <Button fullWidth secondary={secondary} disabled={!source} onClick={() => exportAs('pdf', source!, activity)}>
      Export PDF
    </Button>
  )
}

export function OtherFilesSection({ source }: Props): JSX.Element {
  const { activity } = usePanel()
  return (
    <Section {...useDisclosure('Other files')} summary="SVG, PNG, CSV…">
      {OTHER_FILES.map((format) => (
        <div key={format} class="field">
          <Button
            secondary
            fullWidth
            aria-label={`Export ${OUTPUTS[format].label}`}
            disabled={!source}
            onClick={() => exportAs(format, source!, activity)}
          >
            {OUTPUTS[format].label}
          </Button>
          <p class="hint">{OUTPUTS[format].purpose}</p>
        </div>
      ))}
    </Section>
  )
}
