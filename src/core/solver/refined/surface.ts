import type { LinearRgb } from '../../color/color'
import type { Point } from '../../frame/frame'
import type { Grid } from '../../image/target'
import { LIMITS } from '../../base/limits'
import { coneResponses } from './cones'
import { Field } from './field'
import { Column, COLUMNS_PER_LAYER, Plane, Sum, type Kernel } from './kernel/kernel'
import { makeKernel } from './kernel/make-kernel'

/** An error that is wider than this share of the board is broad: the eye forgives it sooner than a wrong detail. */
const BROAD_ERROR_SIGMA = 0.0185

/** A side of a surface's grid: the kernel takes cells four at a time. */
export function paddedSide(cells: number): number {
  return 4 * Math.ceil(cells / 4)
}

/** A kernel and the named parts of its heap: the board as a grid of cells, with layers of thread on it. */
export class Surface {
  readonly kernel: Kernel
  readonly cellCount: number
  private readonly colorsAt: number
  private readonly planesAt: number
  private readonly columnsAt: number
  private readonly columnLength: number
  private layerCount = 0

  constructor(
    readonly grid: Grid,
    pins: Point[],
    threadMm: number,
  ) {
    const { width, height, cellsPerMm, originX, originY } = grid
    this.cellCount = width * height
    this.colorsAt = 2 * pins.length
    this.planesAt = 16 * Math.ceil((this.colorsAt + 3 * (LIMITS.maxThreads + 1)) / 16)
    this.columnsAt = this.planesAt + (Plane.Density + LIMITS.maxThreads) * this.cellCount
    this.columnLength = Math.ceil(pins.length ** 2 / 2) + Sum.Loads
    this.kernel = makeKernel(
      this.columnsAt + (Column.Amount + COLUMNS_PER_LAYER * LIMITS.maxThreads) * this.columnLength,
    )
    this.kernel.placeColumns(pins.length, this.columnsAt, this.columnLength)
    this.kernel.heap.set(pins.flatMap(([x, y]) => [originX + x * cellsPerMm, originY + y * cellsPerMm]))
    this.kernel.configure(width, height, this.planesAt, 0, threadMm * cellsPerMm)
  }

  plane(plane: number): Float32Array {
    const start = this.planesAt + plane * this.cellCount
    return this.kernel.heap.subarray(start, start + this.cellCount)
  }

  column(column: Column, length: number, layer = 0): Float32Array {
    const start = this.columnsAt + (column + COLUMNS_PER_LAYER * layer) * this.columnLength
    return this.kernel.heap.subarray(start, start + length)
  }

  /** A field that starts as a copy of these values. */
  field(values: Float32Array): Field {
    return new Field(this, values.slice())
  }

  /** Clears the board, and gives it a layer of even `density` for each thread, bottom to top. */
  reset(board: LinearRgb, threads: LinearRgb[], density: number): void {
    this.layerCount = threads.length
    this.kernel.heap.set([board, ...threads].flatMap(coneResponses), this.colorsAt)
    for (const layer of threads.keys()) this.plane(Plane.Density + layer).fill(density)
  }

  /** Opens a layer: during `work`, the kernel's `gradient`, `curvature` and `lay` are about its thread. */
  onLayer(layer: number, discount: number, work: () => void): void {
    this.linearise(layer)
    this.kernel.forgive(discount)
    work()
    this.kernel.settle(layer)
  }

  error(discount: number): number {
    this.linearise(0)
    return this.kernel.error(discount)
  }

  setWeight(weight: Field): void {
    this.plane(Plane.Weight).set(weight.values)
    this.plane(Plane.InverseMass).set(weight.copy().blur(BROAD_ERROR_SIGMA).add(1e-6).invert().values)
  }

  private linearise(layer: number): void {
    this.kernel.linearise(layer, this.layerCount, this.colorsAt)
    this.blurScratch(BROAD_ERROR_SIGMA)
  }

  blurScratch(sigma: number): void {
    // Four one-pole passes have a variance of 4 keep / (1 − keep)².
    const variance = sigma * sigma * this.cellCount
    this.kernel.blur(Plane.Scratch, 1 + (2 - 2 * Math.sqrt(1 + variance)) / variance)
  }
}
