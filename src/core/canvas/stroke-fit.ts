// A screen averages thin strokes in sRGB, and an eye averages thread in linear light, so strokes of the thread's true
// width show the wrong tone: too dark on a pale board, too faint on a dark one.
import { hexToEncoded, hexToLinear, toLinear, type LinearRgb, type Oklab } from '../color/color'
import { linearToOklab, oklabDistance } from '../color/oklab'
import type { Design, Run } from '../design/design'
import { wholeBoard, WoundBoard } from '../render/wound'
import type { NodeKind } from './plan'
import { screenErrorOf } from './screen-error'
import { layersOf } from '../winding/layers'

/** A cell is about what the eye resolves from a few steps back. */
const GRID_CELLS = 128
const MOST_SAMPLES = 2500
/** Threads that take many turns are fitted as this many stretches, with each thread's runs together in each. */
const MOST_STRETCHES = 4
const SCALE_RATIO = 1.2
const MOST_SCALE_STEPS = 6
const [LEAST_FACTOR, MOST_FACTOR] = [0.1, 6]

/** One thread's chords, as the density (width × length ÷ area) that they give each sampled cell. */
interface Layer {
  thread: number
  density: number[]
}

function layerRuns(design: Design): Run[][] {
  const turns = layersOf(design.runs)
  if (turns.length <= MOST_STRETCHES * design.threads.length) return turns
  const size = Math.ceil(turns.length / MOST_STRETCHES)
  return Array.from({ length: MOST_STRETCHES }, (_, i) => turns.slice(i * size, (i + 1) * size).flat()).flatMap(
    (runs) =>
      [...new Set(runs.map(({ thread }) => thread))].map((thread) => runs.filter((run) => run.thread === thread)),
  )
}

function sampleLayers(design: Design): Layer[] {
  const view = wholeBoard(design, GRID_CELLS)
  const shadows: Design = {
    ...design,
    board: { ...design.board, color: '#ffffff' },
    threads: design.threads.map((thread) => ({ ...thread, color: '#000000' })),
  }
  const layers = layerRuns(design).map((runs) => ({
    thread: runs[0].thread,
    showsThrough: new WoundBoard({ ...shadows, runs }, view).windTo().rgb,
  }))
  const covered = Array.from({ length: view.width * view.height }, (_, cell) => cell).filter((cell) =>
    layers.some(({ showsThrough }) => showsThrough[3 * cell] < 1),
  )
  const stride = Math.ceil(covered.length / MOST_SAMPLES) | 1
  const cells = covered.filter((_, i) => i % stride === 0)
  return layers.map(({ thread, showsThrough }) => ({
    thread,
    density: cells.map((cell) => -Math.log(Math.max(1e-9, showsThrough[3 * cell]))),
  }))
}

/** One cell's colour, in whichever space `board` and `threads` are given. */
function mixCell(layers: Layer[], cell: number, board: LinearRgb, threads: LinearRgb[], factors: number[]): LinearRgb {
  const rgb: LinearRgb = [...board]
  for (const { thread, density } of layers) {
    const cover = 1 - Math.exp(-factors[thread] * density[cell])
    for (let channel = 0; channel < 3; channel++) rgb[channel] += cover * (threads[thread][channel] - rgb[channel])
  }
  return rgb
}

/** Pattern search: tries each factor wider and narrower, by ever smaller ratios. */
function minimise(errorOf: (factors: number[]) => number, start: number[]): number[] {
  let [best, leastError] = [start, errorOf(start)]
  for (let ratio = 1.5; ratio > 1.008;) {
    const errorBefore = leastError
    for (let thread = 0; thread < start.length; thread++) {
      for (const change of [1 / ratio, ratio]) {
        const factors = best.map((factor, i) => (i === thread ? factor * change : factor))
        if (factors[thread] < LEAST_FACTOR || factors[thread] > MOST_FACTOR) continue
        const error = errorOf(factors)
        if (error >= leastError) continue
        ;[best, leastError] = [factors, error]
        break
      }
    }
    if (leastError >= 0.999 * errorBefore) ratio = Math.sqrt(ratio)
  }
  return best
}

/** For each thread, its stroke's share of the true width, were every stroke far thinner than a pixel. */
function fitFactors(design: Design): number[] {
  const { board, threads } = design
  const layers = sampleLayers(design)
  const trueWidths = threads.map(() => 1)
  const [linearBoard, ...linearThreads] = [board, ...threads].map(({ color }) => hexToLinear(color))
  const [encodedBoard, ...encodedThreads] = [board, ...threads].map(({ color }) => hexToEncoded(color))
  const wound: Oklab[] = (layers[0]?.density ?? []).map((_, cell) =>
    linearToOklab(mixCell(layers, cell, linearBoard, linearThreads, trueWidths)),
  )
  const errorOf = (factors: number[]): number =>
    wound.reduce((sum, wanted, cell) => {
      const onScreen = mixCell(layers, cell, encodedBoard, encodedThreads, factors).map(toLinear) as LinearRgb
      return sum + oklabDistance(wanted, linearToOklab(onScreen)) ** 2
    }, 0)
  return minimise(errorOf, trueWidths)
}

/** Walks downhill from 1 in equal ratios, and ends at the bottom of the parabola through the last three points. */
function bestScale(errorOf: (scale: number) => number): number {
  let at = 0
  let [below, here, above] = [-1, 0, 1].map((step) => errorOf(SCALE_RATIO ** step))
  while (Math.min(below, above) < here && Math.abs(at) < MOST_SCALE_STEPS) {
    if (below < above) [below, here, above] = [errorOf(SCALE_RATIO ** (--at - 1)), below, here]
    else [below, here, above] = [here, above, errorOf(SCALE_RATIO ** (++at + 1))]
  }
  const isBracketed = Math.min(below, above) >= here && below + above > 2 * here
  return SCALE_RATIO ** (at + (isBracketed ? (below - above) / (2 * (below + above - 2 * here)) : 0))
}

/**
 * For each thread, the width in mm at which opaque strokes on a screen look as the wound piece does. A quick model sets
 * the threads against each other; drawing the screen itself then scales them all, since wide strokes need less correction.
 */
export function fitStrokeWidths(design: Design, nodeKind: NodeKind = 'vectors'): number[] {
  const widthsMm = fitFactors(design).map((factor, thread) => factor * design.threads[thread].diameterMm)
  const scaledBy = (scale: number): number[] => widthsMm.map((mm) => mm * scale)
  const errorOf = screenErrorOf(design, nodeKind)
  return scaledBy(bestScale((scale) => errorOf(scaledBy(scale))))
}
