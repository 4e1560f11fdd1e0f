import { expect, it } from 'vitest'
import { makeFrame } from '../../../src/core/frame/make-frame'
import { likenessOf } from '../../../src/core/verdict/likeness'
import { makeDesign } from '../../../src/core/make-design'
import { wholeBoard, WoundBoard } from '../../../src/core/render/wound'
import { grey, jobFor, pictureOf, samplePicture } from '../../support/jobs'

const EYES = [
  [80, 88],
  [120, 88],
]
const landmarks = { eyes: EYES.map(([x, y]) => [(x - 50) / 100, (y - 50) / 100]), mouth: [0.5, 0.8] }
const FACE = { x: 0.25, y: 0.25, width: 0.5, height: 0.5, landmarks }
const WHITE_ON_BLACK = [255, 0, 0]
const BACKLIT = [45, 15, 255]

/** The wound skin's level between the eyes, and how much darker the eyes are. */
function wound([skin, eye, ground], faceEmphasis) {
  const picture = pictureOf(200, 200, (x, y) => {
    if (EYES.some(([eyeX, eyeY]) => Math.hypot(x - eyeX, y - eyeY) < 5)) return grey(eye)
    return grey(Math.hypot((x - 100) / 48, (y - 100) / 62) < 1 ? skin : ground)
  })
  const { design } = makeDesign(jobFor(picture, { framing: 'none', faceEmphasis }, { faces: [FACE] }))
  const { rgba } = new WoundBoard(design, wholeBoard(design, 50)).windTo().toPicture()
  const levelAt = (x) => [0, 1, 50, 51].reduce((sum, at) => sum + rgba[4 * (21 * 50 + x / 4 - 1 + at)], 0) / 4
  return { skin: levelAt(100), eyeDepth: levelAt(100) - (levelAt(80) + levelAt(120)) / 2 }
}

it('leaves headroom above white skin, and lifts a backlit face', () => {
  expect(wound(WHITE_ON_BLACK, 1.5).skin).toBeLessThan(wound(WHITE_ON_BLACK, 0).skin - 20)
  const [exposed, asShot] = [wound(BACKLIT, 1.5), wound(BACKLIT, 0)]
  expect(exposed.skin).toBeGreaterThan(asShot.skin + 15)
  expect(exposed.eyeDepth).toBeGreaterThan(1.2 * asShot.eyeDepth)
})

it('follows the sample’s eyes and mouth more closely when it knows where they are', async () => {
  const picture = await samplePicture()
  const box = { x: 0.34, y: 0.14, width: 0.195, height: 0.195 }
  const eyes = [
    [0.3, 0.29],
    [0.73, 0.32],
  ]
  const job = jobFor(picture, {}, { faces: [{ ...box, landmarks: { eyes, mouth: [0.5, 0.74] } }] })
  const likenessWith = (faces) => likenessOf(job, makeFrame(job.settings, null), makeDesign({ ...job, faces }))
  expect(likenessWith(job.faces)).toBeGreaterThan(likenessWith([box]) + 0.01)
})
