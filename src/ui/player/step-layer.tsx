import type { JSX } from 'preact'
import type { Design } from '../../core/design/design'
import { distance, type Point } from '../../core/frame/frame'
import type { StepPath } from '../../core/winding/paths'
import { clamp } from '../../core/base/clamp'
import type { Scene } from '../stage/use-viewport'

const LABEL_OFFSET_PIXELS = 24
const LABEL_EDGE_PIXELS = 16

interface Props {
  design: Design
  step: StepPath
  scene: Scene
  label(pin: number): string
}

/** Highlights one step on the piece. */
export function StepLayer({ design, step, scene, label }: Props): JSX.Element {
  const onStage = ([x, y]: Point): Point => [scene.left + x * scene.pixelsPerMm, scene.top + y * scene.pixelsPerMm]
  const middle = onStage([design.board.widthMm / 2, design.board.heightMm / 2])
  const route = step.points.map(onStage)
  const path = `M${route.join('L')}`

  const end = (kind: 'from' | 'to', [x, y]: Point): JSX.Element => {
    const outward = LABEL_OFFSET_PIXELS / Math.max(1, distance([x, y], middle))
    return (
      <g class={kind}>
        <circle cx={x} cy={y} r={kind === 'to' ? 6 : 4} />
        <text
          x={clamp(x + (x - middle[0]) * outward, LABEL_EDGE_PIXELS, scene.width - LABEL_EDGE_PIXELS)}
          y={clamp(y + (y - middle[1]) * outward, LABEL_EDGE_PIXELS / 2, scene.height - LABEL_EDGE_PIXELS / 2)}
        >
          {label(step[kind])}
        </text>
      </g>
    )
  }

  return (
    <svg
      class={`layer step ${step.kind}-step`}
      role="img"
      aria-label={`From pin ${label(step.from)} to pin ${label(step.to)}`}
    >
      <path class="halo" d={path} />
      <path class="line" d={path} />
      {end('from', route[0])}
      {end('to', route[route.length - 1])}
    </svg>
  )
}
