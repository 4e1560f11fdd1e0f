import { addressOf, height, width } from './layout'
import { Plane } from '../common/heap-layout'

export function blur(plane: i32, keep: f32): void {
  smoothColumns(addressOf(plane), width, height, keep)
  transpose(addressOf(plane), addressOf(Plane.SecondScratch), width, height)
  smoothColumns(addressOf(Plane.SecondScratch), height, width, keep)
  transpose(addressOf(Plane.SecondScratch), addressOf(plane), height, width)
}

/** Down and up twice with a one-pole filter, which is close to a Gaussian and costs the same at any radius. */
function smoothColumns(address: i32, columns: i32, rows: i32, keep: f32): void {
  const rowBytes = 4 * columns
  const kept = f32x4.splat(keep)
  const taken = f32x4.splat(1 - keep)
  // Far from any signal the tail would decay into subnormal numbers, which are slow.
  const floor = f32x4.splat(1e-20)
  for (let pass = 0; pass < 4; pass++) {
    const step = pass & 1 ? -rowBytes : rowBytes
    let row = pass & 1 ? address + (rows - 1) * rowBytes : address
    for (let at = row; at < row + rowBytes; at += 16) v128.store(at, f32x4.mul(v128.load(at), taken))
    for (let y = 1; y < rows; y++) {
      row += step
      for (let at = row; at < row + rowBytes; at += 16) {
        const fresh = f32x4.add(f32x4.mul(v128.load(at), taken), floor)
        v128.store(at, f32x4.add(fresh, f32x4.mul(v128.load(at - step), kept)))
      }
    }
  }
}

function transpose(from: i32, to: i32, columns: i32, rows: i32): void {
  const rowBytes = 4 * rows
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x += 4) {
      const cells = v128.load(from + 4 * (y * columns + x))
      const at = to + x * rowBytes + 4 * y
      v128.store32_lane(at, cells, 0)
      v128.store32_lane(at + rowBytes, cells, 1)
      v128.store32_lane(at + 2 * rowBytes, cells, 2)
      v128.store32_lane(at + 3 * rowBytes, cells, 3)
    }
  }
}
