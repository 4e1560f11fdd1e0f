import type { ComponentChildren, JSX } from 'preact'
import { ProgressBar } from '../controls/progress-bar'
import { usePanel } from './panel-context'

/** A view's controls, which scroll, above its main buttons, which stay in sight. */
export function Sidebar({
  actions,
  children,
}: {
  actions: ComponentChildren
  children: ComponentChildren
}): JSX.Element {
  const { progress } = usePanel().activity
  return (
    <div class="sidebar">
      <div class="sidebar-scroll">{children}</div>
      <footer class="actions" aria-busy={progress !== null}>
        {progress && <ProgressBar {...progress} />}
        {actions}
      </footer>
    </div>
  )
}
