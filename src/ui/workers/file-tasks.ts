import { adviseOn } from '../../core/advice/advise'
import { encodePlace } from '../../core/canvas/place'
import { planGuideFrame } from '../../core/canvas/plan-guide-frame'
import { planPiece } from '../../core/canvas/plan-piece'
import { readPiece } from '../../core/canvas/read-piece'
import type { PieceReading } from '../../core/canvas/reading'
import type { PieceSnapshot } from '../../core/canvas/snapshot'
import type { Design } from '../../core/design/design'
import { writeDesignFile } from '../../core/formats/design-file'
import { importDesign } from '../../core/formats/import-design'
import type { Imported, ImportOptions } from '../../core/formats/import-options'
import { writeSequenceCsv } from '../../core/formats/sequence-csv'
import { writeSequenceText } from '../../core/formats/sequence-text'
import { writeSvg } from '../../core/formats/svg'
import type { Warning } from '../../core/job/job'
import type { GuideOptions } from '../../core/settings/guide-options'

/** A design, and how to describe it to its builder. */
export interface Described {
  design: Design
  guideOptions: GuideOptions
}

export type AdvisedReading = PieceReading & { warnings: Warning[] }

function readAndAdvise(snapshot: PieceSnapshot): AdvisedReading {
  const reading = readPiece(snapshot)
  return { ...reading, warnings: adviseOn(reading.design, reading.recipe?.settings ?? null) }
}

function importAndAdvise({ source, options }: { source: Uint8Array | string; options: ImportOptions }): Imported {
  const imported = importDesign(source, options)
  return { ...imported, warnings: [...imported.warnings, ...adviseOn(imported.design, null)] }
}

export const fileTasks = {
  planPiece: (input: Parameters<typeof planPiece>) => planPiece(...input),
  planGuideFrame: ({ design, guideOptions }: Described) => planGuideFrame(design, guideOptions),
  readPiece: readAndAdvise,
  encodePlace: ({ design, step }: { design: Design; step: number }) => encodePlace(design, step),
  importDesign: importAndAdvise,
  writeDesignFile: (design: Design) => writeDesignFile(design),
  writeSvg: (design: Design) => writeSvg(design),
  writeText: ({ design, guideOptions }: Described) => writeSequenceText(design, guideOptions.numbering),
  writeCsv: ({ design, guideOptions }: Described) => writeSequenceCsv(design, guideOptions.numbering),
}
