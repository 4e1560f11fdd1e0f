import { adviseOn } from '../../core/advice/advise'
import { encodePlace } from '../../core/canvas/place'
import { readPiece, type ReadOptions } from '../../core/canvas/read-piece'
import type { Pose } from '../../core/canvas/read/winding-note'
import type { PieceReading } from '../../core/canvas/reading'
import type { PieceSnapshot } from '../../core/canvas/snapshot'
import type { Design } from '../../core/design/design'
import type { Warning } from '../../core/job/job'

export type AdvisedReading = PieceReading & { warnings: Warning[] }

/** Every export copies the layers again, and mostly finds them as they were. */
let last: { request: string; reading: AdvisedReading } | undefined

function readAndAdvise(request: PieceSnapshot & ReadOptions): AdvisedReading {
  const asText = JSON.stringify(request)
  if (last?.request === asText) return last.reading
  const reading = readPiece(request, request)
  const warnings = adviseOn(reading.design, reading.recipe?.settings ?? null)
  last = { request: asText, reading: { ...reading, warnings } }
  return last.reading
}

export const pieceTasks = {
  readPiece: readAndAdvise,
  encodePlace: ({ design, step, pose }: { design: Design; step: number; pose?: Pose }) =>
    encodePlace(design, step, pose),
}
