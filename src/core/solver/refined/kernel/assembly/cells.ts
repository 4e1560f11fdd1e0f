// The thread model, four cells at a time. A layer of density ρ lets exp(−ρ) of what lies beneath show through.
import { addressOf, planeBytes, sumOfLanes } from './layout'
import { Operation, Plane } from '../common/heap-layout'

function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b)
}

function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b)
}

function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b)
}

function scale(a: v128, factor: f32): v128 {
  return f32x4.mul(a, f32x4.splat(factor))
}

function read(plane: i32, cell: i32): v128 {
  return v128.load(addressOf(plane) + cell)
}

function write(plane: i32, cell: i32, value: v128): void {
  v128.store(addressOf(plane) + cell, value)
}

/** exp(−density) as (1 − density / 128)^128, held above the slow subnormal numbers. */
function showThrough(density: v128): v128 {
  let share = f32x4.pmax(sub(f32x4.splat(1), scale(density, 1.0 / 128)), f32x4.splat(0.96))
  for (let squarings = 0; squarings < 7; squarings++) share = mul(share, share)
  return share
}

/** A guess from two square roots, and one Newton step. */
function cubeRoot(value: v128): v128 {
  const root = f32x4.sqrt(f32x4.pmax(value, f32x4.splat(0.001)))
  const guess = add(scale(f32x4.sqrt(root), 0.6), scale(root, 0.41))
  return scale(add(add(guess, guess), f32x4.div(value, mul(guess, guess))), 1.0 / 3)
}

function toL(l: v128, m: v128, s: v128): v128 {
  return add(add(scale(l, 0.2104542553), scale(m, 0.793617785)), scale(s, -0.0040720468))
}

function toA(l: v128, m: v128, s: v128): v128 {
  return add(add(scale(l, 1.9779984951), scale(m, -2.428592205)), scale(s, 0.4505937099))
}

function toB(l: v128, m: v128, s: v128): v128 {
  return add(add(scale(l, 0.0259040371), scale(m, 0.7827717662)), scale(s, -0.808675766))
}

export function linearise(layer: i32, layerCount: i32, colorsAt: i32): void {
  const colors = 4 * colorsAt
  for (let cell = 0; cell < planeBytes; cell += 16) {
    // The cone responses, and their slopes against the open layer's density.
    let l = v128.load32_splat(colors)
    let m = v128.load32_splat(colors, 4)
    let s = v128.load32_splat(colors, 8)
    let dl = f32x4.splat(0)
    let dm = dl
    let ds = dl
    for (let k = 0; k < layerCount; k++) {
      const shows = showThrough(read(Plane.Density + k, cell))
      const threadL = v128.load32_splat(colors + 12 * k, 12)
      const threadM = v128.load32_splat(colors + 12 * k, 16)
      const threadS = v128.load32_splat(colors + 12 * k, 20)
      dl = mul(k == layer ? sub(threadL, l) : dl, shows)
      dm = mul(k == layer ? sub(threadM, m) : dm, shows)
      ds = mul(k == layer ? sub(threadS, s) : ds, shows)
      l = add(threadL, mul(sub(l, threadL), shows))
      m = add(threadM, mul(sub(m, threadM), shows))
      s = add(threadS, mul(sub(s, threadS), shows))
    }
    l = cubeRoot(l)
    m = cubeRoot(m)
    s = cubeRoot(s)
    dl = f32x4.div(dl, scale(mul(l, l), 3))
    dm = f32x4.div(dm, scale(mul(m, m), 3))
    ds = f32x4.div(ds, scale(mul(s, s), 3))

    const errorL = sub(read(Plane.TargetL, cell), toL(l, m, s))
    const errorA = sub(read(Plane.TargetA, cell), toA(l, m, s))
    const errorB = sub(read(Plane.TargetB, cell), toB(l, m, s))
    const slopeL = toL(dl, dm, ds)
    const slopeA = toA(dl, dm, ds)
    const slopeB = toB(dl, dm, ds)
    const weight = read(Plane.Weight, cell)
    const chromaWeight = read(Plane.ChromaWeight, cell)
    const response = mul(weight, slopeL)
    const weightedError = mul(weight, errorL)
    const curvature = add(mul(response, slopeL), mul(chromaWeight, dot(slopeA, slopeB, slopeA, slopeB)))
    write(Plane.Gradient, cell, add(mul(response, errorL), mul(chromaWeight, dot(slopeA, slopeB, errorA, errorB))))
    write(Plane.Curvature, cell, add(curvature, f32x4.splat(1e-6)))
    write(Plane.Response, cell, response)
    write(Plane.LightnessError, cell, weightedError)
    write(Plane.Scratch, cell, weightedError)
    write(
      Plane.SquaredError,
      cell,
      add(mul(weightedError, errorL), mul(chromaWeight, dot(errorA, errorB, errorA, errorB))),
    )
  }
}

function dot(a0: v128, b0: v128, a1: v128, b1: v128): v128 {
  return add(mul(a0, a1), mul(b0, b1))
}

function forgiven(cell: i32, share: f32): v128 {
  return scale(mul(read(Plane.InverseMass, cell), read(Plane.Scratch, cell)), share)
}

export function forgive(share: f32): void {
  for (let cell = 0; cell < planeBytes; cell += 16) {
    const gradient = sub(read(Plane.Gradient, cell), mul(read(Plane.Response, cell), forgiven(cell, share)))
    write(Plane.Gradient, cell, gradient)
    write(Plane.OpeningGradient, cell, gradient)
  }
}

export function settle(layer: i32): void {
  for (let cell = 0; cell < planeBytes; cell += 16) {
    const laid = f32x4.div(
      sub(read(Plane.OpeningGradient, cell), read(Plane.Gradient, cell)),
      read(Plane.Curvature, cell),
    )
    write(Plane.Density + layer, cell, add(read(Plane.Density + layer, cell), laid))
  }
}

export function error(share: f32): f32 {
  let sum = f32x4.splat(0)
  for (let cell = 0; cell < planeBytes; cell += 16) {
    sum = add(sum, sub(read(Plane.SquaredError, cell), mul(read(Plane.LightnessError, cell), forgiven(cell, share))))
  }
  return sumOfLanes(sum)
}

export function layEvenly(density: f32): void {
  for (let cell = 0; cell < planeBytes; cell += 16) {
    write(Plane.Gradient, cell, sub(read(Plane.Gradient, cell), scale(read(Plane.Curvature, cell), density)))
  }
}

export function combine(operation: Operation): void {
  for (let cell = 0; cell < planeBytes; cell += 16) {
    write(Plane.Scratch, cell, apply(operation, read(Plane.Scratch, cell), read(Plane.SecondScratch, cell)))
  }
}

function apply(operation: Operation, a: v128, b: v128): v128 {
  if (operation == Operation.Add) return add(a, b)
  if (operation == Operation.Subtract) return sub(a, b)
  if (operation == Operation.Multiply) return mul(a, b)
  if (operation == Operation.Divide) return f32x4.div(a, b)
  if (operation == Operation.Least) return f32x4.pmin(a, b)
  if (operation == Operation.Greatest) return f32x4.pmax(a, b)
  if (operation == Operation.Invert) return f32x4.div(f32x4.splat(1), a)
  return operation == Operation.SquareRoot ? f32x4.sqrt(a) : cubeRoot(a)
}

export function sumOfScratch(): f32 {
  let sum = f32x4.splat(0)
  for (let cell = 0; cell < planeBytes; cell += 16) sum = add(sum, read(Plane.Scratch, cell))
  return sumOfLanes(sum)
}
