import type { Design } from '../core/design/design'
import type { Warning } from '../core/job/job'
import { OUTPUT_NAMES, OUTPUTS, type OutputName } from '../core/outputs/outputs'
import { writeTextOutput } from '../core/outputs/write-text'
import { wholeBoard, WoundBoard } from '../core/render/wound'
import { loadSharp } from './decode-picture'
import type { WritePdf } from './pdf-thread'
import type { Command } from './read-command'
import type { Outputs } from './write-outputs'

const PNG_PIXELS = 2048

async function renderPng(design: Design): Promise<Uint8Array> {
  const sharp = await loadSharp()
  const { width, height, rgba } = new WoundBoard(design, wholeBoard(design, PNG_PIXELS)).windTo().toPicture()
  return sharp(rgba, { raw: { width, height, channels: 4 } })
    .removeAlpha()
    .png()
    .toBuffer()
}

function wantedOutputs(flags: Set<string>): OutputName[] {
  return OUTPUT_NAMES.filter((name) => [undefined, ...flags].includes(OUTPUTS[name].flag))
}

export function cautionsOf({ flags }: Command): Warning[] {
  const cautions = new Set(wantedOutputs(flags).flatMap((name) => OUTPUTS[name].caution ?? []))
  return [...cautions].map((message) => ({ code: 'caution', message }))
}

/** Every file, in memory, so that nothing is written unless all can be. */
export async function makeOutputs(design: Design, command: Command, writePdf: WritePdf): Promise<Outputs> {
  const { guideOptions, machine, flags } = command
  const order = { design, guideOptions, machine }
  const names = wantedOutputs(flags)
  // The guide is asked for first, since it may be written on another core.
  const guide = writePdf(order)
  const write = async (name: OutputName): Promise<Uint8Array | string> => {
    if (name === 'pdf') return guide
    if (name === 'png') return renderPng(design)
    if (name === 'player') return (await import('../player/write-player')).writePlayer(order)
    return writeTextOutput(name, order)
  }
  const files = await Promise.all(names.map(write))
  return new Map(names.map((name, i) => [OUTPUTS[name].fileName, files[i]]))
}
