import { IconCheck16, IconCloseSmall24, IconWarning16 } from '@create-figma-plugin/ui'
import type { JSX } from 'preact'
import { IconAction } from '../controls/buttons'
import { usePanel } from '../view/panel-context'

/** Says what is being done, and then how it went, just above the buttons that asked for it. */
export function NoticeBar(): JSX.Element | null {
  const { progress, notice, dismiss } = usePanel().activity
  if (progress) {
    return (
      <div class="notice">
        <p>{progress.label}</p>
      </div>
    )
  }
  if (!notice) return null
  return (
    <div class={`notice ${notice.tone}`}>
      {notice.tone === 'news' ? <IconCheck16 /> : <IconWarning16 />}
      <p key={notice.text} role={notice.tone === 'error' ? 'alert' : 'status'} aria-label="Notice">
        {notice.text}
      </p>
      <IconAction label="Dismiss" onClick={dismiss}>
        <IconCloseSmall24 />
      </IconAction>
    </div>
  )
}
