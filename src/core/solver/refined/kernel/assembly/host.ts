export { lay, gradient, curvature } from './chords'
export { get, getWhole, increase, ofLayer, pinCount, set } from './columns'
