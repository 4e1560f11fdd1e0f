import type { Target } from '../../image/target'
import { METER_SIGMA } from '../../render/mean-lightness'
import type { Field } from './field'
import { Plane } from './kernel/kernel'
import { P } from './tuning'
import type { Surface } from './surface'

/** Squared errors need more emphasis than the annealed solver's mean residual does. */
const IMPORTANCE_GAIN = 1.5

/** Says how much each cell's error counts. */
export function weigh(surface: Surface, target: Pick<Target, 'inside' | 'importance'>): void {
  const inland = surface.field(target.inside).blur(P.rimSigma).multiply(2).subtract(1).atLeast(0).square().square()
  const meter = middleOf(surface, METER_SIGMA).multiply(inland)
  surface.plane(Plane.Meter).set(meter.divide(meter.sum() + 1e-9).values)
  const weight = inland.multiply(1 - P.rimWeight).add(P.rimWeight)
  const middle = middleOf(surface, P.middleSigma).multiply(P.middle).add(1)
  const emphasis = surface
    .field(target.importance)
    .subtract(1)
    .multiply(IMPORTANCE_GAIN)
    .add(1)
    .atLeast(target.importance)
  surface.setWeight(weight.multiply(target.inside).multiply(middle).multiply(emphasis))
}

/** A Gaussian that is 1 in the middle of the grid. */
function middleOf(surface: Surface, sigma: number): Field {
  const { width, height } = surface.grid
  const bell = (i: number, size: number): number => Math.exp(-0.5 * ((2 * i + 1 - size) / size / sigma) ** 2)
  const row = new Float32Array(width).map((_, x) => bell(x, width))
  const [across, down] = [new Float32Array(surface.cellCount), new Float32Array(surface.cellCount)]
  for (let y = 0; y < height; y++) {
    across.set(row, y * width)
    down.fill(bell(y, height), y * width, (y + 1) * width)
  }
  return surface.field(across).multiply(down)
}
