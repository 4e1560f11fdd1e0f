import type { JSX } from 'preact'
import { usePanel, type Tab } from '../view/panel-context'

const TABS: [Tab, string][] = [
  ['create', 'Create'],
  ['piece', 'Piece'],
  ['wind', 'Wind'],
  ['import', 'Import'],
]

export function Tabs({ busyTab }: { busyTab: Tab | null }): JSX.Element {
  const { tab: shown, showTab, activity } = usePanel()
  const choose = (tab: Tab): void => {
    activity.dismiss()
    showTab(tab)
  }
  return (
    <div class="tabs" role="tablist" aria-label="Views">
      {/* Each is a Tab stop, which leaves the arrow keys to the step player. */}
      {TABS.map(([tab, text]) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          aria-selected={tab === shown}
          aria-busy={tab === busyTab}
          onClick={() => choose(tab)}
        >
          {text}
        </button>
      ))}
    </div>
  )
}
