// Where a step's thread lies and how much of it the step takes. Every output asks here.
import type { Chord, Design } from '../design/design'
import { distance, type Point } from '../frame/frame'
import { rimOf } from './rim'
import { stepsOf, type Step } from './steps'

export interface StepPath extends Step {
  /** In mm: the two ends of a chord's strand, or every pin that a rim step passes. */
  points: Point[]
  lengthMm: number
}

export function strandOf({ pins }: Pick<Design, 'pins'>, { from, to }: Chord): [Point, Point] {
  return [pins[from], pins[to]]
}

/** The steps of `stepsOf`, each with its path. */
export function pathsOf(design: Design): StepPath[] {
  const rim = rimOf(design.pins)
  return stepsOf(design).map((step) => {
    if (step.kind === 'rim') {
      const points = rim.pinsPassed(step.from, step.to).map((pin) => design.pins[pin])
      return { ...step, points, lengthMm: rim.between(step.from, step.to).lengthMm }
    }
    const points = strandOf(design, step)
    return { ...step, points, lengthMm: distance(...points) }
  })
}

/** The steps that draw something. */
export function chordPathsOf(design: Design): StepPath[] {
  return pathsOf(design).filter(({ kind }) => kind === 'chord')
}
