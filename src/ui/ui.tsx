import { render } from '@create-figma-plugin/ui'
import { on } from '@create-figma-plugin/utilities'
import type { JSX } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { messageOf } from '../core/base/input-error'
import type { Requests, Selection, SelectionHandler } from '../messages'
import { probeBlobs } from './base/blobs'
import { askMain } from './base/main-thread'
import { Panel } from './shell/panel'
import { EmptyStage } from './stage/empty-stage'
import '!./styles/shell.css'
import '!./styles/fields.css'
import '!./styles/controls.css'
import '!./styles/stage.css'
import '!../player/parts/player.css'
import '!./styles/player.css'

function Plugin(): JSX.Element {
  const [start, setStart] = useState<Requests['start']['output'] | null>(null)
  const [selection, setSelection] = useState<Selection | null>(null)
  const [error, setError] = useState<string | null>(null)

  useLayoutEffect(() => {
    on<SelectionHandler>('SELECTION', setSelection)
    Promise.all([askMain('start', null), probeBlobs()]).then(
      ([started]) => setStart(started),
      (reason) => setError(messageOf(reason)),
    )
  }, [])

  if (start) return <Panel {...start} selection={selection ?? start.selection} />
  return (
    <div class="panel">
      <EmptyStage title="String Art" isBusy={error === null}>
        {error && <p role="alert">{error} Close the plugin and run it again.</p>}
      </EmptyStage>
    </div>
  )
}

export default render(Plugin)
