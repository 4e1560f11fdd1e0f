import { expect, it, vi } from 'vitest'
import { latestOnly } from '../../../src/ui/base/latest-only'

it('does the first input at once, and of those that came meanwhile only the last', async () => {
  const done: number[] = []
  const work = latestOnly(async (input: number) => done.push(input))
  for (const input of [1, 2, 3, 4]) work(input)
  expect(done).toEqual([1])
  await vi.waitFor(() => expect(done).toEqual([1, 4]))
  work(5)
  await vi.waitFor(() => expect(done).toEqual([1, 4, 5]))
})
