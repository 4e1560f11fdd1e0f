// Makes the README's picture of the panel, a piece with its guide frame, and a sign: npm run panel-picture
import { readFileSync } from 'node:fs'
import sharp from 'sharp'
import { drivePanel } from '../test/e2e/support/panel'
import { closeBrowser, drawInBrowser, FigmaFile, openPlugin, solid } from '../test/host'
import { guidesOn } from '../test/support/pieces'

const [WIDTH, HEIGHT, GAP] = [880, 620, 20]
const GREY = '#e5e5e5'
/** The alternatives are solved after the preview, with nothing to wait for. */
const SKETCHES_MS = 4000

const file = new FigmaFile()
await file.user.placeImage(readFileSync('assets/astronaut.png'), { name: 'Astronaut' })
const plugin = await openPlugin({ file })
const ui = drivePanel(plugin)

async function screenshot(): Promise<Buffer> {
  await ui.waitForResult()
  await new Promise((resolve) => setTimeout(resolve, SKETCHES_MS))
  return plugin.screenshot()
}

const photoPanel = await screenshot()
const piece = await ui.addToCanvas()
const [guide] = guidesOn(file.currentPage)
await ui.click('Dismiss')
const fontName = { family: 'Noto Serif', style: 'Bold' }
const lettering = { name: 'Ada', characters: 'Ada', fontName, fontSize: 200, x: -900, fills: [solid('#b3202c')] }
file.user.select(file.create('TEXT', lettering))
const signPanel = await screenshot()
await plugin.close()

const canvasWidth = 2 * WIDTH + GAP
const bounds = { x: piece.x, y: piece.y, width: guide.x + guide.width - piece.x, height: piece.height }
const canvas = await drawInBrowser(file.currentPage, { bounds, width: canvasWidth })
const canvasHeight = (await sharp(canvas).metadata()).height
const size = { width: canvasWidth + 2 * GAP, height: HEIGHT + canvasHeight + 3 * GAP }
await sharp({ create: { ...size, channels: 3, background: GREY } })
  .composite([
    { input: photoPanel, left: GAP, top: GAP },
    { input: signPanel, left: WIDTH + 2 * GAP, top: GAP },
    { input: canvas, left: GAP, top: HEIGHT + 2 * GAP },
  ])
  .png({ palette: true })
  .toFile('docs/images/panel.png')
await closeBrowser()
