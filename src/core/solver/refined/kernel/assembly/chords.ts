import { addressOf, sumOfLanes } from './layout'
import { Plane } from '../common/heap-layout'
import {
  acrossStride,
  aim,
  densityPerStep,
  farShares,
  firstPositions,
  firstRows,
  gather,
  nearCells,
  positionAdvance,
  rowAdvance,
  scatter,
  steps,
  withinChord,
} from './walk'

export function gradient(from: i32, to: i32): f32 {
  inline.always(aim(from, to))
  const next = acrossStride
  let rows = firstRows(Plane.Gradient)
  let positions = firstPositions()
  let sum = f32x4.splat(0)
  for (let left = steps; left > 0; left -= 4) {
    const cells = nearCells(rows, positions)
    let near: v128
    let far: v128
    if (next == 4) {
      // A steep chord's two cells lie side by side, so one load takes both.
      const front = v128.load64_lane(i32x4.extract_lane(cells, 1), v128.load64_zero(i32x4.extract_lane(cells, 0)), 1)
      const back = v128.load64_lane(i32x4.extract_lane(cells, 3), v128.load64_zero(i32x4.extract_lane(cells, 2)), 1)
      near = v128.shuffle<f32>(front, back, 0, 2, 4, 6)
      far = v128.shuffle<f32>(front, back, 1, 3, 5, 7)
    } else {
      near = inline.always(gather(cells, 0))
      far = inline.always(gather(cells, next))
    }
    const values = f32x4.add(near, f32x4.mul(f32x4.sub(far, near), farShares(positions)))
    if (left < 4) {
      sum = f32x4.add(sum, withinChord(values, left))
      break
    }
    sum = f32x4.add(sum, values)
    rows = i32x4.add(rows, rowAdvance)
    positions = i32x4.add(positions, positionAdvance)
  }
  return sumOfLanes(sum) * densityPerStep
}

/** Curvature varies slowly from cell to cell, so the near cell stands for both. */
export function curvature(from: i32, to: i32): f32 {
  inline.always(aim(from, to))
  let rows = firstRows(Plane.Curvature)
  let positions = firstPositions()
  let sum = f32x4.splat(0)
  for (let left = steps; left > 0; left -= 4) {
    const cell = inline.always(gather(nearCells(rows, positions), 0))
    const share = farShares(positions)
    // (1 − share)² + share² = 1 + 2 (share² − share)
    const dip = f32x4.sub(f32x4.mul(share, share), share)
    const values = f32x4.add(cell, f32x4.mul(cell, f32x4.add(dip, dip)))
    if (left < 4) {
      sum = f32x4.add(sum, withinChord(values, left))
      break
    }
    sum = f32x4.add(sum, values)
    rows = i32x4.add(rows, rowAdvance)
    positions = i32x4.add(positions, positionAdvance)
  }
  return sumOfLanes(sum) * densityPerStep * densityPerStep
}

export function lay(from: i32, to: i32, amount: f64): void {
  inline.always(aim(from, to))
  const next = acrossStride
  const toCurvature = addressOf(Plane.Curvature) - addressOf(Plane.Gradient)
  let density = f32x4.splat(<f32>amount * densityPerStep)
  let rows = firstRows(Plane.Gradient)
  let positions = firstPositions()
  for (let left = steps; left > 0; left -= 4) {
    if (left < 4) density = withinChord(density, left)
    const cells = nearCells(rows, positions)
    const farDensity = f32x4.mul(farShares(positions), density)
    const nearFall = f32x4.mul(inline.always(gather(cells, toCurvature)), f32x4.sub(density, farDensity))
    const farFall = f32x4.mul(inline.always(gather(cells, toCurvature + next)), farDensity)
    const near = f32x4.sub(inline.always(gather(cells, 0)), nearFall)
    const far = f32x4.sub(inline.always(gather(cells, next)), farFall)
    inline.always(scatter(cells, 0, near))
    inline.always(scatter(cells, next, far))
    rows = i32x4.add(rows, rowAdvance)
    positions = i32x4.add(positions, positionAdvance)
  }
}
