// What ../common stands on. The build puts ../assembly/host.ts in this file's place for WebAssembly.
import { COLUMNS_PER_LAYER } from '../common/heap-layout'
import * as chords from './chords'
import type { Layout } from './layout'

export let pinCount = 0
let layout: Layout
let columnsAt = 0
let columnLength = 0

export function use(next: Layout, columns: number[]): void {
  layout = next
  ;[pinCount, columnsAt, columnLength] = columns
}

export const gradient = (from: number, to: number): number => chords.gradient(layout, from, to)
export const curvature = (from: number, to: number): number => chords.curvature(layout, from, to)
export const lay = (from: number, to: number, amount: number): void => chords.lay(layout, from, to, amount)
export const ofLayer = (column: number, layer: number): number => column + COLUMNS_PER_LAYER * layer
export const get = (column: number, row: number): number => layout.heap[columnsAt + column * columnLength + row]
export const getWhole = get

export function set(column: number, row: number, value: number): void {
  layout.heap[columnsAt + column * columnLength + row] = value
}

export function increase(column: number, row: number, change: number): void {
  set(column, row, get(column, row) + change)
}
