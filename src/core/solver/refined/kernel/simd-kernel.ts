import binary from '#kernel.wasm'
import type { Kernel } from './kernel'

const PAGE_BYTES = 65_536

let compiled: WebAssembly.Module | undefined

export function hasSimd(): boolean {
  return typeof WebAssembly === 'object' && (compiled !== undefined || WebAssembly.validate(binary))
}

export function simdKernel(heapLength: number): Kernel {
  compiled ??= new WebAssembly.Module(binary)
  const memory = new WebAssembly.Memory({ initial: Math.ceil((4 * heapLength) / PAGE_BYTES) })
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } })
  return { ...(exports as unknown as Kernel), heap: new Float32Array(memory.buffer, 0, heapLength) }
}
