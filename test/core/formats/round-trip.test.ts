import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { writeDesignFile } from '../../../src/core/formats/design-file'
import { importDesign } from '../../../src/core/formats/import-design'
import { writeSequenceCsv } from '../../../src/core/formats/sequence-csv'
import { writeSequenceText } from '../../../src/core/formats/sequence-text'
import { parseSettings } from '../../../src/core/settings/settings'
import { designWith, THREADS } from '../../support/designs'
import { busyDesign, SIX_THREADS } from '../../support/guide-designs'

// Unlike any design below, to show that none of it is used.
const OPTIONS = { settings: parseSettings({ boardMm: 77, threadMm: 1, boardColor: '#000000' }), firstPin: 'left' }
const read = (input) => importDesign(input, OPTIONS)

const WRITERS = [
  ['the design file', writeDesignFile],
  ...['from0', 'from1', 'zones'].flatMap((numbering) => [
    [`text, ${numbering}`, (design) => writeSequenceText(design, numbering)],
    [`CSV, ${numbering}`, (design) => writeSequenceCsv(design, numbering)],
  ]),
]

const fromElsewhere = { ...busyDesign({ pins: 9 }), shape: undefined }
fromElsewhere.pins = fromElsewhere.pins.map(([x, y]) => [y / 3, x * 1e-9])

const DESIGNS = [
  { ...busyDesign(), title: 'Портрет, "Αθηνά"; 2' },
  busyDesign({ shape: 'rectangle', pins: 1024, boardMm: 812.8, boardHeightMm: 450 }, { threads: SIX_THREADS }),
  busyDesign({ shape: 'ellipse', boardHeightMm: 300, pins: 8 }),
  busyDesign({ shape: 'outline', pins: 101 }),
  { ...busyDesign({ pins: 100 }), pins: busyDesign({ pins: 102 }).pins.slice(2) },
  fromElsewhere,
  { ...busyDesign(), pinDiameterMm: 2.25, shadow: 0.8 },
  { ...busyDesign(), pinDiameterMm: 0, shadow: 0 },
  designWith([
    { thread: 2, pins: [1, 30] },
    { thread: 0, pins: [30, 31, 5, 6], rimSteps: [1, 3] },
    { thread: 0, pins: [6, 40] },
    { thread: 2, pins: [0, 9] },
  ]),
]

describe.each(WRITERS)('%s', (_, write) => {
  it('comes back as the whole design, with no warning', () => {
    for (const design of DESIGNS) {
      expect(read(Buffer.from(write(design)))).toMatchObject({ selfContained: true, warnings: [] })
      expect(read(write(design)).design).toEqual(design)
    }
  })

  it('keeps any title and thread name', () => {
    const awkward = fc.constantFrom(...'=+-@\'",;#<\\ \t\n\r|:1x\u2028\ufeff\0', 'Run 1: thread 1', '\ud800', '🧵')
    const name = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: 'binary' }))
    fc.assert(
      fc.property(name, name, (title, name) => {
        const design = { ...designWith([{ thread: 0, pins: [0, 9] }], { threads: [{ ...THREADS[0], name }] }), title }
        expect(read(Buffer.from(write(design))).design).toEqual(design)
      }),
      { numRuns: 300 },
    )
  })
})

it('reads our CSV after a spreadsheet has saved it with semicolons, quotes or tabs', () => {
  const design = { ...busyDesign({ shape: 'rectangle', pins: 12 }), title: 'Mine' }
  const rows = writeSequenceCsv(design, 'from1')
    .replace(/"(.*), (.*)"/, '$1 $2')
    .trim()
    .split('\r\n')
  for (const rewrite of [
    (row) => row.replaceAll(',', ';'),
    (row) => row.replaceAll(',', '\t'),
    (row) => `"${row.replaceAll(',', '","')}"`,
  ]) {
    expect(read(rows.map(rewrite).join('\n')).design).toEqual(design)
  }
})

it('keeps a name that starts with = from running in a spreadsheet', () => {
  const design = {
    ...designWith([{ thread: 0, pins: [0, 9] }], { threads: [{ ...THREADS[0], name: '=1+1' }] }),
    title: '@x',
  }
  const csv = writeSequenceCsv(design, 'from0')
  expect(csv).toContain("1,1,1,'=1+1,0,9,chord")
  expect(csv).not.toMatch(/(^|,)"?[=+\-@]/m)
})

it('warns of a text that has lost its end, and refuses a CSV that has lost a row', () => {
  const design = busyDesign()
  expect(read(writeSequenceText(design, 'from0').replace(/\n.*\n$/, '')).warnings).toMatchObject([
    { code: 'import-step-count' },
  ])
  expect(() => read(writeSequenceCsv(design, 'from0').replace(/^5,.*\r\n/m, ''))).toThrow(
    /^Line 6: “6” is not the step after 4/,
  )
})

it('refuses a sequence from a newer release', () => {
  expect(() => read(writeSequenceText(busyDesign(), 'from0').replace('version 1', 'version 3'))).toThrow(
    /Update String Art/,
  )
})

it.each(['design-v1.json', 'sequence-v1.txt', 'sequence-v1.csv'])('opens the frozen %s whole', (name) => {
  expect(read(readFileSync(`test/frozen/${name}`)).design).toEqual({
    format: 'string-art',
    version: 1,
    title: 'Étoile, no. 1',
    shape: 'rectangle',
    board: { widthMm: 200, heightMm: 100.5, color: '#f5f0e6' },
    pins: [
      [100, 0],
      [200, 0],
      [200, 50.25],
      [200, 100.5],
      [100, 100.5],
      [0, 100.5],
      [0, 50.25],
      [0, 0],
    ],
    threads: [
      { name: '=Red', color: '#e31d42', diameterMm: 0.2 },
      { name: 'Black', color: '#141414', diameterMm: 0.15 },
    ],
    runs: [
      { thread: 0, pins: [0, 3, 4, 7], rimSteps: [2] },
      { thread: 1, pins: [1, 5] },
      { thread: 1, pins: [2, 6, 0] },
    ],
  })
})
