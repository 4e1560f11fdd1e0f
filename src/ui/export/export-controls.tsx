import { Button } from '@create-figma-plugin/ui'
import type { JSX } from 'preact'
import { Section, useDisclosure } from '../controls/section'
import { usePanel } from '../view/panel-context'
import { exportAs, FORMATS, type ExportSource, type FormatName } from './export'

interface Props {
  /** Null while there is nothing finished to export. */
  source: ExportSource | null
}

const OTHER_FILES: [FormatName, string][] = [
  ['design', 'To import again later'],
  ['svg', 'Vector lines, in millimetres'],
  ['png', 'The piece as it will look'],
  ['text', 'The pins in order'],
  ['csv', 'The steps, for a spreadsheet'],
]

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
      {OTHER_FILES.map(([format, purpose]) => (
        <div key={format} class="field">
          <Button
            secondary
            fullWidth
            aria-label={`Export ${FORMATS[format].label}`}
            disabled={!source}
            onClick={() => exportAs(format, source!, activity)}
          >
            {FORMATS[format].label}
          </Button>
          <p class="hint">{purpose}</p>
        </div>
      ))}
    </Section>
  )
}
