import { TO_LAB } from '../../cones'
import { Operation, Plane } from '../kernel'
import { add, div, f32, mul, scale, sqrt, sub, sumInLanes } from './float'
import { startOf, type Layout } from './layout'

function project(row: number[], cones: Float32Array): number {
  return add(add(scale(cones[0], row[0]), scale(cones[1], row[1])), scale(cones[2], row[2]))
}

function showThrough(density: number): number {
  let share = Math.max(sub(1, scale(density, 1 / 128)), f32(0.96))
  for (let squarings = 0; squarings < 7; squarings++) share = mul(share, share)
  return share
}

function cubeRoot(value: number): number {
  const root = sqrt(Math.max(value, f32(0.001)))
  const guess = add(scale(sqrt(root), 0.6), scale(root, 0.41))
  return scale(add(2 * guess, div(value, mul(guess, guess))), 1 / 3)
}

function dot(a0: number, b0: number, a1: number, b1: number): number {
  return add(mul(a0, a1), mul(b0, b1))
}

/** Views of the planes up to `lastPlane`, indexed by `Plane`. */
function planesOf(layout: Layout, lastPlane: number = Plane.Density): Float32Array[] {
  const view = (plane: number): Float32Array => layout.heap.subarray(startOf(layout, plane), startOf(layout, plane + 1))
  return Array.from({ length: lastPlane + 1 }, (_, plane) => view(plane))
}

export function linearise(layout: Layout, layer: number, layerCount: number, colorsAt: number): void {
  const { heap } = layout
  const planes = planesOf(layout, Plane.Density + layerCount - 1)
  const cones = new Float32Array(3)
  const slopes = new Float32Array(3)
  for (let cell = 0; cell < layout.width * layout.height; cell++) {
    for (let cone = 0; cone < 3; cone++) {
      cones[cone] = heap[colorsAt + cone]
      slopes[cone] = 0
    }
    for (let k = 0; k < layerCount; k++) {
      const shows = showThrough(planes[Plane.Density + k][cell])
      for (let cone = 0; cone < 3; cone++) {
        const thread = heap[colorsAt + 3 * (k + 1) + cone]
        slopes[cone] = (k === layer ? sub(thread, cones[cone]) : slopes[cone]) * shows
        cones[cone] = thread + mul(sub(cones[cone], thread), shows)
      }
    }
    for (let cone = 0; cone < 3; cone++) {
      cones[cone] = cubeRoot(cones[cone])
      slopes[cone] /= scale(mul(cones[cone], cones[cone]), 3)
    }
    writeCell(planes, cell, cones, slopes)
  }
}

function writeCell(planes: Float32Array[], cell: number, cones: Float32Array, slopes: Float32Array): void {
  const errorL = sub(planes[Plane.TargetL][cell], project(TO_LAB[0], cones))
  const errorA = sub(planes[Plane.TargetA][cell], project(TO_LAB[1], cones))
  const errorB = sub(planes[Plane.TargetB][cell], project(TO_LAB[2], cones))
  const slopeL = project(TO_LAB[0], slopes)
  const slopeA = project(TO_LAB[1], slopes)
  const slopeB = project(TO_LAB[2], slopes)
  const chromaWeight = planes[Plane.ChromaWeight][cell]
  const response = mul(planes[Plane.Weight][cell], slopeL)
  const weightedError = mul(planes[Plane.Weight][cell], errorL)
  planes[Plane.Gradient][cell] = dot(response, chromaWeight, errorL, dot(slopeA, slopeB, errorA, errorB))
  planes[Plane.Curvature][cell] = dot(response, chromaWeight, slopeL, dot(slopeA, slopeB, slopeA, slopeB)) + f32(1e-6)
  planes[Plane.Response][cell] = response
  planes[Plane.LightnessError][cell] = planes[Plane.Scratch][cell] = weightedError
  planes[Plane.SquaredError][cell] = dot(weightedError, chromaWeight, errorL, dot(errorA, errorB, errorA, errorB))
}

function forgiven(planes: Float32Array[], cell: number, share: number): number {
  return scale(mul(planes[Plane.InverseMass][cell], planes[Plane.Scratch][cell]), share)
}

export function forgive(layout: Layout, share: number): void {
  const planes = planesOf(layout)
  const gradient = planes[Plane.Gradient]
  for (let cell = 0; cell < gradient.length; cell++) {
    gradient[cell] -= mul(planes[Plane.Response][cell], forgiven(planes, cell, share))
  }
  planes[Plane.OpeningGradient].set(gradient)
}

export function settle(layout: Layout, layer: number): void {
  const planes = planesOf(layout, Plane.Density + layer)
  const density = planes[Plane.Density + layer]
  for (let cell = 0; cell < density.length; cell++) {
    density[cell] += div(
      sub(planes[Plane.OpeningGradient][cell], planes[Plane.Gradient][cell]),
      planes[Plane.Curvature][cell],
    )
  }
}

export function error(layout: Layout, share: number): number {
  const planes = planesOf(layout)
  return sumInLanes(layout.width * layout.height, (cell) =>
    sub(planes[Plane.SquaredError][cell], mul(planes[Plane.LightnessError][cell], forgiven(planes, cell, share))),
  )
}

export function layEvenly(layout: Layout, density: number): void {
  const planes = planesOf(layout)
  const gradient = planes[Plane.Gradient]
  for (let cell = 0; cell < gradient.length; cell++) gradient[cell] -= scale(planes[Plane.Curvature][cell], density)
}

const OPERATIONS: Record<Operation, (a: number, b: number) => number> = {
  [Operation.Add]: add,
  [Operation.Subtract]: sub,
  [Operation.Multiply]: mul,
  [Operation.Divide]: div,
  [Operation.Least]: (a, b) => (b < a ? b : a),
  [Operation.Greatest]: (a, b) => (a < b ? b : a),
  [Operation.Invert]: (a) => 1 / a,
  [Operation.SquareRoot]: sqrt,
  [Operation.CubeRoot]: cubeRoot,
}

export function combine(layout: Layout, operation: Operation): void {
  const { [Plane.Scratch]: first, [Plane.SecondScratch]: second } = planesOf(layout)
  first.set(first.map((value, cell) => OPERATIONS[operation](value, second[cell])))
}

export function sumOfScratch(layout: Layout): number {
  const scratch = planesOf(layout)[Plane.Scratch]
  return sumInLanes(scratch.length, (cell) => scratch[cell])
}
