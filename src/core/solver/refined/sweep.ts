import type { Weave } from './weave'

/** How much of the surcharge for being over budget becomes lasting price in one sweep. */
const PRICE_MEMORY = 1.5

export interface SweepOptions {
  /** The share of the way to its best amount that each chord moves. */
  stride: number
  /** Above 1, drives amounts away from a half; `WHOLE_ONLY` allows only 0 and 1. */
  spread: number
  /** How sharply the price answers the budget. Held low, it lets chords move from one thread to another. */
  penalty: number
  /** Measures the curvature of the visited chords afresh. */
  remeasure?: boolean
  unveils?: boolean
}

/** One pass of coordinate descent: each chord in turn takes its best amount, given all the others. */
export function sweep(weave: Weave, { stride, spread, penalty, remeasure, unveils }: SweepOptions): void {
  const { surface, chords, layers, veil } = weave
  const surchargeRate = (penalty * weave.typicalCurvature) / weave.budget
  const priceRate = (surchargeRate * PRICE_MEMORY) / (chords.count * layers.length)
  weave.onEachStretch((layer, first, end) => {
    if (unveils) surface.kernel.layEvenly((-veil.density * (end - first)) / chords.count)
    if (remeasure) surface.kernel.measure(layer, first, end)
    surface.kernel.descend(layer, first, end, stride, spread, surchargeRate, priceRate, unveils ? veil.amount : 0)
  })
}
