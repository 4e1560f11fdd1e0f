import { useEffect, useRef, useState } from 'preact/hooks'
import { messageOf } from '../../core/base/input-error'

const NEWS_SHOWS_MS = 5000

export interface Notice {
  /** News goes by itself. The others stay until they are dismissed or the user does something else. */
  tone: 'news' | 'warning' | 'error'
  text: string
}

export type Notify = (tone: Notice['tone'], text: string) => void

export interface Progress {
  label: string
  /** Null while it is not known how far the work has come. */
  fraction: number | null
}

/** What the user has asked for, such as adding or exporting, and how it went. */
export interface Activity {
  progress: Progress | null
  notice: Notice | null
  notify: Notify
  dismiss(): void
  /** Does nothing while other work runs, so a double click acts once. A failure becomes a notice. */
  run(label: string, work: (report: (fraction: number) => void) => Promise<void>): Promise<void>
}

export function useActivity(): Activity {
  const [progress, setProgress] = useState<Progress | null>(null)
  const [notice, setNotice] = useState<Notice | null>(null)
  const isRunning = useRef(false)
  const notify: Notify = (tone, text) => setNotice({ tone, text })
  const dismiss = (): void => setNotice(null)

  useEffect(() => {
    if (notice?.tone !== 'news') return
    const timer = setTimeout(() => setNotice((shown) => (shown === notice ? null : shown)), NEWS_SHOWS_MS)
    return () => clearTimeout(timer)
  }, [notice])

  const run: Activity['run'] = async (label, work) => {
    if (isRunning.current) return
    isRunning.current = true
    dismiss()
    setProgress({ label, fraction: null })
    try {
      await work((fraction) => setProgress({ label, fraction }))
    } catch (error) {
      notify('error', messageOf(error))
    }
    isRunning.current = false
    setProgress(null)
  }

  return { progress, notice, notify, dismiss, run }
}
