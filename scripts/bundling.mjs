// How source becomes a bundle, for the plugin, the command line and the tests alike.
import { basename, dirname, resolve } from 'node:path'
import { build } from 'esbuild'
import { recordInputs } from './notices.mjs'
import sharp from 'sharp'

export const BINARY_EXTENSIONS = ['.wasm', '.bin', '.ttf']
export const binaryLoaders = Object.fromEntries(BINARY_EXTENSIONS.map((extension) => [extension, 'binary']))

/** A script or a style sheet for a browser, with all that it imports, as text. */
export async function bundleAsText(path, plugins = []) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2020',
    loader: binaryLoaders,
    logLevel: 'silent',
    minify: true,
    plugins,
  })
  return outputFiles[0].text
}

/**
 * `import text from './x.tsx?bundled'` gives x's bundle as text, for a page that must be one file. So does
 * `./x?worker`, for Figma's iframe, which runs only classic Workers and can fetch none.
 */
export const bundlesAsText = {
  name: 'bundles-as-text',
  setup(builder) {
    builder.onResolve({ filter: /\?(worker|bundled)$/ }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path.replace(/\?worker$/, '.ts').replace(/\?bundled$/, '')),
      namespace: 'bundled',
    }))
    builder.onLoad({ filter: /./, namespace: 'bundled' }, async ({ path }) => ({
      contents: await bundleAsText(path, [bundlesAsText, recordInputs(basename(path))]),
      loader: 'text',
    }))
  },
}

/** `import bytes from './x.png?jpeg'` gives the picture as a JPEG, at a tenth of the size. */
export const picturesAsJpeg = {
  name: 'pictures-as-jpeg',
  setup(builder) {
    builder.onResolve({ filter: /\?jpeg$/ }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path.replace(/\?jpeg$/, '')),
      namespace: 'jpeg',
    }))
    builder.onLoad({ filter: /./, namespace: 'jpeg' }, async ({ path }) => ({
      contents: await sharp(path).jpeg({ quality: 90 }).toBuffer(),
      loader: 'binary',
    }))
  },
}

/** Bundles a TypeScript entry for Node. CommonJS dependencies expect `require` and `__dirname`, hence the banner. */
export function bundleForNode(entry, outfile, { plugins = [], ...options }) {
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    loader: binaryLoaders,
    banner: {
      js: [
        "import { createRequire as __createRequire } from 'node:module'",
        'const require = __createRequire(import.meta.url), __dirname = import.meta.dirname;',
      ].join('\n'),
    },
    plugins: [bundlesAsText, ...plugins],
    ...options,
  })
}
