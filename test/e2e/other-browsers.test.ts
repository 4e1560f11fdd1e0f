// What other browsers refuse, played by Chromium. test/engines runs the browsers themselves.
import sharp from 'sharp'
import { afterAll, describe, expect, it } from 'vitest'
import { stepsOf } from '../../src/core/winding/steps'
import { closeBrowser } from '../host'
import { subject } from '../support/picture-files'
import { readPdf, stepsIn } from '../support/read-pdf'
import { noisyCanvas, REFUSING_BLOBS } from './support/other-browsers'
import { expectWholePiece, fileWithPhoto, shareSession, startSession } from './support/session'

afterAll(closeBrowser)

const pixelsOf = ({ bytes }) => sharp(bytes).ensureAlpha().raw().toBuffer()

describe('where no Blob can be read', () => {
  const session = shareSession(async () => ({ ...(await fileWithPhoto()), beforeUi: REFUSING_BLOBS }))

  it('makes the same design and PNG as elsewhere, and takes it to the canvas and the PDF', async () => {
    const { ui } = session
    const usual = await startSession(await fileWithPhoto())
    await usual.ui.waitForResult()
    const [expected, expectedPng] = [await usual.ui.design(), await usual.ui.exportFile('PNG')]
    await session.plugin.page.bringToFront()

    const design = await expectWholePiece(session, await ui.addToCanvas())
    expect(design).toEqual(expected)
    expect(stepsIn(await readPdf((await ui.exportFile('PDF')).bytes)).steps).toEqual(stepsOf(design))
    expect((await pixelsOf(await ui.exportFile('PNG'))).equals(await pixelsOf(expectedPng))).toBe(true)
  })

  it('says how else to bring in a picture or a sequence that is dropped', async () => {
    const { plugin, ui } = session
    await plugin.dropFile('ring.png', await subject(40, 40).png().toBuffer(), { type: 'image/png' })
    await expect.poll(ui.alerts).toEqual([expect.stringMatching(/“ring.png” could not be read.*on the canvas/)])
    await plugin.dropFile('pins.txt', new TextEncoder().encode('1 20 3 22'), { type: 'text/plain' })
    await expect.poll(ui.alerts).toEqual([expect.stringMatching(/“pins.txt” could not be read.*paste/)])
  })

  it('opens the sample', async () => {
    const { plugin, user, ui } = session
    user.select()
    await plugin.run()
    await ui.click('Try the sample')
    await ui.waitForResult()
    expect((await ui.design()).title).toBe('Astronaut')
  })
})

describe('where a canvas', () => {
  it('is scrambled, says so and solves nothing', async () => {
    const { ui } = await startSession({ ...(await fileWithPhoto()), beforeUi: noisyCanvas(255) })
    await ui.settle()
    expect(await ui.alerts()).toEqual([expect.stringMatching(/scrambles the pictures.*desktop app/)])
    expect(await ui.button('Add to canvas').isDisabled()).toBe(true)
  })

  it('is only nudged by a level, goes on', async () => {
    const { ui } = await startSession({ ...(await fileWithPhoto()), beforeUi: noisyCanvas(1) })
    await ui.waitForResult()
    expect(await ui.alerts()).toEqual([])
  })
})
