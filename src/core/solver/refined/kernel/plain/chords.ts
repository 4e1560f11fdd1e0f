import { Plane } from '../kernel'
import { add, div, f32, mul, sqrt, sub, sumInLanes } from './float'
import { startOf, type Layout } from './layout'

const ONE = 65536

interface Walk {
  steps: number
  first: number
  alongStride: number
  acrossStride: number
  /** These two are 16.16 fixed point. */
  across: number
  slope: number
  densityPerStep: number
}

function aim({ heap, pinsAt, width, threadWidth }: Layout, from: number, to: number): Walk {
  const a = pinsAt + 2 * from
  const b = pinsAt + 2 * to
  const u = Math.abs(sub(heap[b + 1], heap[a + 1])) > Math.abs(sub(heap[b], heap[a])) ? 1 : 0
  const v = 1 - u
  const start = heap[a + u] < heap[b + u] ? a : b
  const end = a + b - start
  const gradient = div(sub(heap[end + v], heap[start + v]), sub(heap[end + u], heap[start + u]))
  const first = Math.ceil(heap[start + u])
  const alongStride = u ? width : 1
  return {
    steps: Math.floor(heap[end + u]) - first + 1,
    first: first * alongStride,
    alongStride,
    acrossStride: width + 1 - alongStride,
    across: (add(heap[start + v], mul(gradient, sub(first, heap[start + u]))) * ONE) | 0,
    slope: (gradient * ONE) | 0,
    densityPerStep: mul(threadWidth, sqrt(add(1, mul(gradient, gradient)))),
  }
}

/** Sums a term over the steps of a chord, given the near cell's index in the heap and the far cell's share. */
function sumAlong(layout: Layout, walk: Walk, plane: number, term: (near: number, farShare: number) => number): number {
  const { alongStride, acrossStride, across, slope } = walk
  const first = startOf(layout, plane) + walk.first
  return sumInLanes(walk.steps, (step) => {
    const position = across + step * slope
    return term(first + step * alongStride + (position >> 16) * acrossStride, (position & 0xffff) / ONE)
  })
}

export function gradient(layout: Layout, from: number, to: number): number {
  const { heap } = layout
  const walk = aim(layout, from, to)
  const sum = sumAlong(layout, walk, Plane.Gradient, (near, share) =>
    add(heap[near], mul(sub(heap[near + walk.acrossStride], heap[near]), share)),
  )
  return mul(sum, walk.densityPerStep)
}

export function curvature(layout: Layout, from: number, to: number): number {
  const { heap } = layout
  const walk = aim(layout, from, to)
  const sum = sumAlong(layout, walk, Plane.Curvature, (near, share) =>
    add(heap[near], mul(heap[near], 2 * sub(mul(share, share), share))),
  )
  return mul(mul(sum, walk.densityPerStep), walk.densityPerStep)
}

export function lay(layout: Layout, from: number, to: number, amount: number): void {
  const { heap } = layout
  const { steps, first, alongStride, acrossStride, across, slope, densityPerStep } = aim(layout, from, to)
  const density = mul(f32(amount), densityPerStep)
  const gradientAt = startOf(layout, Plane.Gradient)
  const curvatureAt = startOf(layout, Plane.Curvature)
  for (let step = 0; step < steps; step++) {
    const position = across + step * slope
    const near = first + step * alongStride + (position >> 16) * acrossStride
    const far = near + acrossStride
    const farDensity = mul((position & 0xffff) / ONE, density)
    heap[gradientAt + near] -= mul(heap[curvatureAt + near], sub(density, farDensity))
    heap[gradientAt + far] -= mul(heap[curvatureAt + far], farDensity)
  }
}
