import type { Design } from '../core/design/design'
import type { Described } from '../core/outputs/described'
import { OUTPUT_NAMES, OUTPUTS, type OutputName } from '../core/outputs/outputs'
import { writeTextOutput } from '../core/outputs/write-text'
import { wholeBoard, WoundBoard } from '../core/render/wound'
import type { Command } from './read-command'
import type { Outputs } from './write-outputs'

const PNG_PIXELS = 2048

async function renderPng(design: Design): Promise<Uint8Array> {
  const { default: sharp } = await import('sharp')
  const { width, height, rgba } = new WoundBoard(design, wholeBoard(design, PNG_PIXELS)).windTo().toPicture()
  return sharp(rgba, { raw: { width, height, channels: 4 } })
    .removeAlpha()
    .png()
    .toBuffer()
}

async function makeOutput(name: OutputName, described: Described): Promise<Uint8Array | string> {
  if (name === 'png') return renderPng(described.design)
  if (name !== 'pdf') return writeTextOutput(name, described)
  const { renderPdf } = await import('../core/guide/pdf/render-pdf')
  return renderPdf(described.design, described.guideOptions)
}

/** Every file, in memory, so that nothing is written unless all can be. */
export async function makeOutputs(design: Design, { guideOptions, flags }: Command): Promise<Outputs> {
  const outputs: Outputs = new Map()
  for (const name of OUTPUT_NAMES) {
    const { fileName, flag } = OUTPUTS[name]
    if (!flag || flags.has(flag)) outputs.set(fileName, await makeOutput(name, { design, guideOptions }))
  }
  return outputs
}
