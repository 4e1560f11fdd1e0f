import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { nameWarnings } from '../../core/guide/names'
import { Warnings } from '../controls/callout'
import { useDisclosure } from '../controls/section'
import { TextField } from '../controls/text-field'
import { OtherFilesSection } from '../export/export-controls'
import { GuideSection } from '../export/guide-section'
import { LayersSection } from '../export/layers-section'
import type { OpenPiece } from '../reading/use-piece'
import { Sidebar } from '../view/sidebar'
import { AddButtons, exportSourceOf } from './add-buttons'
import { CreateStage, type Look } from './create-stage'
import { AdvancedSection } from './sections/advanced'
import { Basics } from './sections/basics'
import { BoardSection } from './sections/board'
import { FramingSection } from './sections/framing'
import { OwnedThreadsSection } from './sections/owned-threads'
import { PictureSection } from './sections/picture'
import { Shapes } from './sections/shapes'
import { ThreadsSection } from './sections/threads'
import type { SubjectSource } from './use-subject'
import type { Work } from './use-work'
import { Welcome } from './welcome'

interface Props {
  source: SubjectSource
  work: Work
  piece: OpenPiece
}

export function CreateView({ source, work, piece }: Props): JSX.Element {
  const { subject, solve, edits } = work
  // Held with its subject, so that a new picture always opens on its thread.
  const [photoShownFor, setPhotoShownFor] = useState<string | null>(null)
  const setLook = (look: Look): void => setPhotoShownFor(look === 'photo' ? subject!.key : null)
  const title = edits.title ?? subject?.name ?? ''
  const threads = useDisclosure('Threads')
  const framing = useDisclosure('Framing and faces')

  return (
    <>
      {subject ? (
        <CreateStage
          key={subject.key}
          work={work}
          subject={subject}
          isLoading={source.loading !== null}
          look={photoShownFor === subject.key ? 'photo' : 'thread'}
          onLook={setLook}
          showsFaces={framing.isOpen}
        />
      ) : (
        <Welcome source={source} />
      )}
      <Sidebar actions={<AddButtons work={work} piece={piece} />}>
        <div class="stack front">
          <Basics work={work} onColor={() => threads.setOpen(true)} />
          <Shapes work={work} />
          <Warnings warnings={solve.warnings} onCure={work.change} isOutdated={solve.state !== 'done'} />
          <Warnings warnings={nameWarnings([title])} />
        </div>
        <ThreadsSection work={work} disclosure={threads} />
        <OwnedThreadsSection work={work} />
        <BoardSection work={work} />
        <FramingSection work={work} disclosure={framing} onShowPhoto={() => setLook('photo')} />
        <PictureSection work={work} />
        <GuideSection options={work.guideOptions} onChange={work.changeGuide}>
          {subject && <TextField label="Title" value={title} onChange={(typed) => work.edit({ title: typed })} />}
        </GuideSection>
        <LayersSection nodeKind={work.nodeKind} onChange={work.changeNodeKind} />
        <OtherFilesSection source={exportSourceOf(work)} />
        <AdvancedSection work={work} />
      </Sidebar>
    </>
  )
}
