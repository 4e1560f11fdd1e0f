import type { JSX } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import type { Requests } from '../../messages'
import { CreateView } from '../create/create-view'
import { useSubject } from '../create/use-subject'
import { useWork } from '../create/use-work'
import { exportAs } from '../export/export'
import { ImportView } from '../import/import-view'
import { useImport } from '../import/use-import'
import { PanelContext, type Shared, type Tab } from '../view/panel-context'
import { canvasSourceOf } from '../piece/piece-actions'
import { PieceView } from '../piece/piece-view'
import { usePiece } from '../reading/use-piece'
import { PlayerView } from '../player/player-view'
import { usePreferences } from '../preferences/use-preferences'
import { useActivity } from '../base/use-activity'
import { NoticeBar } from './notice-bar'
import { ResizeGrip } from './resize-grip'
import { Tabs } from './tabs'
import { useFileDrop } from './use-file-drop'

const SEQUENCE_FILE = /\.(txt|csv|tsv|json)$/i

/** Holds the state of every view, so that none loses anything while another is on show. */
export function Panel({ command, preferences: stored, selection }: Requests['start']['output']): JSX.Element {
  const activity = useActivity()
  const [preferences, remember] = usePreferences(stored, activity.notify)
  const [tab, showTab] = useState<Tab>(command === 'make' ? 'create' : 'piece')
  const shared: Shared = { preferences, remember, activity, tab, showTab }

  const source = useSubject(selection, activity.notify)
  const work = useWork(source, shared)
  const piece = usePiece(selection, shared)
  const input = useImport(shared)

  const pictureId = selection.kind === 'picture' ? selection.nodeId : null
  useLayoutEffect(() => {
    // Someone who is winding may click on the photo only to look at it.
    if (pictureId !== null && tab !== 'wind') showTab('create')
  }, [pictureId])

  useLayoutEffect(() => {
    if (command !== 'exportGuide') return
    if (piece.id === null) activity.notify('error', 'There is no guide to export. Select a piece of string art first.')
    else void exportAs('pdf', canvasSourceOf(piece), activity)
  }, [])

  const isFileOver = useFileDrop((file) => {
    const isSequence = SEQUENCE_FILE.test(file.name) || (tab === 'import' && !file.type.startsWith('image/'))
    showTab(isSequence ? 'import' : 'create')
    void (isSequence ? input : source).openFile(file)
  })

  return (
    <PanelContext.Provider value={shared}>
      <main class={isFileOver ? 'panel file-over' : 'panel'}>
        <Tabs busyTab={piece.fraction === null ? null : 'piece'} />
        <div class="view" role="tabpanel" aria-labelledby={`tab-${tab}`}>
          {tab === 'create' && <CreateView source={source} work={work} piece={piece} />}
          {tab === 'piece' && <PieceView piece={piece} work={work} />}
          {tab === 'wind' && <PlayerView piece={piece} />}
          {tab === 'import' && <ImportView input={input} piece={piece} />}
        </div>
        <NoticeBar />
        <ResizeGrip />
      </main>
    </PanelContext.Provider>
  )
}
