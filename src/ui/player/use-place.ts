import { useMemo, useRef, useState } from 'preact/hooks'
import type { PieceReading } from '../../core/canvas/reading'
import type { Design } from '../../core/design/design'
import { messageOf } from '../../core/base/input-error'
import { latestOnly } from '../base/latest-only'
import { askMain } from '../base/main-thread'
import { clamp } from '../../core/base/clamp'
import { usePanel } from '../view/panel-context'
import type { OpenPiece } from '../reading/use-piece'
import { fileWorker } from '../workers/workers'

/** The step on show, from 1; one past the last means finished. Each move is saved with the piece. */
export function usePlace(piece: OpenPiece, reading: PieceReading, stepCount: number): [number, (step: number) => void] {
  const { notify } = usePanel().activity
  // Held here too, since a read that began before a move brings back the place before it.
  const [movedTo, setMovedTo] = useState<number | null>(null)
  const hasWarned = useRef(false)

  const save = useMemo(
    () =>
      latestOnly(async (place: { design: Design; step: number }) => {
        try {
          await askMain('savePlace', { pieceId: piece.id!, place: await fileWorker.call('encodePlace', place) })
        } catch (error) {
          if (!hasWarned.current) notify('error', `Your place was not saved, so note the step. ${messageOf(error)}`)
          hasWarned.current = true
        }
      }),
    [],
  )

  const within = (step: number): number => clamp(step, 1, stepCount + 1)
  const goTo = (wanted: number): void => {
    const step = within(wanted)
    setMovedTo(step)
    piece.amend({ place: { step, editedSince: false } })
    save({ design: reading.design, step })
  }
  return [within(movedTo ?? reading.place?.step ?? 1), goTo]
}
