import { sweep } from './sweep'
import type { Weave } from './weave'

export const RELAXED_PENALTY = 3
/** Broad tone settles slowly while it is forgiven, so at first its errors count this many times more. */
const EARLY_STRICTNESS = 3

/** Finds the best amount of every chord from 0 to 1, as if part of a chord could be wound. */
export function relax(weave: Weave, sweeps: number, discount: number, afterSweep?: () => void): void {
  for (let i = 0; i < sweeps; i++) {
    const strictness = 1 + EARLY_STRICTNESS * (1 - (i + 1) / sweeps)
    weave.discount = Math.max(0, 1 - (1 - discount) * strictness)
    const remeasure = i === 0 || i === sweeps - 1
    sweep(weave, { stride: i === 0 ? 0.8 : 1, spread: 1, penalty: RELAXED_PENALTY, remeasure, unveils: i === 0 })
    afterSweep?.()
  }
}
