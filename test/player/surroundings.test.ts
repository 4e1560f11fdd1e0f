import fc from 'fast-check'
import { expect, it } from 'vitest'
import { courseOf } from '../../src/player/parts/course'
import { surroundingsOf } from '../../src/player/parts/surroundings'
import { GRID_PIECE, OPTIONS } from './pieces'

const CLOSE_UP = { width: 256, height: 140 }

/** Pins on a lattice, as close as a sign's may be or as far apart as inner pins are. */
const layouts = fc
  .record({
    spacingMm: fc.constantFrom(4, 10, 40),
    cells: fc.uniqueArray(fc.nat(99), { minLength: 3, maxLength: 60 }),
  })
  .map(({ spacingMm, cells }) =>
    cells.map((cell) => [cell % 10, Math.floor(cell / 10)].map((at) => 60 + at * spacingMm)),
  )

it('shows the next pin in the middle, enlarged and the right way round, with names that do not collide', () => {
  fc.assert(
    fc.property(layouts, (inner) => {
      const course = courseOf({ ...GRID_PIECE, pins: [...GRID_PIECE.pins.slice(0, 40), ...inner] }, OPTIONS)
      const { pins, place } = surroundingsOf(course, 40, CLOSE_UP)
      expect(pins[0]).toMatchObject({ pin: 40, at: [0, 0] })
      const [right, down] = place([inner[0][0] + 1, inner[0][1] + 1])
      expect(Math.min(right, down)).toBeGreaterThan((2 * CLOSE_UP.width) / 500)
      const names = pins.flatMap(({ nameAt }) => (nameAt ? [nameAt] : []))
      names.forEach(([x, y], at) => {
        for (const other of names.slice(at + 1)) expect(Math.hypot(x - other[0], y - other[1])).toBeGreaterThan(6)
      })
    }),
    { numRuns: 30 },
  )
})
