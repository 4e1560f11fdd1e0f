import type { JSX } from 'preact'
import { countOf, formatLength, formatSize } from '../../core/base/quantities'
import type { Progress } from '../base/use-activity'
import type { Described } from '../workers/file-tasks'
import { Stage } from './stage'
import { Totals } from './totals'
import { WoundLayer } from './wound-layer'

interface Props extends Described {
  title: string
  /** Of the read that will replace this design. */
  progress: Progress | null
}

/** A finished design, with its board's measures. */
export function DesignStage({ title, design, guideOptions, progress }: Props): JSX.Element {
  const { board, pins, shape } = design
  const { unit } = guideOptions
  const size = shape === 'circle' ? formatLength(board.widthMm, unit) : formatSize(board.widthMm, board.heightMm, unit)
  return (
    <Stage
      title={title}
      board={board}
      progress={progress}
      status={<Totals design={design} guideOptions={guideOptions} isDraft={progress !== null} />}
      tools={
        <p class="hint">
          {countOf(pins.length, 'pin')} · {size}
        </p>
      }
    >
      {(scene) => <WoundLayer design={design} scene={scene} isOutdated={progress !== null} />}
    </Stage>
  )
}
