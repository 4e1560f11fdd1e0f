import type { Kernel } from '../kernel'
import { blur } from './blur'
import { combine, error, forgive, layEvenly, linearise, settle, sumOfScratch } from './cells'
import { lay, gradient, curvature } from './chords'
import { f32 } from './float'
import type { Layout } from './layout'
import { addChord, descend, listChords, measure, nudge } from '../common/weave'
import { use } from './host'

/** The kernel in plain TypeScript: the reference for the SIMD one (../assembly, which explains the arithmetic), and its stand-in. */
export function plainKernel(heapLength: number): Kernel {
  const heap = new Float32Array(heapLength)
  let layout: Layout
  let columns: number[]
  const bound =
    <Args extends unknown[], Result>(loop: (...args: Args) => Result) =>
    (...args: Args): Result => {
      use(layout, columns)
      return loop(...args)
    }
  const kernel: Kernel = {
    heap,
    configure(width, height, planesAt, pinsAt, threadWidthCells) {
      layout = { heap, width, height, planesAt, pinsAt, threadWidth: f32(threadWidthCells) }
    },
    placeColumns(pinCount, columnsAt, columnLength) {
      columns = [pinCount, columnsAt, columnLength]
    },
    listChords: bound(listChords),
    measure: bound(measure),
    descend: bound(descend),
    nudge: bound(nudge),
    addChord: bound(addChord),
    gradient: (from, to) => gradient(layout, from, to),
    curvature: (from, to) => curvature(layout, from, to),
    lay: (from, to, amount) => lay(layout, from, to, amount),
    layEvenly: (density) => layEvenly(layout, density),
    linearise: (layer, layerCount, colorsAt) => linearise(layout, layer, layerCount, colorsAt),
    forgive: (share) => forgive(layout, share),
    settle: (layer) => settle(layout, layer),
    error: (share) => error(layout, share),
    combine: (operation) => combine(layout, operation),
    sumOfScratch: () => sumOfScratch(layout),
    blur: (plane, keep) => blur(layout, plane, keep),
  }
  return kernel
}
