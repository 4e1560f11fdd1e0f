// Snapshots made straight from a plan, for reading many pieces quickly with no sandbox.
import { compose, mapPoint } from '../../src/core/canvas/affine'
import { circleSegments, parsePathData, placePath } from '../../src/core/canvas/path-data'
import { planPiece } from '../../src/core/canvas/plan-piece'
import { DEFAULT_GUIDE_OPTIONS } from '../../src/core/settings/guide-options'

export const at = (x, y) => [1, 0, 0, 1, x, y]

export function planOf(design, options = {}) {
  return planPiece(design, { nodeKind: 'vectors', guideOptions: DEFAULT_GUIDE_OPTIONS, recipe: null, ...options })
}

export function vectorLayer(name, { x, y, data }, stroke, fill = null) {
  return { id: name, name, type: 'vector', transform: at(x, y), width: 1, height: 1, stroke, fill, paths: [data] }
}

/** The layers that a plan of vectors draws: the board, the sections, then the pins. */
export function layersOf({ width, height, board, threads, pins }) {
  const shape = (name, type, transform, width, height, fill) => ({
    id: name,
    name,
    type,
    transform,
    width,
    height,
    stroke: null,
    fill,
  })
  const { diameter } = pins
  return [
    shape('Board', board.round ? 'ellipse' : 'rectangle', at(0, 0), width, height, board.color),
    ...threads.flatMap(({ color, sections }) => sections.map(({ name, path }) => vectorLayer(name, path, color))),
    ...pins.centers.map(([x, y], pin) =>
      shape(`Pin ${pin}`, 'ellipse', at(x - diameter / 2, y - diameter / 2), diameter, diameter, pins.color),
    ),
  ]
}

/** One vector with all the lines and pins, moved by `map`, its segments backwards and in the opposite order. */
export function flattenLayers(layers, map) {
  const segments = layers
    .filter(({ name }) => name !== 'Board')
    .flatMap(({ type, transform, paths, width }) => {
      const own =
        type === 'vector' ? paths.flatMap(parsePathData).flat() : circleSegments([width / 2, width / 2], width / 2)
      return own.map((segment) => segment.map((point) => mapPoint(compose(map, transform), point)).reverse())
    })
  const { stroke } = layers.find(({ type }) => type === 'vector')
  return [vectorLayer('Flattened', placePath(segments.reverse()), stroke)]
}

export function snapshotOf(plan, layers = layersOf(plan), more = {}) {
  return {
    records: [plan.record],
    isRecovered: false,
    anchor: { transform: at(0, 0), width: plan.width, height: plan.height },
    layerBatches: [JSON.stringify(layers)],
    guideStamp: plan.guide.stamp,
    lastStamp: plan.guide.stamp,
    options: '',
    extraLayers: [],
    place: '',
    winding: '',
    printed: '',
    drawn: '',
    ...more,
  }
}
