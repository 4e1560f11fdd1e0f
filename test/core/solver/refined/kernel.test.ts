import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { linearToOklab } from '../../../../src/core/color/oklab'
import { circleFrame } from '../../../../src/core/frame/frame'
import { gridOver } from '../../../../src/core/image/target'
import { makeDesign } from '../../../../src/core/make-design'
import { seededRandom } from '../../../../src/core/base/random'
import { Plane } from '../../../../src/core/solver/refined/kernel/kernel'
import { simdKernel } from '../../../../src/core/solver/refined/kernel/simd-kernel'
import { Surface } from '../../../../src/core/solver/refined/surface'
import { jobFor, samplePicture } from '../../../support/jobs'

const FRAME = circleFrame(48, 100)
const THREAD_MM = 0.5
const BOARD = [0.9, 0.85, 0.8]
const THREADS = [
  [0.8, 0.1, 0.05],
  [0.02, 0.02, 0.02],
]

function refuseWebAssembly() {
  vi.stubGlobal('WebAssembly', undefined)
  expect(() => simdKernel(16)).toThrow()
}

function surfaceWithNoise(seed) {
  const surface = new Surface(gridOver(FRAME, 44, 2), FRAME.pins, THREAD_MM)
  const random = seededRandom(seed)
  surface.reset(BOARD, THREADS, 0)
  for (const plane of [Plane.TargetL, Plane.TargetA, Plane.TargetB, Plane.Weight, Plane.ChromaWeight, Plane.Density]) {
    surface.plane(plane).set(surface.plane(plane).map(random))
  }
  surface.setWeight(surface.field(surface.plane(Plane.Weight)))
  return surface
}

const sum = (values) => values.reduce((total, value) => total + value, 0)

afterEach(() => vi.unstubAllGlobals())

describe.each(['SIMD', 'plain'])('the %s kernel', (kind) => {
  const surfaceOfKind = () => {
    if (kind === 'plain') refuseWebAssembly()
    else expect(simdKernel(16).heap).toHaveLength(16)
    return surfaceWithNoise(1)
  }

  it.each([0, 5, 6, 13])('lays a diameter from pin %i as width × length of thread', (pin) => {
    const surface = surfaceOfKind()
    surface.onLayer(1, 0, () => surface.kernel.lay(pin, pin + 24, 1))
    const areaMm2 = sum(surface.plane(Plane.Density + 1)) / surface.grid.cellsPerMm ** 2
    expect(areaMm2 / (THREAD_MM * 100)).toBeCloseTo(1, 1)
  })

  it('stacks layers in linear light and measures the error in OKLab', () => {
    const surface = surfaceOfKind()
    const [lower, upper] = [0.7, 0.4]
    surface.plane(Plane.Density).fill(lower)
    surface.plane(Plane.Density + 1).fill(upper)
    const over = (beneath, thread, density) => beneath.map((v, i) => thread[i] + (v - thread[i]) * Math.exp(-density))
    const [l, a, b] = linearToOklab(over(over(BOARD, THREADS[0], lower), THREADS[1], upper))
    surface.plane(Plane.TargetL).fill(l + 0.3)
    surface.plane(Plane.TargetA).fill(a - 0.4)
    surface.plane(Plane.TargetB).fill(b)
    surface.plane(Plane.Weight).fill(1)
    surface.plane(Plane.ChromaWeight).fill(1)
    surface.setWeight(surface.field(surface.plane(Plane.Weight)))
    expect(surface.error(0) / surface.cellCount).toBeCloseTo(0.3 ** 2 + 0.4 ** 2, 2)
    expect(surface.error(1) / surface.cellCount).toBeCloseTo(0.4 ** 2, 2)
  })

  it.each([0, 1])('predicts by gradient and curvature what a chord on layer %i does to the error', (layer) => {
    const surface = surfaceOfKind()
    const before = surface.error(0)
    let predicted = 0
    surface.onLayer(layer, 0, () => {
      predicted = 2 * 0.2 * surface.kernel.gradient(3, 22) - 0.2 ** 2 * surface.kernel.curvature(3, 22)
      surface.kernel.lay(3, 22, 0.2)
    })
    expect((before - surface.error(0)) / predicted).toBeCloseTo(1, 1)
  })

  it('does arithmetic on whole fields', () => {
    const surface = surfaceOfKind()
    const filled = (value) => surface.field(new Float32Array(surface.cellCount).fill(value))
    // ((3 + 1) × 5 − 2) ÷ 2 = 9, whose root is 3; 1 ÷ 8 has the cube root 0.5.
    expect(filled(3).add(1).multiply(filled(5)).subtract(2).divide(2).squareRoot().meanBy(filled(2))).toBeCloseTo(3)
    expect(filled(9).atMost(8).atLeast(2).invert().cubeRoot().values[7]).toBeCloseTo(0.5, 3)
  })

  it('blurs with the sigma asked for', () => {
    const surface = surfaceOfKind()
    const impulse = new Float32Array(surface.cellCount)
    impulse[22 * 44 + 22] = 1
    const blurred = surface.field(impulse).blur(2 / 44).values
    expect(sum(blurred)).toBeCloseTo(1, 3)
    expect(sum(blurred.map((share, cell) => share * ((cell % 44) - 22) ** 2))).toBeCloseTo(4, 2)
  })
})

it('gives the same bits from both kernels, whatever is laid', () => {
  const move = fc.tuple(
    fc.nat(1),
    fc.nat(47),
    fc.integer({ min: 1, max: 47 }),
    fc.double({ min: -1, max: 1, noNaN: true }),
  )
  const play = (seed, moves) => {
    const surface = surfaceWithNoise(seed)
    const readings = []
    for (const [layer, from, skip, amount] of moves) {
      surface.onLayer(layer, 0.9, () => {
        const to = (from + skip) % 48
        readings.push(surface.kernel.gradient(from, to), surface.kernel.curvature(from, to))
        surface.kernel.lay(from, to, amount)
      })
    }
    return [...readings, surface.error(0.9), ...surface.plane(Plane.Density), ...surface.plane(Plane.Density + 1)]
  }
  fc.assert(
    fc.property(fc.nat(), fc.array(move, { minLength: 5 }), (seed, moves) => {
      vi.unstubAllGlobals()
      const simd = play(seed, moves)
      refuseWebAssembly()
      expect(play(seed, moves)).toEqual(simd)
    }),
    { numRuns: 15 },
  )
})

it('gives the same design without WebAssembly', async () => {
  const job = jobFor(await samplePicture(), { pins: 64, lines: 500, boardMm: 100, threadMm: 1, threadCount: 2 })
  const { design, warnings } = makeDesign(job)
  expect(warnings.map(({ code }) => code)).not.toContain('slow-path')
  refuseWebAssembly()
  const slow = makeDesign(job)
  expect(slow.design).toEqual(design)
  expect(slow.warnings.map(({ code }) => code)).toContain('slow-path')
})
