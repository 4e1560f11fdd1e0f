import { afterAll, describe, expect, it } from 'vitest'
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings'
import { chordsOf, stepsOf } from '../../src/core/winding/steps'
import { closeBrowser } from '../host'
import { childNamed, guidesOn, strokesIn } from '../support/pieces'
import { openPanel } from './support/open-panel'

afterAll(closeBrowser)

async function openWithPiece(options?) {
  const opened = await openPanel(options)
  const design = await opened.ui.design()
  const piece = await opened.ui.addToCanvas()
  const deleteSection = async () => {
    opened.user.delete(strokesIn(childNamed(piece, 'Black') ?? piece).find(({ name }) => name.startsWith('Steps')))
    await opened.ui.settle()
  }
  return { ...opened, design, piece, deleteSection }
}

describe('the Piece tab', () => {
  it('opens on an edit, says what changed, and updates the guide', async () => {
    const { ui, design, deleteSection } = await openWithPiece()
    await deleteSection()
    expect(await ui.shownTab()).toBe('Piece')
    const lost = chordsOf(design).length - chordsOf(await ui.design()).length
    expect(lost).toBeGreaterThan(0)
    expect(await ui.control('Changes').innerText()).toContain(`${lost} lines`)
    expect(await ui.text()).toContain('The guide frame is out of date.')
    await ui.click('Update guide')
    expect(await ui.text()).toContain('The guide frame is up to date.')

    await ui.choose('Pin numbers', 'From 1')
    expect(await ui.text()).toContain('The guide frame is out of date.')
    await ui.click('Update guide')
    expect(await ui.text()).toContain('The guide frame is up to date.')
  })

  it('exports an added design from the canvas, from Create too', async () => {
    const { ui, deleteSection } = await openWithPiece()
    await deleteSection()
    const edited = await ui.design()
    await ui.showTab('Create')
    expect(await ui.design()).toEqual(edited)
    expect(await ui.notice()).toContain('It has the edits that you made on the canvas.')

    await ui.setField('Title', 'Gift')
    await ui.setField('Seed', 9)
    await ui.setField('Seed', DEFAULT_SETTINGS.seed)
    await ui.choose('Pin numbers', 'From 1')
    expect(await ui.design()).toEqual({ ...edited, title: 'Gift' })
    expect(await ui.notice()).toContain('Its pin numbers differ from those of the guide frame')
  })

  it('keeps the chosen pin numbers for another day, though the guide frame was not updated', async () => {
    const { plugin, ui, design } = await openWithPiece()
    await ui.showTab('Piece')
    await ui.choose('Pin numbers', 'From 1')
    await ui.settle()
    await plugin.run('edit')
    await ui.showTab('Wind')
    expect(await ui.control('Next pin').innerText()).toBe(String(stepsOf(design)[0].to + 1))
    await ui.showTab('Piece')
    expect(await ui.text()).toContain('The guide frame is out of date.')
  })

  it('asks before it replaces a piece to which the user has added text or a logo', async () => {
    const { ui, file, piece } = await openWithPiece()
    file.create('TEXT', { name: 'Signature' }, piece)
    file.create('STAR', { name: 'Logo' }, guidesOn(file.currentPage)[0])
    await ui.showTab('Piece')
    await ui.click('Solve again')
    await ui.click('Replace piece')
    expect(await ui.control('Replace this piece?').innerText()).toContain('“Signature”, “Logo”.')
    expect(piece.removed).toBe(false)
  })

  it('lists a stray, selects it, and says that an export leaves it out', async () => {
    const { ui, user, file, piece } = await openWithPiece()
    const { x, y, width } = piece.absoluteBoundingBox
    const stray = user.drawLine(piece, { x: x + width / 2, y: y + width / 2 }, { x: x + width / 3, y: y + width / 2 })
    user.rename(stray, 'Doodle')
    user.select(piece)
    await ui.showTab('Piece')
    await ui.click('Select Doodle')
    expect(file.currentPage.selection).toEqual([stray])
    await ui.exportFile('Text')
    expect(await ui.notice()).toContain('It leaves out what cannot be wound in 1 layer.')
    await ui.showTab('Wind')
    expect(await ui.text()).toContain('The winding differs from the canvas.')
  })

  it("solves again from the piece's own photo and settings, and leaves the remembered ones alone", async () => {
    const { plugin, ui, user, photo, design } = await openWithPiece()
    await ui.setField('Pins', 50)
    await ui.settle()
    user.delete(photo)
    await plugin.run('edit')
    await ui.click('Solve again')
    expect(await ui.design()).toEqual(design)
    await ui.setField('Pins', 80)
    await ui.settle()
    expect(plugin.storage.entries.get('preferences').settings.pins).toBe(50)
  })

  it('solves again for the pins that remain, and asks before it replaces edits', async () => {
    const { ui, user, file, piece, design, keyboard } = await openWithPiece()
    user.delete(childNamed(piece, 'Pins').children[7])
    await ui.click('Solve again for the remaining 95 pins')
    expect((await ui.design()).pins).toEqual(design.pins.filter((_, pin) => pin !== 7))

    await ui.click('Replace piece')
    await keyboard.press('Escape')
    expect(await ui.control('Replace this piece?').count()).toBe(0)
    expect(piece.removed).toBe(false)

    await ui.click('Replace piece')
    await ui.click('Replace')
    expect(piece.removed).toBe(true)
    expect(guidesOn(file.currentPage)).toHaveLength(1)
    await ui.showTab('Piece')
    expect(await ui.text()).toContain('95 pins')
  })

  it('lays the pins out afresh for a cure that needs fewer of them', async () => {
    const { ui, user, piece } = await openWithPiece({ settings: { boardMm: 100, pins: 100, lines: 300 } })
    user.delete(childNamed(piece, 'Pins').children[7])
    await ui.click('Solve again for the remaining 99 pins')
    await ui.click('Use 78 pins')
    expect((await ui.design()).pins).toHaveLength(78)
  })

  it('downloads the PDF for the Export guide command, or says what to select', async () => {
    const { plugin, ui, user } = await openWithPiece()
    const { name } = await plugin.download(() => plugin.run('exportGuide'))
    expect(name).toBe('Portrait guide.pdf')
    user.select()
    await plugin.run('exportGuide')
    await ui.settle()
    expect(await ui.notice()).toBe('There is no guide to export. Select a piece of string art first.')
  })
})
