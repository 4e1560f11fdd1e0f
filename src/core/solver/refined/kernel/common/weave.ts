// The loops over a weave's chords.
import { get, getWhole, increase, lay, ofLayer, pinCount, gradient, set, curvature } from '../plain/host'
import { Column, LEAST_CHANGE, LONGEST_REST, MARGIN_PER_REST, Sum, WHOLE_ONLY } from './heap-layout'

// WebAssembly's own min and max are slow, for their care with NaN.
function lesser(a: f64, b: f64): f64 {
  return b < a ? b : a
}

function greater(a: f64, b: f64): f64 {
  return a < b ? b : a
}

export function listChords(first: i32, stride: i32): i32 {
  const pairCount = pinCount * pinCount
  let count = 0
  for (let i = 0, pair = first; i < pairCount; i++, pair = (pair + stride) % pairCount) {
    const b = pair % pinCount
    const a = (pair - b) / pinCount
    if (a > b) continue
    const chord = get(Column.Between, pair) > 0 ? count++ : -1
    set(Column.Between, pair, chord)
    set(Column.Between, b * pinCount + a, chord)
    if (chord < 0) continue
    set(Column.From, chord, a)
    set(Column.To, chord, b)
  }
  return count
}

export function addChord(layer: i32, chord: i32, amount: f64): void {
  const from = getWhole(Column.From, chord)
  const to = getWhole(Column.To, chord)
  lay(from, to, amount)
  increase(ofLayer(Column.Amount, layer), chord, amount)
  increase(Column.Used, chord, amount)
  increase(Column.Sums, Sum.Loads + from, amount)
  increase(Column.Sums, Sum.Loads + to, amount)
  increase(Column.Sums, Sum.Total, amount)
}

/** How much more of a chord there is room for, on the chord itself and on its pins. */
function roomFor(chord: i32): f64 {
  const fromLoad = get(Column.Sums, Sum.Loads + getWhole(Column.From, chord))
  const toLoad = get(Column.Sums, Sum.Loads + getWhole(Column.To, chord))
  return lesser(1 - get(Column.Used, chord), get(Column.Sums, Sum.MaxLoad) - greater(fromLoad, toLoad))
}

function gradientOf(chord: i32): f64 {
  return gradient(getWhole(Column.From, chord), getWhole(Column.To, chord))
}

export function measure(layer: i32, first: i32, end: i32): void {
  for (let chord = first; chord < end; chord++) {
    if (get(ofLayer(Column.Rest, layer), chord) >= 1) continue
    const measured: f64 = curvature(getWhole(Column.From, chord), getWhole(Column.To, chord))
    set(ofLayer(Column.Curvature, layer), chord, measured + 1e-12)
  }
}

export function descend(
  layer: i32,
  first: i32,
  end: i32,
  stride: f64,
  spread: f64,
  surchargeRate: f64,
  priceRate: f64,
  veiled: f64,
): void {
  const amounts = ofLayer(Column.Amount, layer)
  const rests = ofLayer(Column.Rest, layer)
  let price = get(Column.Sums, Sum.Price)
  for (let chord = first; chord < end; chord++) {
    const excess = get(Column.Sums, Sum.Total) - veiled * (chord - first) - get(Column.Sums, Sum.Budget)
    price = greater(0, price + priceRate * excess)
    if (get(rests, chord) >= 1) {
      increase(rests, chord, -1)
      continue
    }
    const now = get(amounts, chord)
    const surplus = gradientOf(chord) - greater(0, price + surchargeRate * excess)
    const best = now + veiled + (stride * surplus) / get(ofLayer(Column.Curvature, layer), chord)
    const most = now + roomFor(chord)
    let next = greater(0, lesser(most, 0.5 + (best - 0.5) * spread))
    if (spread == WHOLE_ONLY) next = next > 0.5 ? 1 : 0
    if (Math.abs(next - now) > LEAST_CHANGE || (next != now && (next == 0 || next == 1))) {
      addChord(layer, chord, next - now)
      set(amounts, chord, next)
    }
    const margin = next == 0 ? 0.5 - best : next == 1 ? best - 0.5 : 0
    set(rests, chord, lesser(LONGEST_REST, (margin - 0.5 / spread) / MARGIN_PER_REST))
  }
  increase(Column.Sums, Sum.Total, -veiled * (end - first))
  set(Column.Sums, Sum.Price, price)
}

export function nudge(layer: i32, first: i32, end: i32): void {
  for (let chord = first; chord < end; chord++) {
    if (get(ofLayer(Column.Amount, layer), chord) != 1) continue
    addChord(layer, chord, -1)
    addChord(layer, bestNear(layer, chord), 1)
  }
}

/** The free chord that gains most, of those whose ends are two pins at most from this one's, both ends counted. */
function bestNear(layer: i32, chord: i32): i32 {
  let best = chord
  let bestGain = -Infinity
  for (let fromMove = -2; fromMove <= 2; fromMove++) {
    const from = (getWhole(Column.From, chord) + fromMove + pinCount) % pinCount
    const reach = fromMove < 0 ? 2 + fromMove : 2 - fromMove
    for (let toMove = -reach; toMove <= reach; toMove++) {
      const to = (getWhole(Column.To, chord) + toMove + pinCount) % pinCount
      const other = getWhole(Column.Between, from * pinCount + to)
      if (other < 0 || (other != chord && roomFor(other) < 1)) continue
      const gain = gradientOf(other) - get(ofLayer(Column.Curvature, layer), other) / 2
      if (gain <= bestGain) continue
      best = other
      bestGain = gain
    }
  }
  return best
}
