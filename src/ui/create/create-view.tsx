import type { JSX } from 'preact'
import type { OpenPiece } from '../reading/use-piece'
import { Sidebar } from '../view/sidebar'
import { AddButtons } from './add-buttons'
import { CreateStage } from './create-stage'
import { MaterialsSection } from './sections/materials'
import { PictureSection } from './sections/picture'
import { TakeAwaySection } from './sections/take-away'
import { useLook } from './use-look'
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
  const looking = useLook(work)

  return (
    <>
      {subject ? (
        <CreateStage
          key={subject.key}
          work={work}
          subject={subject}
          isLoading={source.loading !== null}
          looking={looking}
        />
      ) : (
        <Welcome source={source} />
      )}
      <Sidebar verdict={<Verdict work={work} />} actions={<AddButtons work={work} piece={piece} />}>
        <PictureSection work={work} looking={looking} />
        <MaterialsSection work={work} />
        <TakeAwaySection work={work} />
      </Sidebar>
    </>
  )
}
