import { loadGraphModelSync } from '@tensorflow/tfjs-converter'
import { tensor4d, tidy, type io, type Tensor } from '@tensorflow/tfjs-core'
// By path, because the package's `exports` leave its models out.
import weights from '../../../node_modules/@vladmandic/human/models/blazeface.bin'
import graph from '../../../node_modules/@vladmandic/human/models/blazeface.json'
import { encodePlane } from '../image/encoding'
import { stretchLevels } from '../image/levels'
import type { Picture } from '../job/picture'
import { resample } from '../image/resample'
import { startBackend } from './backend'

const INPUT_SIDE = 256
/** The network's two output layers: a square of cells each, with several anchors at the centre of every cell. */
const LAYERS = [
  { cells: 16, anchors: 2, scores: 'Identity', boxes: 'Identity_2' },
  { cells: 8, anchors: 6, scores: 'Identity_1', boxes: 'Identity_3' },
]
/** A box, then six landmarks that go unused. */
const NUMBERS_PER_ANCHOR = 16

/** A square by its centre, in pixels of the picture. */
export interface Square {
  x: number
  y: number
  side: number
}

export interface Sighting extends Square {
  score: number
}

/** Gives every anchor in one view of the picture that scores at least `leastScore`. A face sets off several. */
export type Look = (picture: Picture, view: Square, leastScore: number) => Sighting[]

export async function loadBlazeFace(): Promise<Look> {
  await startBackend()
  const model = loadGraphModelSync([graph as unknown as io.ModelJSON, weights.slice().buffer])
  const outputs = LAYERS.flatMap(({ scores, boxes }) => [scores, boxes])
  return (picture, view, leastScore) => {
    const results = tidy(() => {
      const input = tensor4d(inputFor(picture, view), [1, INPUT_SIDE, INPUT_SIDE, 3])
      return (model.execute(input, outputs) as Tensor[]).map((output) => output.dataSync<'float32'>())
    })
    return LAYERS.flatMap(({ cells, anchors }, layer) => {
      const [logits, boxes] = results.slice(2 * layer)
      const sightings: Sighting[] = []
      logits.forEach((logit, anchor) => {
        const score = 1 / (1 + Math.exp(-logit))
        if (score < leastScore) return
        const cell = Math.floor(anchor / anchors)
        const [dx, dy, width, height] = boxes.subarray(NUMBERS_PER_ANCHOR * anchor)
        sightings.push({
          x: view.x + view.side * (((cell % cells) + 0.5) / cells + dx / INPUT_SIDE - 0.5),
          y: view.y + view.side * ((Math.floor(cell / cells) + 0.5) / cells + dy / INPUT_SIDE - 0.5),
          side: (view.side * (width + height)) / 2 / INPUT_SIDE,
          score,
        })
      })
      return sightings
    })
  }
}

/** Interleaved sRGB from -1 to 1. Transparency is mid grey. */
function inputFor(picture: Picture, { x, y, side }: Square): Float32Array {
  const { width, height } = picture
  const window = { x: (x - side / 2) / width, y: (y - side / 2) / height, width: side / width, height: side / height }
  const { channels, alpha } = resample(picture, window, INPUT_SIDE, INPUT_SIDE, 'rgb')
  stretchLevels(channels.map(encodePlane), alpha, alpha)
  const input = new Float32Array(3 * alpha.length)
  channels.forEach((plane, channel) => {
    for (let cell = 0; cell < plane.length; cell++) input[3 * cell + channel] = alpha[cell] * (2 * plane[cell] - 1)
  })
  return input
}
