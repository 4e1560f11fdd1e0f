import { adviseOn } from '../../core/advice/advise'
import { importDesign } from '../../core/formats/import-design'
import type { Imported, ImportOptions } from '../../core/formats/import-options'
import type { Described } from '../../core/outputs/described'
import { writeTextOutput } from '../../core/outputs/write-text'

export type { Described }

function importAndAdvise({ source, options }: { source: Uint8Array | string; options: ImportOptions }): Imported {
  const imported = importDesign(source, options)
  return { ...imported, warnings: [...imported.warnings, ...adviseOn(imported.design, null)] }
}

export const fileTasks = {
  importDesign: importAndAdvise,
  writeTextOutput: (input: Parameters<typeof writeTextOutput>) => writeTextOutput(...input),
}
