import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import type { Preferences } from '../preferences/preferences'
import type { Remember } from '../preferences/use-preferences'
import type { Activity } from '../base/use-activity'

export type Tab = 'create' | 'piece' | 'wind' | 'import'

/** What every view shares. */
export interface Shared {
  preferences: Preferences
  remember: Remember
  activity: Activity
  tab: Tab
  showTab(tab: Tab): void
}

export const PanelContext = createContext<Shared | null>(null)

export function usePanel(): Shared {
  return useContext(PanelContext)!
}
