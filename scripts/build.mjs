// Builds the solver kernel, the plugin and the command line into build/. With --watch, again on every change.
import { execFileSync } from 'node:child_process'
import { watch } from 'node:fs'
import { createRequire } from 'node:module'
import { buildKernel } from './build-kernel.mjs'
import { bundleForNode } from './bundling.mjs'
import { forgetInputs, recordInputs, writeNotices } from './notices.mjs'

const require = createRequire(import.meta.url)
const runPackage = (entry, ...args) =>
  execFileSync(process.execPath, [require.resolve(entry), ...args], { stdio: ['ignore', 2, 2] })

async function buildAll() {
  forgetInputs()
  await buildKernel()
  runPackage('../node_modules/@create-figma-plugin/build/lib/cli.js', '--minify')
  await bundleForNode('src/cli/cli.ts', 'build/cli.mjs', { external: ['sharp'], plugins: [recordInputs('cli')] })
  writeNotices('build/THIRD-PARTY-NOTICES.txt')
}

if (process.argv.includes('--watch')) {
  let timer
  const rebuild = () => buildAll().catch((error) => console.error(error.message))
  watch('src', { recursive: true }, (_, file) => {
    if (file?.endsWith('.d.css.ts')) return
    clearTimeout(timer)
    timer = setTimeout(rebuild, 200)
  })
  await rebuild()
} else {
  await buildAll()
}
