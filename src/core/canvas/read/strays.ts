import { countOf } from '../../base/quantities'
import { LIMITS } from '../../base/limits'
import type { Stray } from '../reading'
import type { LayerSnapshot } from '../snapshot'

const REASONS = {
  curve: (count: number) => `Has ${countOf(count, 'curve')}, and thread runs straight.`,
  loose: (count: number) => `Has ${countOf(count, 'line')} with an end at no pin.`,
  short: (count: number) => `Has ${countOf(count, 'line')} with both ends at the same pin.`,
  dot: (count: number) => `Has ${countOf(count, 'dot')} where the board has no pin. Pins cannot be moved or added.`,
  shape: () => 'Is a shape, not a line between two pins.',
  boolean: () => 'Is a boolean group. Ungroup it to wind the lines in it.',
  filled: () => 'Has a fill but no stroke, as after Outline stroke. Only strokes are wound.',
  paint: () => 'Has a gradient or an image as its stroke. Give it a plain colour.',
  color: (count: number) =>
    `Has ${countOf(count, 'line')} in one colour too many: a piece takes ${LIMITS.maxThreads} threads.`,
  unreadable: () => 'Has an outline that cannot be read. Draw it again.',
}

type StrayKind = keyof typeof REASONS

/** Gathers all that cannot be wound, into one entry for each layer. */
export class StrayList {
  private readonly counts = new Map<number, Map<StrayKind, number>>()

  constructor(private readonly layers: LayerSnapshot[]) {}

  add(layer: number, kind: StrayKind): void {
    const kinds = this.counts.get(layer) ?? new Map<StrayKind, number>()
    this.counts.set(layer, kinds.set(kind, (kinds.get(kind) ?? 0) + 1))
  }

  toArray(): Stray[] {
    return [...this.counts]
      .sort(([a], [b]) => a - b)
      .map(([layer, kinds]) => ({
        nodeId: this.layers[layer].id,
        name: this.layers[layer].name,
        reason: [...kinds].map(([kind, count]) => REASONS[kind](count)).join(' '),
      }))
  }
}
