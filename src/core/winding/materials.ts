import type { Design } from '../design/design'
import type { GuideOptions } from '../settings/guide-options'
import { pathsOf } from './paths'

export const SPARE_THREAD = 0.1

export interface Usage {
  lines: number
  /** Lines and rim steps. */
  steps: number
  runs: number
  /** Wraps and rim steps included. */
  metres: number
  metresWithSpare: number
  spools: number
}

export interface Materials {
  /** In the order of `design.threads`. */
  threads: Usage[]
  total: Usage
  hours: number
}

const noUsage = (): Usage => ({ lines: 0, steps: 0, runs: 0, metres: 0, metresWithSpare: 0, spools: 0 })

export function materialsOf(
  design: Design,
  options: Pick<GuideOptions, 'spoolMetres' | 'linesPerHour'>,
  steps = pathsOf(design),
): Materials {
  const threads = design.threads.map(noUsage)
  for (const { thread, lengthMm, kind, startsRun } of steps) {
    const usage = threads[thread]
    usage.metres += lengthMm / 1000
    usage.steps++
    if (kind === 'chord') usage.lines++
    if (startsRun) usage.runs++
  }
  const total = noUsage()
  for (const usage of threads) {
    usage.metresWithSpare = usage.metres * (1 + SPARE_THREAD)
    usage.spools = Math.ceil(usage.metresWithSpare / options.spoolMetres)
    for (const key of Object.keys(total) as (keyof Usage)[]) total[key] += usage[key]
  }
  return { threads, total, hours: total.steps / options.linesPerHour }
}
