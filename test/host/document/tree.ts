// Changes to who holds whom, each of which can be undone.
import type { Layer } from './layer'

export function ancestorsOf(layer: Layer): Layer[] {
  return layer.parent ? [layer.parent, ...ancestorsOf(layer.parent)] : []
}

export function pageOf(layer: Layer): Layer | null {
  return layer.type === 'PAGE' ? layer : layer.parent && pageOf(layer.parent)
}

export function checkNotInInstance(layer: Layer): void {
  for (let above = layer.parent; above; above = above.parent) {
    if (above.type === 'INSTANCE') throw new Error('This cannot be overridden in an instance')
  }
}

export function insert(parent: Layer, index: number, child: Layer): void {
  if (child.removed) throw new Error(`The node with id "${child.id}" does not exist`)
  const lineage = [parent, ...ancestorsOf(parent)]
  if (lineage.includes(child)) throw new Error('Cannot move node. Reparenting would create a parenting cycle')
  if (lineage.some(({ type }) => type === 'INSTANCE')) {
    throw new Error('Cannot move node. New parent is an instance or is inside of an instance')
  }
  if ((child.type === 'PAGE') !== (parent.type === 'DOCUMENT'))
    throw new Error('Pages, and only pages, go in the document')
  if (!Number.isInteger(index) || index < 0 || index > parent.layers.length)
    throw new Error('The index is out of range')
  checkNotInInstance(child)
  child.checkFontsLoaded()
  const former = child.parent
  // The index counts the child itself while it is still in its old place.
  const isMovingUp = former === parent && parent.layers.lastIndexOf(child) < index
  relink(child, parent, isMovingUp ? index - 1 : index)
  removeIfEmptyGroup(former)
}

export function remove(layer: Layer): void {
  checkNotInInstance(layer)
  if (layer === layer.file.currentPage) throw new Error('The current page cannot be removed')
  const former = layer.parent
  relink(layer, null, 0)
  removeIfEmptyGroup(former)
}

function removeIfEmptyGroup(layer: Layer | null): void {
  if (layer?.wrapsChildren && layer.layers.length === 0) remove(layer)
}

/** Moves `layer` with no checks. A layer with no parent is a removed one. */
export function relink(layer: Layer, parent: Layer | null, index: number): void {
  const { file, parent: former } = layer
  const formerIndex = former?.layers.lastIndexOf(layer) ?? 0
  const formerPage = pageOf(layer)
  file.history.record(file.actor, () => relink(layer, former, formerIndex))
  former?.layers.splice(formerIndex, 1)
  former?.markStale()
  layer.parent = parent
  parent?.layers.splice(index, 0, layer)
  layer.markStale()
  if (!former || !parent) for (const each of [layer, ...layer.findAll()]) each.removed = !parent
  const page = pageOf(layer)
  if (page === formerPage) return file.report(page, layer, 'parent')
  file.report(formerPage, layer, 'DELETE')
  file.report(page, layer, 'CREATE')
}

/** Back to front, as the layers lie in the document. */
export function inStackingOrder(layers: readonly Layer[]): Layer[] {
  const wanted = new Set(layers)
  return pageOf(layers[0])!.findAll((layer) => wanted.has(layer))
}
