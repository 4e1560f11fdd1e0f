import type { JSX } from 'preact'
import { Section, useDisclosure } from '../../controls/section'
import { TextField } from '../../controls/text-field'
import { OtherFilesSection } from '../../export/export-controls'
import { GuideSection } from '../../export/guide-section'
import { LayersSection } from '../../export/layers-section'
import { exportSourceOf } from '../add-buttons'
import type { Work } from '../use-work'

/** The guide, the other files, and the form that the piece takes on the canvas. */
export function TakeAwaySection({ work }: { work: Work }): JSX.Element {
  const { subject, title, edit } = work
  return (
    <Section {...useDisclosure('Take away')} summary="Guide and files">
      <GuideSection options={work.guideOptions} onChange={work.changeGuide}>
        {subject && <TextField label="Title" value={title} onChange={(typed) => edit({ title: typed })} />}
      </GuideSection>
      <OtherFilesSection source={exportSourceOf(work)} />
      <LayersSection nodeKind={work.nodeKind} onChange={work.changeNodeKind} />
    </Section>
  )
}
