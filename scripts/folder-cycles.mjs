// An ESLint rule that refuses an import which closes a cycle between the folders of src, however long the cycle is.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'

const RELATIVE_IMPORT = /(?:from |import ?\(?)'!?(\.[^']*)'/g
/** An editor keeps the rule loaded while the files change. */
const GRAPH_KEEPS_MS = 10_000

/** `core/solver` for anything under src/core/solver. A file directly in a layer, or in src, stands for itself. */
function folderOf(root, path) {
  const parts = relative(root, path).split(sep)
  return parts[0] === '..'
    ? null
    : parts
        .slice(0, 2)
        .join('/')
        .replace(/(\.tsx?|\?\w+)$/, '')
}

/** For each folder, the other folders that it imports. Imports of types count: they tie two folders just as well. */
function readGraph(root) {
  const graph = new Map()
  for (const name of readdirSync(root, { recursive: true }).filter((each) => /\.tsx?$/.test(each))) {
    const path = join(root, name)
    const from = folderOf(root, path)
    if (!graph.has(from)) graph.set(from, new Set())
    for (const [, source] of readFileSync(path, 'utf8').matchAll(RELATIVE_IMPORT)) {
      graph.get(from).add(folderOf(root, resolve(dirname(path), source)))
    }
  }
  return graph
}

/** The shortest chain of imports from one folder to another, or null. */
function chainBetween(graph, start, end) {
  const chains = new Map([[start, [start]]])
  for (const [folder, chain] of chains) {
    if (folder === end) return chain
    for (const next of graph.get(folder) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next])
  }
  return null
}

let known = null

function graphOf(root) {
  if (known?.root !== root || Date.now() > known.untilMs) {
    known = { root, graph: readGraph(root), untilMs: Date.now() + GRAPH_KEEPS_MS }
  }
  return known.graph
}

export const noFolderCycle = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { cycle: 'This import closes a cycle between folders: {{cycle}}. Move what they share below them.' },
  },
  create(context) {
    const root = join(context.cwd, 'src')
    const from = folderOf(root, context.filename)
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return
      const to = folderOf(root, resolve(dirname(context.filename), source.value))
      const wayBack = to !== null && to !== from && chainBetween(graphOf(root), to, from)
      if (wayBack) context.report({ node: source, messageId: 'cycle', data: { cycle: [from, ...wayBack].join(' → ') } })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    }
  },
}
