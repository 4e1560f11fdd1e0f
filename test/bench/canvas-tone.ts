// How far the canvas is from the piece on the wall: node scripts/run.mjs test/bench/canvas-tone.ts [photo]
import { closeBrowser } from '../host'
import { addToCanvas, startPlugin } from '../support/pieces'
import { compareWithWall } from '../support/viewing-distance'
import { runCli } from './run-cli'

const PIECES = [
  ['Mono', '', 'vectors'],
  ['Mono, lines', '', 'lines'],
  ['Mono, backlit', '--shadow 0', 'vectors'],
  ['4 threads', '--threads 4', 'vectors'],
  ['White on black', '--board-color 111111', 'vectors'],
]

const rows = {}
for (const [name, flags, nodeKind] of PIECES) {
  const { design } = runCli(process.argv[2] ?? 'assets/astronaut.png', flags)
  const sandbox = await startPlugin()
  const piece = await addToCanvas(sandbox, design, { nodeKind })
  sandbox.closePlugin()
  rows[name] = {}
  for (const pixels of [512, 1024, 2048]) {
    const { fine, broad, hue } = await compareWithWall(piece, design, pixels)
    rows[name][`${pixels} px: fine, broad, hue`] = [fine, broad, hue].map((error) => error.toFixed(1)).join(', ')
  }
}
console.table(rows)
await closeBrowser()
