// test/frozen/piece-*.json are pieces as each version stored them. Every later release must open them.
import { readFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { circleFrame } from '../../src/core/frame/frame'
import { FigmaFile } from '../host'
import { readLayer, startPlugin } from '../support/pieces'

const frozen = JSON.parse(readFileSync('test/frozen/piece-v1.json', 'utf8'))
const frozenOptions = readFileSync('test/frozen/piece-options-v1.json', 'utf8')

function store(holder, entries) {
  for (const [key, text] of Object.entries(entries)) holder.setSharedPluginData('stringart', key, text)
  return holder
}

it('opens a version 1 piece whole, with its guide frame, its place and the file’s spare copy', async () => {
  const file = new FigmaFile()
  const restore = ({ type, properties, entries }, parent = undefined) =>
    store(file.create(type, properties, parent), entries)
  store(file.root, frozen.file)
  const piece = restore(frozen.piece)
  for (const layer of frozen.layers) restore(layer, piece)
  restore(frozen.guide)
  store(piece, { options: frozenOptions })
  const sandbox = await startPlugin({ file })

  const reading = await readLayer(sandbox, piece)
  expect(reading.design).toEqual({
    format: 'string-art',
    version: 1,
    title: 'Café',
    shape: 'circle',
    board: { widthMm: 200, heightMm: 200, color: '#f5f0e6' },
    pins: circleFrame(8, 200).pins,
    threads: [
      { name: 'Bright red', color: '#e31d42', diameterMm: 0.15 },
      { name: 'Black', color: '#141414', diameterMm: 0.15 },
    ],
    runs: [
      { thread: 0, pins: [0, 4, 1, 2, 6], rimSteps: [3] },
      { thread: 1, pins: [3, 7, 2, 5] },
    ],
  })
  expect(reading).toMatchObject({
    recipe: {
      settings: { pins: 8, boardMm: 200, seed: 7 },
      faces: [{ x: 0.25, y: 0.2, width: 0.5, height: 0.5 }],
      crop: { centerX: 0.5, centerY: 0.4, zoom: 1.5 },
      marks: [{ kind: 'ignore' }],
    },
    guideOptions: { numbering: 'from1', paper: 'letter' },
    chosenOptions: JSON.parse(frozenOptions).options,
    nodeKind: 'vectors',
    edited: false,
    guide: 'current',
    place: { step: 5, editedSince: false },
  })
  expect((await readLayer(sandbox, file.user.flatten(piece))).design).toEqual(reading.design)
  sandbox.closePlugin()
})

async function openFrozen(name) {
  const { file: rootEntries = {}, piece: frame, layers } = JSON.parse(readFileSync(`test/frozen/${name}.json`, 'utf8'))
  const file = new FigmaFile()
  const restore = ({ type, properties, entries }, parent = undefined) =>
    store(file.create(type, properties, parent), entries)
  store(file.root, rootEntries)
  const piece = restore(frame)
  for (const layer of layers) restore(layer, piece)
  const sandbox = await startPlugin({ file })
  onTestFinished(() => sandbox.closePlugin())
  return { file, piece, read: (layer) => readLayer(sandbox, layer) }
}

it('gives a version 1 piece that was edited and then begun the steps that version 1 gave it', async () => {
  const { piece, read } = await openFrozen('piece-v1-edited')
  const reading = await read(piece)
  expect(reading.design.runs).toEqual([
    { thread: 0, pins: [0, 7, 2, 9, 1, 11, 12, 7, 14, 9, 10, 0, 6, 13, 4, 3, 8, 15, 5], rimSteps: [6, 10, 15] },
  ])
  expect(reading).toMatchObject({ place: { step: 12, editedSince: false }, wound: 11, woundEdits: 0, leftOut: [] })
})

it('opens a version 2 piece whole, with its inner pins, its scale, its wound steps and its last printout', async () => {
  const { file, piece, read } = await openFrozen('piece-v2')
  const design = {
    version: 2,
    title: 'Café',
    pinDiameterMm: 2,
    shadow: 0,
    rimPins: 8,
    pins: [...circleFrame(8, 200).pins, [80, 70], [125, 110]],
    threads: [{ color: '#e31d42' }, { color: '#141414' }],
    runs: [
      { thread: 0, pins: [0, 4, 1, 8, 6, 2], rimSteps: [2] },
      { thread: 1, pins: [3, 7, 9, 5, 0, 3, 6], rimSteps: [5] },
    ],
  }
  expect(await read(piece)).toMatchObject({
    design,
    recipe: { settings: { innerPins: 2 }, frame: { rimPins: 8 } },
    place: { step: 8, editedSince: false },
    handOut: { isNoted: true },
    printout: { revision: 'N8NK', staleFrom: 10 },
    sizeOffer: null,
    leftOut: [],
  })
  expect(await read(file.user.flatten(piece))).toMatchObject({ design, wound: 7 })
})
