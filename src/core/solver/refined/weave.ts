import type { LinearRgb } from '../../color/color'
import type { ChordSet } from './chord-set'
import { Column, Sum } from './kernel/kernel'
import type { Surface } from './surface'

/** No pin carries more than this many times the average. */
const MAX_LOAD = 2
const STRETCHES = 32
const LEAST_STRETCH = 50

/** One thread's share of every chord: views of its columns (see `Column`). */
export interface Layer {
  index: number
  amount: Float32Array
  curvature: Float32Array
  rest: Float32Array
}

/**
 * A weave starts under an even veil of about the thread that it will end with, so that the first chords answer the
 * picture and not the bare board. The first sweep trades the veil for chords as it goes.
 */
export interface Veil {
  lines: number
  density: number
}

/** The state that relaxing, rounding, polishing and joining all work on. It lives in the surface's heap. */
export class Weave {
  readonly layers: Layer[]
  readonly used: Float32Array
  /** What each layer's veil stands for: an amount of every chord, and the density that those add up to. */
  readonly veil: { amount: number; density: number }
  /** Of a chord of the top thread: the scale of errors and prices. */
  readonly typicalCurvature: number
  /** The share of broad errors of lightness that does not count. */
  discount = 0
  private readonly sums: Float32Array

  constructor(
    readonly surface: Surface,
    readonly chords: ChordSet,
    { board, threads }: { board: LinearRgb; threads: LinearRgb[] },
    readonly budget: number,
    veil: Veil,
  ) {
    const { count, pinCount, from, to } = chords
    this.layers = threads.map((_, index) => {
      const cleared = (column: Column): Float32Array => surface.column(column, count, index).fill(0)
      return { index, amount: cleared(Column.Amount), curvature: cleared(Column.Curvature), rest: cleared(Column.Rest) }
    })
    this.used = surface.column(Column.Used, count).fill(0)
    this.sums = surface.column(Column.Sums, Sum.Loads + pinCount).fill(0)
    // Few pins may not have the chords for the whole veil.
    const share = Math.min(1, count / 2 / veil.lines)
    this.sums[Sum.Total] = share * veil.lines
    this.sums[Sum.Budget] = budget
    this.sums[Sum.MaxLoad] = Math.max(6, Math.ceil((MAX_LOAD * 2 * veil.lines) / pinCount))
    this.veil = { amount: this.total / count / threads.length, density: (share * veil.density) / threads.length }
    surface.reset(board, threads, this.veil.density)
    const samples = Math.min(count, 50)
    let sum = 0
    surface.onLayer(threads.length - 1, 0, () => {
      for (let chord = 0; chord < samples; chord++) sum += surface.kernel.curvature(from[chord], to[chord])
    })
    this.typicalCurvature = sum / samples
  }

  get total(): number {
    return this.sums[Sum.Total]
  }

  get price(): number {
    return this.sums[Sum.Price]
  }

  /** Works on each layer in turn from the top, where a change shows most. */
  onEachLayer(work: (layer: Layer) => void): void {
    for (let index = this.layers.length - 1; index >= 0; index--) {
      this.surface.onLayer(index, this.discount, () => work(this.layers[index]))
    }
  }

  /** The same, a stretch of chords at a time: an engine optimises a loop only between calls. */
  onEachStretch(work: (layer: number, first: number, end: number) => void): void {
    const { count } = this.chords
    const length = Math.max(LEAST_STRETCH, Math.ceil(count / STRETCHES))
    this.onEachLayer(({ index }) => {
      for (let first = 0; first < count; first += length) work(index, first, Math.min(count, first + length))
    })
  }

  /** `layer` must be the open one. */
  add(layer: Layer, chord: number, amount: number): void {
    this.surface.kernel.addChord(layer.index, chord, amount)
  }

  /** How much the error falls if the chord is wound (`amount` 1) or taken off (−1). */
  gain(layer: Layer, chord: number, amount: number): number {
    const gradient = this.surface.kernel.gradient(this.chords.from[chord], this.chords.to[chord])
    return amount * gradient - layer.curvature[chord] / 2
  }

  /** -1 where the frame allows none. */
  chordBetween(from: number, to: number): number {
    return this.chords.between[from * this.chords.pinCount + to]
  }

  /** No thread is on the chord, and both of its pins can take one more. */
  isFree(chord: number): boolean {
    const { sums, chords } = this
    const load = Math.max(sums[Sum.Loads + chords.from[chord]], sums[Sum.Loads + chords.to[chord]])
    return this.used[chord] === 0 && load < sums[Sum.MaxLoad]
  }

  wound({ amount }: Layer): number[] {
    const chords = []
    for (let chord = amount.indexOf(1); chord >= 0; chord = amount.indexOf(1, chord + 1)) chords.push(chord)
    return chords
  }

  /** Clears the rounding errors that many small changes left in the sums. Every amount must be 0 or 1. */
  recount(): void {
    const { sums, used } = this
    for (let at = Sum.Loads; at < sums.length; at++) sums[at] = Math.round(sums[at])
    const wound = this.layers.flatMap((layer) => this.wound(layer))
    sums[Sum.Total] = wound.length
    used.fill(0)
    for (const chord of wound) used[chord] = 1
  }
}
