import { availableParallelism } from 'node:os'
import { dirname, resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BINARY_EXTENSIONS, bundleAsText } from './scripts/bundling.mjs'

const binaryImports = {
  name: 'binary-imports',
  enforce: 'pre',
  load(id) {
    if (!BINARY_EXTENSIONS.some((extension) => id.endsWith(extension))) return null
    return `import { readFileSync } from 'node:fs'\nexport default new Uint8Array(readFileSync(${JSON.stringify(id)}))`
  },
}

const BUNDLED = /^\0(.*)\.bundled$/

const bundledImports = {
  name: 'bundled-imports',
  enforce: 'pre',
  // Renamed, or Vite would treat the text of a style sheet as a style sheet.
  resolveId: (id, importer) =>
    id.endsWith('?bundled') ? `\0${resolve(dirname(importer), id.replace('?', '.'))}` : null,
  load: async (id) =>
    BUNDLED.test(id) ? `export default ${JSON.stringify(await bundleAsText(BUNDLED.exec(id)[1]))}` : null,
}

export default defineConfig(({ mode }) => ({
  plugins: [binaryImports, bundledImports],
  test: {
    // test/engines needs browsers that npm does not bring.
    include: [mode === 'engines' ? 'test/engines/*.test.ts' : 'test/!(engines)/**/*.test.ts'],
    // Every core, up to a few: each worker may run a browser.
    maxWorkers: Math.min(4, availableParallelism()),
    setupFiles: ['test/support/seed-properties.ts'],
    server: { deps: { inline: [/\.(wasm|bin|ttf)$/] } },
    // Generous, because no test measures time: these only end a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}))
