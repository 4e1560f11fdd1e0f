import type { PieceReading } from '../../core/canvas/reading'
import { countOf } from '../../core/base/quantities'
import { askMain } from '../base/main-thread'
import type { AdvisedReading } from '../workers/file-tasks'
import { fileWorker } from '../workers/workers'

export async function readFromCanvas(pieceId: string, report: (fraction: number) => void): Promise<AdvisedReading> {
  return fileWorker.call('readPiece', await askMain('readPiece', { pieceId }, report))
}

/** Where an export of this reading differs from what the canvas shows. */
export function caveatOf({ strays, missingPins }: PieceReading): string | undefined {
  const caveats = [
    strays.length > 0 && `It leaves out what cannot be wound in ${countOf(strays.length, 'layer')}.`,
    missingPins.length > 0 && `It still uses ${countOf(missingPins.length, 'deleted pin')}.`,
  ].filter(Boolean)
  return caveats.length > 0 ? `${caveats.join(' ')} The Piece tab says more.` : undefined
}
