import { fillsOf, topColor, topImageFill } from '../document/paints'
import { isShape } from './outline'

/** A drawing with more layers or colours than these is an illustration, which winds better as a photo does. */
const MOST_LAYERS = 200
const MOST_COLORS = 5

/** Whether a layer is lettering or a logo: one text or shape, or a few of them in flat colours. */
export function isArtwork(node: SceneNode): boolean {
  if (topImageFill(node) !== undefined) return false
  if (isShape(node)) return true
  const colors = new Set<string | null>()
  const layers: SceneNode[] = [node]
  for (const layer of layers) {
    colors.add(topColor(fillsOf(layer)))
    if ('children' in layer && !isShape(layer))
      layers.push(...layer.children.slice(0, MOST_LAYERS).filter(({ visible }) => visible))
    if (layers.length > MOST_LAYERS) return false
  }
  colors.delete(null)
  return layers.some(isShape) && !colors.has('other') && colors.size <= MOST_COLORS
}
