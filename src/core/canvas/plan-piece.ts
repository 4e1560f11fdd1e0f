import { clamp } from '../base/clamp'
import { hexToOklab } from '../color/oklab'
import type { Design } from '../design/design'
import type { Point } from '../frame/frame'
import { formatSteps } from '../base/quantities'
import type { Recipe } from '../job/job'
import type { GuideOptions } from '../settings/guide-options'
import { chordPathsOf, type StepPath } from '../winding/paths'
import { placePath, roundPixels } from './path-data'
import { pairKey, spacingOf } from './pin-finder'
import type { NodeKind, PiecePlan, PlannedLine, SectionPlan, ThreadPlan } from './plan'
import { planGuideFrame } from './plan-guide-frame'
import { encodeRecord } from './record'
import { fitStrokeWidths } from './stroke-fit'
import { layerOfEachRun } from '../winding/layers'

/** The longer side of the pins' bounding box, whatever the board's real size. */
const PIECE_PIXELS = 1000
const MARGIN_PIXELS = 40
const STEPS_PER_SECTION = 100
const LEAST_STROKE_PIXELS = 0.01
const LARGEST_PIN_PIXELS = 5

interface PieceOptions {
  nodeKind: NodeKind
  guideOptions: GuideOptions
  recipe: Recipe | null
}

/**
 * The chords of each turn, in sections that end at round step numbers. No vector holds a chord twice, since Figma may
 * merge the two segments into one.
 */
function sectionsByTurn(design: Design, nodeKind: NodeKind): StepPath[][][] {
  const turnOf = layerOfEachRun(design.runs)
  const hundredOf = ({ number }: StepPath): number => Math.ceil(number / STEPS_PER_SECTION)
  const turns: StepPath[][][] = []
  const pairs = new Set<number>()
  let previous: StepPath | undefined
  for (const step of chordPathsOf(design)) {
    const key = pairKey(step.from, step.to)
    if (previous === undefined || turnOf[step.run] !== turnOf[previous.run]) turns.push([])
    const sections = turns[turns.length - 1]
    const repeats = nodeKind === 'vectors' && pairs.has(key)
    if (sections.length === 0 || repeats || hundredOf(step) !== hundredOf(previous ?? step)) {
      sections.push([])
      pairs.clear()
    }
    sections[sections.length - 1].push(step)
    pairs.add(key)
    previous = step
  }
  return turns
}

function planSection(steps: StepPath[], toCanvas: (point: Point) => Point, nodeKind: NodeKind): SectionPlan {
  const name = formatSteps(steps[0].number, steps[steps.length - 1].number)
  if (nodeKind === 'vectors') return { name, path: placePath(steps.map(({ points }) => points.map(toCanvas))) }
  const lines = steps.map(({ number, points }): PlannedLine => [number, ...toCanvas(points[0]), ...toCanvas(points[1])])
  return { name, lines: JSON.stringify(lines) }
}

/** The layers that draw a design, the data to store with them, and its guide frame. */
export function planPiece(design: Design, { nodeKind, guideOptions, recipe }: PieceOptions): PiecePlan {
  const { board, shape } = design
  const pixelsPerMm = PIECE_PIXELS / Math.max(board.widthMm, board.heightMm)
  const record = encodeRecord({ design, recipe, guideOptions, nodeKind, marginMm: MARGIN_PIXELS / pixelsPerMm })
  const toPixels = (mm: number): number => roundPixels(MARGIN_PIXELS + mm * pixelsPerMm)
  const toCanvas = ([x, y]: Point): Point => [toPixels(x), toPixels(y)]
  const pins = design.pins.map(toCanvas)
  const widthsMm = fitStrokeWidths(design, nodeKind)
  const turns = sectionsByTurn(design, nodeKind)
  const threads = turns.map((sections): ThreadPlan => {
    const { thread } = sections[0][0]
    return {
      name: design.threads[thread].name || 'Thread',
      color: design.threads[thread].color,
      strokeWeight: Math.max(LEAST_STROKE_PIXELS, roundPixels(widthsMm[thread] * pixelsPerMm)),
      sections: sections.map((steps) => planSection(steps, toCanvas, nodeKind)),
    }
  })
  const lines = turns.flat(2).length
  return {
    name: design.title?.trim() || 'String art',
    width: toPixels(board.widthMm) + MARGIN_PIXELS,
    height: toPixels(board.heightMm) + MARGIN_PIXELS,
    board: { round: shape === 'circle' || shape === 'ellipse', color: board.color },
    pins: {
      color: hexToOklab(board.color)[0] > 0.6 ? '#73777d' : '#c2c6cc',
      diameter: roundPixels(clamp(0.4 * spacingOf(pins), 0.5, LARGEST_PIN_PIXELS)),
      centers: pins,
    },
    threads,
    record: record.text,
    summary: { key: record.key, pins: pins.length, lines },
    layerCount: turns.flat().length + pins.length + (nodeKind === 'lines' ? lines : 0),
    guide: planGuideFrame(design, guideOptions),
  }
}
