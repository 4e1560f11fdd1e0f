import { expect, it } from 'vitest'
import { seededRandom } from '../../../src/core/base/random'

function words(seed, count) {
  const random = seededRandom(seed)
  return Array.from({ length: count }, () => random() * 2 ** 32 - 0.5)
}

it('gives the ChaCha8 key stream, across batches', () => {
  // From the cipher's definition, worked in Python. Word 256 opens block 16.
  expect(words(0, 2)).toEqual([0x2fef003e, 0xd6405f89])
  const stream = words(7, 257)
  expect([stream[0], stream[1], stream[256]]).toEqual([0x2c44ba73, 0xc39ca672, 0x5cbac95a])
})
