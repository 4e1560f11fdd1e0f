import { useEffect, useMemo, useState } from 'preact/hooks'
import { latestOnly } from '../base/latest-only'
import { askMain } from '../base/main-thread'
import type { Notify } from '../base/use-activity'
import { readPreferences, type Preferences } from './preferences'

type Part = Exclude<keyof Preferences, 'version'>
export type Remember = <Name extends Part>(part: Name, changes: Partial<Preferences[Name]>) => void

/** The preferences, saved as they change. If they cannot be saved they still hold for this run. */
export function usePreferences(stored: unknown, notify: Notify): [Preferences, Remember] {
  const atStart = useMemo(() => readPreferences(stored), [])
  const [preferences, setPreferences] = useState(atStart.preferences)

  const save = useMemo(() => {
    let hasWarned = false
    const warn = (reason: string): void => {
      if (!hasWarned) notify('error', `Your settings work now but will not be remembered: ${reason}`)
      hasWarned = true
    }
    return latestOnly(async (changed: Preferences) => {
      if (atStart.isNewer) warn('a newer version of String Art saved its own. Update the plugin.')
      else await askMain('savePreferences', changed).catch(() => warn("the plugin's storage is full or unavailable."))
    })
  }, [])

  useEffect(() => {
    if (preferences !== atStart.preferences) save(preferences)
  }, [preferences])

  return [preferences, (part, changes) => setPreferences((old) => ({ ...old, [part]: { ...old[part], ...changes } }))]
}
