// Picture files as people have them, made on the spot. Most show one test card, whose corners tell how it was read.
import { crc32, deflateSync } from 'node:zlib'
import sharp from 'sharp'

export type Rgba = [r: number, g: number, b: number, a: number]

export interface PictureFile {
  name: string
  bytes: Uint8Array
  /** As a browser shows it. */
  width: number
  height: number
  /** The middle of each quarter as a browser shows it: top left, top right, bottom left, bottom right. */
  quarters: Rgba[]
}

const [WIDTH, HEIGHT] = [96, 64]
const COLORS: Rgba[] = [
  [200, 40, 40, 255],
  [40, 160, 60, 255],
  [40, 60, 200, 255],
  [230, 220, 200, 255],
]
const GREYS = [30, 90, 150, 220].map((level): Rgba => [level, level, level, 255])
const CLEAR: Rgba = [0, 0, 0, 0]

const quarterAt = (x: number, y: number, width: number, height: number) =>
  (y < height / 2 ? 0 : 2) + (x < width / 2 ? 0 : 1)

/** A picture of `paint(x, y)`, ready for one of sharp's encoders. */
export function painted(width: number, height: number, paint: (x: number, y: number) => Rgba) {
  const rgba = new Uint8Array(4 * width * height)
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) rgba.set(paint(x, y), 4 * (y * width + x))
  return sharp(rgba, { raw: { width, height, channels: 4 } })
}

function card(quarters = COLORS, width = WIDTH, height = HEIGHT) {
  return painted(width, height, (x, y) => quarters[quarterAt(x, y, width, height)])
}

/** The colours at the middle of each quarter of decoded pixels, to compare with a file's `quarters`. */
export function quartersOf({
  width,
  height,
  rgba,
}: {
  width: number
  height: number
  rgba: ArrayLike<number>
}): Rgba[] {
  return [0, 1, 2, 3].map((quarter) => {
    const [x, y] = [(quarter % 2) / 2 + 0.25, (quarter >> 1) / 2 + 0.25]
    const at = 4 * (Math.floor(y * height) * width + Math.floor(x * width))
    return rgba[at + 3] === 0 ? CLEAR : [rgba[at], rgba[at + 1], rgba[at + 2], rgba[at + 3]]
  })
}

/** For each EXIF orientation, the shown quarter that each stored quarter holds. */
const STORED_QUARTERS = ['0123', '1032', '3210', '2301', '0213', '1302', '3120', '2031']

function turnedJpeg(orientation: number) {
  const stored = [...STORED_QUARTERS[orientation - 1]].map((quarter) => COLORS[Number(quarter)])
  const image = orientation > 4 ? card(stored, HEIGHT, WIDTH) : card(stored)
  return image.withMetadata({ orientation }).jpeg({ quality: 95 }).toBuffer()
}

function pngChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  chunk.writeUInt32BE(data.length, 0)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return chunk
}

const uint32s = (...values: number[]) =>
  Buffer.from(values.map((value) => value.toString(16).padStart(8, '0')).join(''), 'hex')

/** A PNG whose values are linear light, as its gAMA chunk says. */
async function linearPng(): Promise<Buffer> {
  const linear = GREYS.map(([level]): Rgba => {
    const value = Math.round(255 * ((level / 255 + 0.055) / 1.055) ** 2.4)
    return [value, value, value, 255]
  })
  const png = await card(linear).png().toBuffer()
  return Buffer.concat([png.subarray(0, 33), pngChunk('gAMA', uint32s(100_000)), png.subarray(33)])
}

/** Inks with no profile, which sharp cannot write: a baseline JPEG of flat blocks, stored inverted as Adobe does. */
async function cmykJpeg(): Promise<Buffer> {
  const segment = (marker: number, ...body: number[]) => [0xff, marker, 0, body.length + 2, ...body]
  const codeCounts = (bits: number, count: number) => Array.from({ length: 16 }, (_, i) => (i === bits - 1 ? count : 0))
  const inks = [0, 1, 2, 3]
  const previous = [128, 128, 128, 128]
  let bits = ''
  for (let block = 0; block < (WIDTH * HEIGHT) / 64; block++) {
    const color = COLORS[quarterAt((8 * block) % WIDTH, 8 * Math.floor((8 * block) / WIDTH), WIDTH, HEIGHT)]
    for (const ink of inks) {
      const change = color[ink] - previous[ink]
      const size = 32 - Math.clz32(Math.abs(change))
      const value = size === 0 ? '' : (change > 0 ? change : change + 2 ** size - 1).toString(2).padStart(size, '0')
      bits += `${size.toString(2).padStart(4, '0')}${value}0`
      previous[ink] = color[ink]
    }
  }
  const scan = bits.match(/.{1,8}/g)!.flatMap((byte) => (/0/.test(byte) ? parseInt(byte.padEnd(8, '1'), 2) : [255, 0]))
  return Buffer.from(
    [
      [0xff, 0xd8],
      segment(0xee, ...Buffer.from('Adobe'), 0, 100, 0, 0, 0, 0, 0),
      segment(0xdb, 0, ...Array(64).fill(8)),
      segment(0xc0, 8, 0, HEIGHT, 0, WIDTH, 4, ...inks.flatMap((ink) => [ink + 1, 0x11, 0])),
      segment(0xc4, 0x00, ...codeCounts(4, 12), ...Array(12).keys()),
      segment(0xc4, 0x10, ...codeCounts(1, 1), 0),
      segment(0xda, 4, ...inks.flatMap((ink) => [ink + 1, 0]), 0, 63, 0),
      scan,
      [0xff, 0xd9],
    ].flat(),
  )
}

