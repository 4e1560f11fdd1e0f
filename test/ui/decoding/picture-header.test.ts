import fc from 'fast-check'
import sharp from 'sharp'
import { expect, it } from 'vitest'
import { sizeInHeader } from '../../../src/ui/decoding/picture-header'

const picture = () => sharp({ create: { width: 301, height: 47, channels: 3, background: '#888' } })

it.each([
  ['PNG', picture().png()],
  ['JPEG', picture().jpeg()],
  ['progressive JPEG with a profile and EXIF', picture().withMetadata().jpeg({ progressive: true })],
])('reads the size of a %s', async (_, file) => {
  expect(sizeInHeader(await file.toBuffer())).toEqual({ width: 301, height: 47 })
})

it('leaves other formats to the browser', async () => {
  expect(sizeInHeader(await picture().webp().toBuffer())).toBeNull()
})

it('never throws on a damaged JPEG', () => {
  const bytes = fc.array(fc.oneof(fc.constantFrom(0xff, 0, 0xc0), fc.nat(255)), { minLength: 20, maxLength: 80 })
  fc.assert(fc.property(bytes, (rest) => sizeInHeader(Uint8Array.from([0xff, 0xd8, 0xff, ...rest])) !== undefined))
})
