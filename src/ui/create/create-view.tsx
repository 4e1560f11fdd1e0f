import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { OpenPiece } from '../reading/use-piece'
import { Sidebar } from '../view/sidebar'
import { AddButtons } from './add-buttons'
import { CreateStage, type Look } from './create-stage'
import { MaterialsSection } from './sections/materials'
import { PictureSection } from './sections/picture'
import { TakeAwaySection } from './sections/take-away'
import type { SubjectSource } from './use-subject'
import type { Work } from './use-work'
import { Verdict } from './verdict'
import { Welcome } from './welcome'

interface Props {
  source: SubjectSource
  work: Work
  piece: OpenPiece
}

export function CreateView({ source, work, piece }: Props): JSX.Element {
  const { subject } = work
  // Held with its subject, so that a new picture always opens on its thread.
  const [shown, setShown] = useState<{ key?: string; look: Look }>({ look: 'thread' })
  const look = shown.key === subject?.key && !work.isSign ? shown.look : 'thread'
  const setLook = (to: Look): void => setShown({ key: subject?.key, look: to })

  return (
    <>
      {subject ? (
        <CreateStage
          key={subject.key}
          work={work}
          subject={subject}
          isLoading={source.loading !== null}
          look={look}
          onLook={setLook}
        />
      ) : (
        <Welcome source={source} />
      )}
      <Sidebar verdict={<Verdict work={work} />} actions={<AddButtons work={work} piece={piece} />}>
        <PictureSection work={work} onLook={setLook} />
        <MaterialsSection work={work} />
        <TakeAwaySection work={work} />
      </Sidebar>
    </>
  )
}
