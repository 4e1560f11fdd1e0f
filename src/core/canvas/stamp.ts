// Small notes that say which design they were written for, so that an edit since can be noticed.
import * as v from 'valibot'
import type { Design } from '../design/design'
import { guideOptionsSchema, type GuideOptions } from '../settings/guide-options'
import { checksum } from '../base/checksum'

/** Differs whenever a step does: its number, its pins, or the colour that it is wound in. */
export function stepsChecksum({ pins, threads, runs }: Design): string {
  const steps = runs.map((run) => [threads[run.thread].color, run.pins, run.rimSteps ?? []])
  return checksum(JSON.stringify([pins, steps]))
}

/** Differs whenever the guide would. */
export function guideChecksum(design: Design): string {
  const { title = '', board, threads, runs } = design
  const spools = runs.map(({ thread }) => [threads[thread].name, threads[thread].diameterMm])
  return checksum(JSON.stringify([stepsChecksum(design), title, board.widthMm, board.heightMm, board.color, spools]))
}

/** Null for text that is damaged or of another version: the piece is whole without it. */
export function decodeNote<Entries extends v.ObjectEntries>(
  entries: Entries,
  text: string,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> | null {
  try {
    const note = JSON.parse(text)
    return note.version === 1 ? v.parse(v.object(entries), note) : null
  } catch {
    return null
  }
}

export function encodeGuideStamp(design: Design, options: GuideOptions): string {
  return JSON.stringify({ version: 1, design: guideChecksum(design), options })
}

export function decodeGuideStamp(text: string): { design: string; options: GuideOptions } | null {
  return decodeNote({ design: v.string(), options: guideOptionsSchema }, text)
}

export function decodeChosenOptions(text: string): GuideOptions | null {
  return decodeNote({ options: guideOptionsSchema }, text)?.options ?? null
}
