import type { JSX } from 'preact'
import { useMemo } from 'preact/hooks'
import { countOf, formatThreadLength } from '../../core/base/quantities'
import { materialsOf } from '../../core/winding/materials'
import type { Described } from '../workers/file-tasks'

/** A finished design's threads, in winding order. */
export function ThreadList({ design, guideOptions }: Described): JSX.Element {
  const usages = useMemo(() => materialsOf(design, guideOptions).threads, [design])
  return (
    <ol class="thread-list" aria-label="Threads in winding order">
      {design.threads.map(({ name, color }, index) => (
        <li>
          <span class="dot" style={{ background: color }} />
          <span class="grow">{name}</span>
          <span class="hint">
            {countOf(usages[index].lines, 'line')} ·{' '}
            {formatThreadLength(usages[index].metresWithSpare, guideOptions.unit)}
          </span>
        </li>
      ))}
    </ol>
  )
}
