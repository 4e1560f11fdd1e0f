import { adviseOn } from '../../core/advice/advise'
import { encodePlace } from '../../core/canvas/place'
import { readPiece, type ReadOptions } from '../../core/canvas/read-piece'
import type { Pose } from '../../core/canvas/read/winding-note'
import type { PieceReading } from '../../core/canvas/reading'
import type { PieceSnapshot } from '../../core/canvas/snapshot'
import type { Design } from '../../core/design/design'
import type { Warning } from '../../core/job/job'

export type AdvisedReading = PieceReading & { warnings: Warning[] }

function readAndAdvise(request: PieceSnapshot & ReadOptions): AdvisedReading {
  const reading = readPiece(request, request)
  return { ...reading, warnings: adviseOn(reading.design, reading.recipe?.settings ?? null) }
}

export const pieceTasks = {
  readPiece: readAndAdvise,
  encodePlace: ({ design, step, pose }: { design: Design; step: number; pose?: Pose }) =>
    encodePlace(design, step, pose),
}
