import { compose, mapPoint, type Affine } from '../../core/canvas/affine'
import { loopsOf } from '../../core/canvas/path-data'
import type { SelectedShape } from '../../messages'
import { toPage } from '../document/nodes'

const SHAPE_TYPES: NodeType[] = ['RECTANGLE', 'ELLIPSE', 'POLYGON', 'STAR', 'VECTOR', 'BOOLEAN_OPERATION']
/** More than anyone would sort into areas by hand. */
const MOST_SHAPES = 50

export function isShape(node: SceneNode): node is SceneNode & GeometryMixin {
  return SHAPE_TYPES.includes(node.type)
}

/** A shape drawn with the pen and left unfilled has no fill geometry, only paths. */
function outlineOf(node: SceneNode & GeometryMixin): VectorPaths {
  const { fillGeometry } = node
  return fillGeometry.length === 0 && node.type === 'VECTOR' ? node.vectorPaths : fillGeometry
}

function shapesIn(node: SceneNode): (SceneNode & GeometryMixin)[] {
  if (isShape(node)) return [node]
  return node.type === 'GROUP' ? node.children.filter(({ visible }) => visible).flatMap(shapesIn) : []
}

/** The shapes among `layers` that enclose an area, in fractions of the picture that covers `bounds` on the page. */
export function readShapes(layers: SceneNode[], { x, y, width, height }: Rect): SelectedShape[] {
  const pageToPicture: Affine = [1 / width, 0, 0, 1 / height, -x / width, -y / height]
  return layers
    .flatMap(shapesIn)
    .slice(0, MOST_SHAPES)
    .map((node) => {
      const toPicture = compose(pageToPicture, toPage(node))
      const loops = outlineOf(node).flatMap(({ data }) => loopsOf(data))
      return {
        id: node.id,
        name: node.name,
        loops: loops.map((loop) => loop.map((point) => mapPoint(toPicture, point))),
      }
    })
    .filter(({ loops }) => loops.length > 0)
}
