import { afterAll, expect, it } from 'vitest'
import { makeDesign } from '../../src/core/make-design'
import { closeBrowser, solid } from '../host'
import { jobFor, samplePicture } from '../support/jobs'
import { addToCanvas, startPlugin, strokesIn } from '../support/pieces'
import { compareWithWall } from '../support/viewing-distance'

/** The board's width on the screen at 50%, 100% and 200% zoom, roughly. */
const SCREEN_PIXELS = [512, 1024, 2048]

const picture = await samplePicture()

async function onCanvas(settings, nodeKind) {
  const { design } = makeDesign(jobFor(picture, settings))
  const sandbox = await startPlugin()
  const piece = await addToCanvas(sandbox, design, { nodeKind })
  sandbox.closePlugin()
  return { design, piece }
}

afterAll(closeBrowser)

// Strokes stand in for a shadow's tone but not for its softness, so on a board fine detail is further off than patches are.
it.each([
  { name: 'backlit mono lines', settings: { shadow: 0 }, nodeKind: 'lines', limit: 2.5 },
  { name: 'backlit mono vectors', settings: { shadow: 0 }, nodeKind: 'vectors', limit: 2.5 },
  { name: 'mono vectors', settings: {}, nodeKind: 'vectors', limit: 3 },
  { name: 'colour vectors', settings: { threadCount: 4 }, nodeKind: 'vectors', limit: 4 },
])('draws $name within $limit of the wall at each zoom, and in its hue', async ({ settings, nodeKind, limit }) => {
  const { design, piece } = await onCanvas(settings, nodeKind)
  for (const pixels of SCREEN_PIXELS) {
    const { fine, broad, hue } = await compareWithWall(piece, design, pixels)
    expect(fine, `${pixels} px`).toBeLessThan(limit)
    expect(broad, `${pixels} px`).toBeLessThan(2.5)
    expect(hue, `${pixels} px`).toBeLessThan(0.5)
  }
})

it('draws white thread on a black board far nearer to the wall than opaque strokes of its true width would', async () => {
  const { design, piece } = await onCanvas(
    { boardColor: '#111111', palette: [{ name: 'White', color: '#ffffff' }] },
    'vectors',
  )
  const fitted = await compareWithWall(piece, design, 1024)
  for (const stroke of strokesIn(piece))
    Object.assign(stroke, { strokeWeight: (0.15 * 1000) / 500, strokes: [solid('#ffffff')] })
  expect(fitted.fine).toBeLessThan((await compareWithWall(piece, design, 1024)).fine / 4)
})
