import { readFileSync } from 'node:fs'
import { FigmaFile } from '../host'

export function store(holder, entries) {
  for (const [key, text] of Object.entries(entries)) holder.setSharedPluginData('stringart', key, text)
  return holder
}

/** A file that holds one of the pieces in test/frozen. */
export function fileWithFrozen(name: string) {
  const saved = JSON.parse(readFileSync(`test/frozen/${name}.json`, 'utf8'))
  const file = new FigmaFile()
  const restore = ({ type, properties, entries }, parent = undefined) =>
    store(file.create(type, properties, parent), entries)
  store(file.root, saved.file ?? {})
  const piece = restore(saved.piece)
  for (const layer of saved.layers) restore(layer, piece)
  if (saved.guide) restore(saved.guide)
  return { file, piece }
}
