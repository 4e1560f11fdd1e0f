import { useLayoutEffect, useMemo, useState } from 'preact/hooks'
import { messageOf } from '../../core/base/input-error'
import type { Design } from '../../core/design/design'
import { latestOnly } from '../base/latest-only'

/** So that undo and redo answer at once. */
const MOST_REMEMBERED = 20

export interface Solved<Input> {
  /** The newest result, which may be for an earlier input. Null until there is one. */
  latest: { design: Design; input: Input } | null
  /** The result for the present input; null while it is on its way, or if it failed. */
  design: Design | null
  error: string | null
}

/** Follows a changing input with one solve at a time. Inputs with the same `key` have the same result. */
export function useSolved<Input>(key: string, input: Input, solve: (input: Input) => Promise<Design>): Solved<Input> {
  const designs = useMemo(() => new Map<string, Design>(), [])
  const [latest, setLatest] = useState<Solved<Input>['latest']>(null)
  const [failure, setFailure] = useState<{ key: string; error: string } | null>(null)
  const ask = useMemo(
    () =>
      latestOnly(async (asked: { key: string; input: Input }) => {
        try {
          const design = designs.get(asked.key) ?? (await solve(asked.input))
          designs.set(asked.key, design)
          if (designs.size > MOST_REMEMBERED) designs.delete([...designs.keys()][0])
          setLatest({ design, input: asked.input })
        } catch (error) {
          setFailure({ key: asked.key, error: messageOf(error) })
        }
      }),
    [],
  )
  useLayoutEffect(() => {
    setFailure(null)
    ask({ key, input })
  }, [key])
  const design = designs.get(key) ?? null
  return { latest: design ? { design, input } : latest, design, error: failure?.key === key ? failure.error : null }
}
