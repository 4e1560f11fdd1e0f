import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { BINARY_EXTENSIONS } from './scripts/bundling.mjs'

const binaryImports = {
  name: 'binary-imports',
  enforce: 'pre',
  load(id) {
    if (!BINARY_EXTENSIONS.some((extension) => id.endsWith(extension))) return null
    return `import { readFileSync } from 'node:fs'\nexport default new Uint8Array(readFileSync(${JSON.stringify(id)}))`
  },
}

export default defineConfig(({ mode }) => ({
  plugins: [binaryImports],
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