async function animatedGif(): Promise<Buffer> {
  const frames = await Promise.all([COLORS, GREYS].map((quarters) => card(quarters).png().toBuffer()))
  return sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer()
}

/** The test card in every encoding that the product promises to read. */
export async function pictureFiles(): Promise<PictureFile[]> {
  const cutOut = [COLORS[0], CLEAR, CLEAR, COLORS[3]]
  const greyCutOut = [GREYS[0], CLEAR, GREYS[2], GREYS[3]]
  const makers: [name: string, bytes: Promise<Buffer>, quarters?: Rgba[]][] = [
    ...STORED_QUARTERS.map((_, i): [string, Promise<Buffer>] => [`exif-${i + 1}.jpg`, turnedJpeg(i + 1)]),
    ['progressive.jpg', card().jpeg({ quality: 95, progressive: true }).toBuffer()],
    ['cmyk.jpg', cmykJpeg()],
    ['grey.jpg', card(GREYS).toColourspace('b-w').jpeg().toBuffer(), GREYS],
    ['display-p3.jpg', card().withIccProfile('p3').jpeg({ quality: 95 }).toBuffer()],
    ['display-p3.png', card().withIccProfile('p3').png().toBuffer()],
    ['16-bit.png', card().toColourspace('rgb16').png().toBuffer()],
    ['16-bit-grey.png', card(GREYS).toColourspace('grey16').png().toBuffer(), GREYS],
    ['palette.png', card(cutOut).png({ palette: true }).toBuffer(), cutOut],
    ['grey-alpha.png', card(greyCutOut).toColourspace('b-w').png().toBuffer(), greyCutOut],
    ['interlaced.png', card().png({ progressive: true }).toBuffer()],
    ['linear.png', linearPng(), GREYS],
    ['animated.gif', animatedGif()],
    ['lossy.webp', card().webp({ quality: 95 }).toBuffer()],
    ['cut-out.webp', card(cutOut).webp({ lossless: true }).toBuffer(), cutOut],
  ]
  return Promise.all(
    makers.map(async ([name, bytes, quarters = COLORS]) => ({
      name,
      bytes: await bytes,
      width: WIDTH,
      height: HEIGHT,
      quarters,
    })),
  )
}

/** From left to right, so that the subject is a photo and not flat artwork. */
const SHADING_LEVELS = 60

/** A dark ring and bar on `background`: something to wind, at any size. Drawn small and enlarged, so 48 MP is quick. */
export function subject(width: number, height: number, { ink = GREYS[0], background = COLORS[3] } = {}) {
  const scale = Math.min(1, 1024 / Math.max(width, height))
  const [smallWidth, smallHeight] = [width, height].map((side) => Math.max(1, Math.round(side * scale)))
  const unit = Math.min(smallWidth, smallHeight)
  return painted(smallWidth, smallHeight, (x, y) => {
    const [dx, dy] = [(x - smallWidth / 2) / unit, (y - smallHeight / 2) / unit]
    const radius = Math.hypot(dx, dy)
    const [r, g, b, alpha] = Math.abs(radius - 0.28) < 0.06 || (Math.abs(dy) < 0.04 && radius < 0.28) ? ink : background
    const shade = (level: number) => level + (level > 127 ? -1 : 1) * SHADING_LEVELS * (x / smallWidth)
    return [shade(r), shade(g), shade(b), alpha]
  }).resize(width, height, { fit: 'fill', kernel: 'nearest' })
}

export function blankPng(color: Rgba): Promise<Buffer> {
  return painted(64, 64, () => color)
    .png()
    .toBuffer()
}

/** A valid black PNG of any size in a few kilobytes, for the limit on megapixels. */
export function hugePng(width: number, height: number): Buffer {
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', Buffer.concat([uint32s(width, height), Buffer.from([1, 0, 0, 0, 0])])),
    pngChunk('IDAT', deflateSync(Buffer.alloc((1 + Math.ceil(width / 8)) * height))),
    pngChunk('IEND', Buffer.alloc(0)),
  ])
}
