import { Button } from '@create-figma-plugin/ui'
import type { JSX } from 'preact'
import { Callout, Warnings } from '../controls/callout'
import type { Work } from '../create/use-work'
import { ExportPdfButton, OtherFilesSection } from '../export/export-controls'
import { GuideSection } from '../export/guide-section'
import { usePanel } from '../view/panel-context'
import { Sidebar } from '../view/sidebar'
import { DesignStage } from '../stage/design-stage'
import { Changes, MissingPins, Strays } from './findings'
import { NoPiece } from './no-piece'
import { canvasSourceOf, changeGuideOptions, guideOptionsOf, solveAgain, titleOf, updateGuide } from './piece-actions'
import { ThreadList } from './thread-list'
import type { OpenPiece } from '../reading/use-piece'

const GUIDE_TROUBLES = {
  stale: 'The guide frame is out of date.',
  missing: 'This piece has no guide frame.',
}

export function PieceView({ piece, work }: { piece: OpenPiece; work: Work }): JSX.Element {
  const shared = usePanel()
  const { reading, fraction } = piece
  if (!reading) return <NoPiece piece={piece} purpose="Edit its lines in Figma, and the guide follows." />

  const { design, recipe } = reading
  const guideOptions = guideOptionsOf(reading, piece)
  const hasNewOptions = JSON.stringify(guideOptions) !== JSON.stringify(reading.guideOptions)
  const guide = reading.guide === 'current' && hasNewOptions ? 'stale' : reading.guide
  const source = canvasSourceOf(piece)

  return (
    <>
      <DesignStage
        key={piece.id}
        title={titleOf(reading)}
        design={design}
        guideOptions={guideOptions}
        progress={fraction === null ? null : { label: 'Reading the piece…', fraction }}
      />
      <Sidebar
        actions={
          <>
            <ExportPdfButton source={source} />
            <Button
              fullWidth
              secondary
              disabled={!recipe}
              title={recipe ? 'Starts from its photo and settings' : 'An imported piece has no photo'}
              onClick={() => solveAgain(piece, work, shared)}
            >
              Solve again
            </Button>
          </>
        }
      >
        <div class="stack front">
          <ThreadList design={design} guideOptions={guideOptions} />
          <Changes reading={reading} />
          {guide === 'current' ? (
            <Callout tone="good">The guide frame is up to date.</Callout>
          ) : (
            <Callout tone="warning">
              <p>{GUIDE_TROUBLES[guide]}</p>
              <Button onClick={() => updateGuide(piece, shared)}>Update guide</Button>
            </Callout>
          )}
          <MissingPins
            reading={reading}
            numbering={guideOptions.numbering}
            onSolve={() => solveAgain(piece, work, shared, { frame: reading.remainingFrame })}
          />
          <Strays strays={reading.strays} />
          <Warnings
            warnings={reading.warnings}
            onCure={recipe ? (settings) => solveAgain(piece, work, shared, { settings }) : undefined}
          />
        </div>
        <GuideSection options={guideOptions} onChange={(changes) => changeGuideOptions(piece, changes, shared)} />
        <OtherFilesSection source={source} />
      </Sidebar>
    </>
  )
}
