import { chacha8 } from '@noble/ciphers/chacha.js'

/** Gives the next number of a seeded sequence, uniform on the open interval (0, 1). */
export type Random = () => number

const BLOCK_BYTES = 64
const BATCH_BYTES = 16 * BLOCK_BYTES

/** The ChaCha8 key stream, with the seed as the key's first word and a zero nonce, read as little-endian words. */
export function seededRandom(seed: number): Random {
  const key = new Uint8Array(32)
  new DataView(key.buffer).setUint32(0, seed, true)
  const nonce = new Uint8Array(12)
  const bytes = new Uint8Array(BATCH_BYTES)
  const words = new DataView(bytes.buffer)
  let block = 0
  let at = BATCH_BYTES
  return () => {
    if (at === BATCH_BYTES) {
      chacha8(key, nonce, bytes.fill(0), bytes, block)
      block += BATCH_BYTES / BLOCK_BYTES
      at = 0
    }
    at += 4
    return (words.getUint32(at - 4, true) + 0.5) / 2 ** 32
  }
}
