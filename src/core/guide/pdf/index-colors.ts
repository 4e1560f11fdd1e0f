import type { Picture } from '../../job/picture'

/** Crossing threads are noise to a compressor. Steps of 8 levels and few colours do not show among them. */
const LEVEL_STEP = 8
const MOST_COLORS = 256
/** For each channel: the steps from 0 to 255, and one more for where they start. */
const BINS = 256 / LEVEL_STEP + 1

export interface IndexedPicture {
  /** At `3 * index + channel`. */
  palette: Uint8Array
  /** One for each pixel. */
  indices: Uint8Array
}

/** Takes next the colour that the palette so far serves worst, by its pixels times its squared distance. */
function choosePalette(colors: number[][], counts: number[]): { chosen: number[][]; nearest: Uint8Array } {
  const chosen: number[][] = []
  const nearest = new Uint8Array(colors.length)
  const errors = new Float64Array(colors.length).fill(Infinity)
  for (let next = 0; chosen.length < MOST_COLORS && errors[next] > 0;) {
    const [red, green, blue] = colors[next]
    const index = chosen.push(colors[next]) - 1
    next = 0
    for (let i = 0; i < colors.length; i++) {
      const color = colors[i]
      const error = counts[i] * ((color[0] - red) ** 2 + (color[1] - green) ** 2 + (color[2] - blue) ** 2)
      if (error < errors[i]) {
        errors[i] = error
        nearest[i] = index
      }
      if (errors[i] > errors[next]) next = i
    }
  }
  return { chosen, nearest }
}

/** The picture in one byte a pixel. `board`, in levels from 0 to 255, is kept exactly, so that its edge does not show. */
export function indexColors({ width, height, rgba }: Picture, board: number[]): IndexedPicture {
  const [reds, greens, blues] = board.map((origin) => {
    const stepsTo = (level: number): number => Math.round((level - origin) / LEVEL_STEP)
    const bins = Uint8Array.from({ length: 256 }, (_, level) => stepsTo(level) - stepsTo(0))
    const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => origin + LEVEL_STEP * stepsTo(level))
    return { bins, levels }
  })
  const binOf = (r: number, g: number, b: number): number =>
    (reds.bins[r] * BINS + greens.bins[g]) * BINS + blues.bins[b]
  const [colors, counts] = [[board], [1]]
  const colorOfBin = new Int32Array(BINS ** 3).fill(-1)
  colorOfBin[binOf(board[0], board[1], board[2])] = 0
  const colorOfPixel = new Uint16Array(width * height)
  for (let pixel = 0; pixel < colorOfPixel.length; pixel++) {
    const r = rgba[4 * pixel]
    const g = rgba[4 * pixel + 1]
    const b = rgba[4 * pixel + 2]
    const bin = binOf(r, g, b)
    if (colorOfBin[bin] < 0) {
      colorOfBin[bin] = colors.push([reds.levels[r], greens.levels[g], blues.levels[b]]) - 1
      counts.push(0)
    }
    counts[(colorOfPixel[pixel] = colorOfBin[bin])]++
  }
  const { chosen, nearest } = choosePalette(colors, counts)
  const indices = new Uint8Array(colorOfPixel.length)
  for (let pixel = 0; pixel < indices.length; pixel++) indices[pixel] = nearest[colorOfPixel[pixel]]
  return { palette: Uint8Array.from(chosen.flat()), indices }
}
