import type { Frame, Point } from '../frame/frame'
import type { Recipe } from '../job/job'
import { fillPolygons } from './fill-polygons'
import type { Box } from '../job/picture'
import type { Grid } from './target'

/** Of a face's half width and half height. */
const FACE_SIGMA = 1.2
const NEGLIGIBLE = 1e-4
const EMPHASISED = 4
/** Not quite nothing, so that a chord that lies wholly in an ignored area still has a weighted mean. */
const IGNORED = 0.01

/** How much each cell counts. `window` is the part of the picture under the frame's bounding box. */
export function importanceMap({ faces, marks, settings }: Recipe, frame: Frame, window: Box, grid: Grid): Float32Array {
  const toMm = ([x, y]: Point): Point => [
    ((x - window.x) / window.width) * frame.widthMm,
    ((y - window.y) / window.height) * frame.heightMm,
  ]
  const importance = new Float32Array(grid.width * grid.height).fill(1)
  for (const { x, y, width, height } of faces) {
    raiseFace(importance, grid, toMm([x, y]), toMm([x + width, y + height]), settings.faceEmphasis)
  }
  // Ignoring comes last, so that it wins where marks overlap.
  for (const kind of ['emphasise', 'ignore']) {
    for (const { loops } of marks.filter((mark) => mark.kind === kind)) {
      const loopsMm = loops.map((loop) => loop.map(toMm))
      fillPolygons(loopsMm, grid).forEach((share, cell) => {
        const marked = kind === 'ignore' ? IGNORED : Math.max(EMPHASISED, importance[cell])
        importance[cell] += share * (marked - importance[cell])
      })
    }
  }
  return importance
}

/** 1 + β times a Gaussian on the face; where faces overlap, the greater holds. */
function raiseFace(importance: Float32Array, grid: Grid, topLeftMm: Point, bottomRightMm: Point, beta: number): void {
  const bell = (axis: number, origin: number, cells: number): Float32Array => {
    const centre = origin + (grid.cellsPerMm * (topLeftMm[axis] + bottomRightMm[axis])) / 2
    const sigma = (FACE_SIGMA * grid.cellsPerMm * (bottomRightMm[axis] - topLeftMm[axis])) / 2
    return new Float32Array(cells).map((_, cell) => Math.exp(-0.5 * ((cell - centre) / sigma) ** 2) || 0)
  }
  const across = bell(0, grid.originX, grid.width)
  const down = bell(1, grid.originY, grid.height)
  for (let y = 0; y < grid.height; y++) {
    if (beta * down[y] > NEGLIGIBLE) raiseRow(importance, y * grid.width, across, beta * down[y])
  }
}

function raiseRow(importance: Float32Array, rowStart: number, across: Float32Array, peak: number): void {
  for (let x = 0; x < across.length; x++) {
    const raised = 1 + peak * across[x]
    if (raised > importance[rowStart + x]) importance[rowStart + x] = raised
  }
}
