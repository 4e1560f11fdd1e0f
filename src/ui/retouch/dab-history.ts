// Strokes that have not been applied yet. They outlive the view, so that a look at another tab loses none.
import { useState } from 'preact/hooks'
import { InputError } from '../../core/base/input-error'
import type { Dab } from '../workers/retouch-tasks'

/** Every stroke is solved again with each new one, so their number bounds the wait. */
const MOST_DABS = 100

interface History {
  done: Dab[]
  undone: Dab[]
}

const histories = new Map<string, History>()

function historyOf(pieceId: string): History {
  if (!histories.has(pieceId)) histories.set(pieceId, { done: [], undone: [] })
  return histories.get(pieceId)!
}

/** A layer that is worked in a second time takes the place of the first. */
export function addDabs(pieceId: string, dabs: Dab[]): void {
  const isReplaced = ({ nodeId }: Dab): boolean => nodeId !== undefined && dabs.some((dab) => dab.nodeId === nodeId)
  const done = [...historyOf(pieceId).done.filter((dab) => !isReplaced(dab)), ...dabs]
  if (done.length > MOST_DABS)
    throw new InputError(`At most ${MOST_DABS} strokes can wait at a time. Choose Apply, then carry on.`)
  histories.set(pieceId, { done, undone: [] })
}

export interface DabHistory {
  dabs: Dab[]
  canRedo: boolean
  add(dab: Dab): void
  /** Of every layer that is being worked in. */
  setLayerStrength(strength: number): void
  undo(): void
  redo(): void
  clear(): void
}

export function useDabHistory(pieceId: string): DabHistory {
  const [, show] = useState<History>()
  const change = (next: (history: History) => History): void => {
    histories.set(pieceId, next(historyOf(pieceId)))
    show(historyOf(pieceId))
  }
  const { done, undone } = historyOf(pieceId)
  return {
    dabs: done,
    canRedo: undone.length > 0,
    add(dab) {
      addDabs(pieceId, [dab])
      show(historyOf(pieceId))
    },
    setLayerStrength: (strength) =>
      change((old) => ({
        ...old,
        done: old.done.map((dab) => (dab.nodeId === undefined ? dab : { ...dab, strength })),
      })),
    undo: () => change((old) => ({ done: old.done.slice(0, -1), undone: [...old.undone, ...old.done.slice(-1)] })),
    redo: () => change((old) => ({ done: [...old.done, ...old.undone.slice(-1)], undone: old.undone.slice(0, -1) })),
    clear: () => change(() => ({ done: [], undone: [] })),
  }
}
