import { adviseOn } from '../../core/advice/advise'
import { importDesign } from '../../core/formats/import-design'
import type { Imported, ImportOptions } from '../../core/formats/import-options'
import type { Described } from '../../core/outputs/described'
import { writeTextOutput } from '../../core/outputs/write-text'
import { encodePlace } from '../../core/canvas/place'
import { readPiece } from '../../core/canvas/read-piece'
import type { Pose } from '../../core/canvas/read/winding-note'
import type { PieceReading } from '../../core/canvas/reading'
import type { PieceSnapshot } from '../../core/canvas/snapshot'
import type { Design } from '../../core/design/design'
import type { Warning } from '../../core/job/job'

export type AdvisedReading = PieceReading & { warnings: Warning[] }

function readAndAdvise(snapshot: PieceSnapshot): AdvisedReading {
  const reading = readPiece(snapshot)
  return { ...reading, warnings: adviseOn(reading.design, reading.recipe?.settings ?? null) }
}

export type { Described }

function importAndAdvise({ source, options }: { source: Uint8Array | string; options: ImportOptions }): Imported {
  const imported = importDesign(source, options)
  return { ...imported, warnings: [...imported.warnings, ...adviseOn(imported.design, null)] }
}

export const fileTasks = {
  readPiece: readAndAdvise,
  encodePlace: ({ design, step, pose }: { design: Design; step: number; pose?: Pose }) =>
    encodePlace(design, step, pose),
  importDesign: importAndAdvise,
  writeTextOutput: (input: Parameters<typeof writeTextOutput>) => writeTextOutput(...input),
}
