import { WHOLE_ONLY } from './kernel/kernel'
import { RELAXED_PENALTY } from './relax'
import { sweep } from './sweep'
import type { Weave } from './weave'

const FINAL_PENALTY = 40
const SAMPLES_PER_EXCESS = 12

/** Drives every amount to 0 or 1, slowly enough that undecided chords make up for those that have settled. */
export function round(weave: Weave, sweeps: number, afterSweep: () => void): void {
  for (let i = 1; i <= sweeps; i++) {
    const progress = i / sweeps
    sweep(weave, {
      stride: 1,
      spread: i < sweeps ? 1 / (1 - 0.95 * progress ** 3) : WHOLE_ONLY,
      penalty: RELAXED_PENALTY * (FINAL_PENALTY / RELAXED_PENALTY) ** progress,
    })
    afterSweep()
  }
  weave.recount()
  trimToBudget(weave)
}

/** The price holds the total only near the budget. Each layer gives up its share of any excess, least useful first. */
function trimToBudget(weave: Weave): void {
  let untrimmed = weave.total
  weave.onEachLayer((layer) => {
    const wound = weave.wound(layer)
    const excess = Math.ceil(((weave.total - weave.budget) * wound.length) / untrimmed)
    untrimmed -= wound.length
    if (!(excess > 0)) return
    // The sweeps' order is as good as random, so a sample holds chords of little use too.
    const sample = wound
      .slice(0, SAMPLES_PER_EXCESS * excess)
      .map((chord) => ({ chord, gain: weave.gain(layer, chord, -1) }))
    for (const { chord } of sample.sort((p, q) => q.gain - p.gain).slice(0, excess)) weave.add(layer, chord, -1)
  })
}
