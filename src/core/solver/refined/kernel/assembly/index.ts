// The SIMD kernel, in AssemblyScript. ../kernel.ts documents each export.
export { blur } from './blur'
export { combine, error, forgive, layEvenly, linearise, settle, sumOfScratch } from './cells'
export { lay, gradient, curvature } from './chords'
export { configure } from './layout'
export { placeColumns } from './columns'
export { addChord, descend, listChords, measure, nudge } from '../common/weave'
