// Designs with everything that a guide or a file must carry: threads, cuts, rim steps and any frame.
import { makeFrame } from '../../src/core/frame/make-frame'
import { seededRandom } from '../../src/core/base/random'
import { parseSettings } from '../../src/core/settings/settings'
import { designWith, THREADS } from './designs'

export const HEART = Array.from({ length: 400 }, (_, i) => {
  const t = (2 * Math.PI * i) / 400
  return [16 * Math.sin(t) ** 3, -(13 * Math.cos(t) - 5 * Math.cos(2 * t) - 2 * Math.cos(3 * t) - Math.cos(4 * t))]
})

export const SIX_THREADS = [
  { name: 'White', color: '#ffffff', diameterMm: 0.2 },
  { name: 'Emerald', color: '#189065', diameterMm: 0.15 },
  { name: 'Mid blue', color: '#1b5fc1', diameterMm: 0.15 },
  ...THREADS,
]

/** `runsEach` runs of about `stepsEach` steps for every thread, with a rim step now and then. */
export function busyDesign(settings = {}, { threads = THREADS, runsEach = 2, stepsEach = 70 } = {}) {
  const frame = makeFrame(parseSettings(settings), HEART)
  const count = frame.pins.length
  const random = seededRandom(7)
  const below = (limit) => Math.floor(random() * limit)
  const runs = threads.flatMap((_, thread) =>
    Array.from({ length: runsEach }, () => {
      const [pins, rimSteps, length] = [[below(count)], [], stepsEach + below(3)]
      for (let i = 1; i <= length; i++) {
        if (i % 31 === 0) rimSteps.push(i)
        pins.push((pins[i - 1] + 1 + below(i % 31 === 0 ? 2 : count - 1)) % count)
      }
      return { thread, pins, ...(rimSteps.length > 0 && { rimSteps }) }
    }),
  )
  return designWith(runs, { frame, threads })
}
