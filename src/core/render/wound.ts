import { hexToLinear, toEncoded, type LinearRgb } from '../color/color'
import type { Design } from '../design/design'
import type { Picture } from '../job/picture'
import { pathsOf, type StepPath } from '../winding/paths'

/** A window on the board: pixel (0, 0)'s top left corner lies at (leftMm, topMm). */
export interface View {
  width: number
  height: number
  leftMm: number
  topMm: number
  pixelsPerMm: number
}

export function wholeBoard({ board }: Pick<Design, 'board'>, longSidePixels: number): View {
  const pixelsPerMm = longSidePixels / Math.max(board.widthMm, board.heightMm)
  const pixels = (mm: number): number => Math.max(1, Math.round(mm * pixelsPerMm))
  return { width: pixels(board.widthMm), height: pixels(board.heightMm), leftMm: 0, topMm: 0, pixelsPerMm }
}

/** The piece as it would look wound: opaque thread of true width, in winding order, mixed in linear light. */
export class WoundBoard {
  /** Linear light, at `3 * (y * view.width + x) + channel`. */
  readonly rgb: Float32Array
  private readonly steps: StepPath[]
  private stepsWound = 0

  constructor(
    private readonly design: Design,
    readonly view: View,
  ) {
    this.steps = pathsOf(design)
    this.rgb = new Float32Array(3 * view.width * view.height)
    this.clear()
  }

  /** Shows the piece after `stepCount` steps. Going forward costs only the steps in between. */
  windTo(stepCount = Infinity): this {
    const { threads } = this.design
    const { leftMm, topMm, pixelsPerMm } = this.view
    const colors = threads.map(({ color }) => hexToLinear(color))
    const toPixels = ([x, y]: number[]): number[] => [(x - leftMm) * pixelsPerMm, (y - topMm) * pixelsPerMm]
    if (stepCount < this.stepsWound) this.clear()
    for (; this.stepsWound < Math.min(stepCount, this.steps.length); this.stepsWound++) {
      const { points, thread, kind } = this.steps[this.stepsWound]
      if (kind === 'rim') continue
      this.layChord(toPixels(points[0]), toPixels(points[1]), threads[thread].diameterMm * pixelsPerMm, colors[thread])
    }
    return this
  }

  toPicture(): Picture {
    const { width, height } = this.view
    const encode = encodingTable()
    const rgba = new Uint8ClampedArray(4 * width * height).fill(255)
    for (let pixel = 0; pixel < width * height; pixel++) {
      for (let channel = 0; channel < 3; channel++) {
        rgba[4 * pixel + channel] = encode[(this.rgb[3 * pixel + channel] * TABLE_STEPS + 0.5) | 0]
      }
    }
    return { width, height, rgba }
  }

  private clear(): void {
    const board = hexToLinear(this.design.board.color)
    for (let i = 0; i < this.rgb.length; i++) this.rgb[i] = board[i % 3]
    this.stepsWound = 0
  }

  /** Steps along the chord's longer axis, covering each pixel across it by the share that the thread overlaps. */
  private layChord(from: number[], to: number[], widthPixels: number, [r, g, b]: LinearRgb): void {
    const { rgb, view } = this
    const steep = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0])
    const [along, across] = steep ? [1, 0] : [0, 1]
    const [alongCount, acrossCount] = steep ? [view.height, view.width] : [view.width, view.height]
    const [alongStride, acrossStride] = steep ? [3 * view.width, 3] : [3, 3 * view.width]
    const [start, end] = from[along] < to[along] ? [from, to] : [to, from]
    const slope = (end[across] - start[across]) / (end[along] - start[along])
    const thickness = widthPixels * Math.sqrt(1 + slope * slope)
    // A thread thinner than a pixel is spread over one, or it would look stepped.
    const half = Math.max(1, thickness) / 2
    const strength = Math.min(1, thickness)
    const last = Math.min(alongCount, Math.round(end[along]))
    const middleAtZero = start[across] + (0.5 - start[along]) * slope
    for (let u = Math.max(0, Math.round(start[along])); u < last; u++) {
      const middle = middleAtZero + u * slope
      const low = Math.max(0, middle - half)
      const high = Math.min(acrossCount, middle + half)
      if (high <= low) continue
      for (let v = low | 0; v < high; v++) {
        const cover = strength * (Math.min(high, v + 1) - Math.max(low, v))
        const at = u * alongStride + v * acrossStride
        rgb[at] += cover * (r - rgb[at])
        rgb[at + 1] += cover * (g - rgb[at + 1])
        rgb[at + 2] += cover * (b - rgb[at + 2])
      }
    }
  }
}

const TABLE_STEPS = 4095

function encodingTable(): Uint8ClampedArray {
  return Uint8ClampedArray.from({ length: TABLE_STEPS + 1 }, (_, i) => 255 * toEncoded(i / TABLE_STEPS))
}
