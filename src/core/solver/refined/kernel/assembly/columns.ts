import { Column, COLUMNS_PER_LAYER } from '../common/heap-layout'

export let pinCount: i32 = 0
let columnsAddress: i32 = 0
let columnBytes: i32 = 0

export function placeColumns(pins: i32, columnsAt: i32, columnLength: i32): void {
  pinCount = pins
  columnsAddress = 4 * columnsAt
  columnBytes = 4 * columnLength
}

export function get(column: i32, row: i32): f64 {
  return load<f32>(columnsAddress + column * columnBytes + 4 * row)
}

export function getWhole(column: i32, row: i32): i32 {
  return <i32>load<f32>(columnsAddress + column * columnBytes + 4 * row)
}

export function set(column: i32, row: i32, value: f64): void {
  store<f32>(columnsAddress + column * columnBytes + 4 * row, <f32>value)
}

export function increase(column: i32, row: i32, change: f64): void {
  set(column, row, get(column, row) + change)
}

export function ofLayer(column: Column, layer: i32): i32 {
  return column + COLUMNS_PER_LAYER * layer
}
