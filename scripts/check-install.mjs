// Installs the project outside the checkout, from `npm pack` and from a git URL, and tries what a user would get.
// It needs the npm registry, and the git install sees only what is committed.
import { execFileSync } from 'node:child_process'
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const OUTPUTS = ['design.json', 'art.svg', 'guide.pdf', 'sequence.txt', 'player.html']

const npmScript = process.env.npm_execpath
if (!npmScript) throw new Error('Run this as: npm run check-install')
const npm = (cwd, ...args) =>
  execFileSync(process.execPath, [npmScript, ...args], { cwd, stdio: ['ignore', 'pipe', 'pipe'], encoding: 'utf8' })
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

function requireFiles(folder, names) {
  const missing = names.filter((name) => !statSync(join(folder, name), { throwIfNoEntry: false })?.size)
  if (missing.length > 0) throw new Error(`Missing or empty in ${folder}: ${missing.join(', ')}`)
}

function check(label, source, folder) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  npm(folder, 'install', '--no-audit', '--no-fund', source)

  const installed = join(folder, 'node_modules', readJson('package.json').name)
  const { main, ui } = readJson(installed, 'manifest.json')
  requireFiles(installed, [main, ui, 'LICENSE', 'build/THIRD-PARTY-NOTICES.txt'])

  copyFileSync('assets/astronaut.png', join(folder, 'photo.png'))
  const { lines, faces } = JSON.parse(
    npm(folder, 'exec', '--no', '--', 'string-art', 'photo.png', '--out', 'out', '--player', '--json'),
  )
  requireFiles(join(folder, 'out'), OUTPUTS)
  if (!(lines > 0)) throw new Error(`${label}: the design has no lines.`)
  if (!(faces.length ?? faces)) throw new Error(`${label}: the face detector did not find the sample's face.`)
  console.log(`${label}: the plugin is there, and string-art found the face and wound ${lines} lines.`)
}

const scratch = mkdtempSync(join(tmpdir(), 'string-art-install-'))
try {
  npm('.', 'pack', '--pack-destination', scratch)
  check('From npm pack', join(scratch, readdirSync(scratch)[0]), join(scratch, 'from-pack'))
  check('From a git URL', `git+${pathToFileURL('.')}`, join(scratch, 'from-git'))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
