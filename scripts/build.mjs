// Builds the solver kernel, the plugin and the command line into build/. With --watch, again on every change.
import { readFileSync, watch, writeFileSync } from 'node:fs'
// The builder's own command would also load TypeScript and write typings for CSS modules, which we do not use.
import { buildBundlesAsync } from '@create-figma-plugin/build/lib/utilities/build-bundles-async/build-bundles-async.js'
import { buildManifestAsync } from '@create-figma-plugin/build/lib/utilities/build-manifest-async.js'
import { readConfigAsync } from '@create-figma-plugin/common'
import { buildKernel } from './build-kernel.mjs'
import { bundleForNode } from './bundling.mjs'
import { forgetInputs, recordInputs, writeNotices } from './notices.mjs'

/** One letter beyond Latin-1, such as esbuild leaves in a regular expression, doubles a script's size in memory. */
function escapeToAscii(path) {
  const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escape))
}

async function buildAll() {
  forgetInputs()
  await buildKernel()
  const plugin = { config: await readConfigAsync(), minify: true, outputDirectory: process.cwd() }
  await Promise.all([
    buildBundlesAsync(plugin),
    buildManifestAsync(plugin),
    bundleForNode('src/cli/cli.ts', 'build/cli.mjs', {
      // TensorFlow asks for node-fetch only to download a model, and ours are bundled.
      external: ['sharp', 'node-fetch'],
      // Every run parses the whole file, and unused code can be dropped only from ES modules.
      mainFields: ['module', 'main'],
      minify: true,
      plugins: [recordInputs('cli')],
    }),
  ])
  for (const path of ['build/ui.js', 'build/cli.mjs']) escapeToAscii(path)
  writeNotices('build/THIRD-PARTY-NOTICES.txt')
}

if (process.argv.includes('--watch')) {
  let timer
  const rebuild = () => buildAll().catch((error) => console.error(error.message))
  watch('src', { recursive: true }, () => {
    clearTimeout(timer)
    timer = setTimeout(rebuild, 200)
  })
  await rebuild()
} else {
  await buildAll()
}
