/**
 * The solver's hot loops, on one heap of 32-bit floats. Every `…At` is an index into that heap.
 * The SIMD and the plain kernel do the same operations in the same order, so their results are equal to the bit.
 */
export interface Kernel {
  heap: Float32Array

  /** Sets the grid, whose sides are multiples of four, and where the heap's planes begin (see `Plane`). */
  configure(width: number, height: number, planesAt: number, pinsAt: number, threadWidthCells: number): void

  /** Says where the heap's columns begin (see `Column`), and how long each is. */
  placeColumns(pinCount: number, columnsAt: number, columnLength: number): void

  /**
   * Numbers the pairs of pins that `Between` marks with 1, visiting pairs from `first` at steps of `stride`. Fills
   * `Between`, `From` and `To`, and gives the count.
   */
  listChords(first: number, stride: number): number
  /** Measures the curvature of each chord from `first` up to `end` that is not resting. */
  measure(layer: number, first: number, end: number): void
  /**
   * Coordinate descent: gives each of those chords in turn its best amount. It moves `stride` of the way there, and
   * `spread` times as far from a half. Each chord over the budget adds `surchargeRate` to the cost of the next, and
   * `priceRate` to the price. `veiled` is the amount of each chord that the veil stands for.
   */
  descend(
    layer: number,
    first: number,
    end: number,
    stride: number,
    spread: number,
    surchargeRate: number,
    priceRate: number,
    veiled: number,
  ): void
  /** Moves the ends of each wound chord from `first` up to `end` by one or two pins, if that lowers the error. */
  nudge(layer: number, first: number, end: number): void
  /** `lay`, with the amounts and sums kept in step. */
  addChord(layer: number, chord: number, amount: number): void

  /** How fast the error falls as this chord is added to the open layer. */
  gradient(from: number, to: number): number
  /** How fast that gradient fades as the chord is added. */
  curvature(from: number, to: number): number
  /** Adds `amount` of a chord to the open layer. Removing a chord is adding its negative. */
  lay(from: number, to: number, amount: number): void
  /** Adds the same density to every cell of the open layer. */
  layEvenly(density: number): void

  /**
   * Composes all layers and works out, cell by cell, the gradient and curvature of `layer`. `colorsAt` holds the cone
   * responses (OKLab's LMS) of the board and then of each thread. Leaves the weighted lightness error in `Scratch`.
   */
  linearise(layer: number, layerCount: number, colorsAt: number): void
  /** Takes from the gradient `share` of the broad error, which is `Scratch` once blurred. */
  forgive(share: number): void
  /** Moves what was laid since `forgive` into the layer's density. */
  settle(layer: number): void
  /** The weighted sum of squared errors, as of the last `linearise`, with `share` of the broad error forgiven. */
  error(share: number): number

  /** Sets `Scratch` to an `Operation` on it and `SecondScratch`, cell by cell. */
  combine(operation: number): void
  sumOfScratch(): number
  /** Blurs a plane in place, taking all beyond the grid as 0. `keep` is the recursive filter's feedback. */
  blur(plane: number, keep: number): void
}

export { Column, COLUMNS_PER_LAYER, Operation, Plane, Sum, WHOLE_ONLY } from './common/heap-layout'
