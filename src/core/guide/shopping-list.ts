import type { Design } from '../design/design'
import type { GuideOptions } from '../settings/guide-options'
import { SPARE_THREAD, type Materials } from '../winding/materials'
import { boardToBuyMm, stockMm } from './board-size'
import { busiestPin, sortedGapsMm } from './pin-layout'
import {
  countOf,
  formatCount,
  formatHours,
  formatLength,
  formatSize,
  formatThickness,
  formatThreadLength,
  type Unit,
} from '../base/quantities'

export interface Fact {
  label: string
  text: string
}

/** The cells of one row of the thread table. */
export interface ThreadCells {
  name: string
  thickness: string
  lines: string
  length: string
  spools: string
}

export interface ShoppingList {
  heading: string
  /** Board, pins, tools and time. */
  facts: Fact[]
  threadHeadings: ThreadCells
  /** The threads that are used, in the order of their first step. */
  threads: (ThreadCells & { color: string })[]
  note: string
}

const NAIL_DEPTH_MM = 10

/** `500 mm circle`, `600 × 400 mm rectangle` */
export function describeFrame({ shape = 'outline', board }: Design, unit: Unit): string {
  if (shape === 'circle') return `${formatLength(board.widthMm, unit)} circle`
  return `${formatSize(board.widthMm, board.heightMm, unit)}${shape === 'outline' ? '' : ` ${shape}`}`
}

function describeBoard({ board }: Design, unit: Unit): string {
  const [width, height] = boardToBuyMm(board, unit)
  const thickness = unit === 'in' ? '0.5 in' : '12 mm'
  return `Plywood or MDF, at least ${formatSize(width, height, unit)} and ${thickness} thick, with a face close to the colour ${board.color}.`
}

function describePins(design: Design, unit: Unit): string {
  const gaps = sortedGapsMm(design.pins)
  const [least, usual, most] = [gaps[0], gaps[gaps.length >> 1], gaps[gaps.length - 1]]
  const spacing =
    most - least <= 0.1 * usual
      ? formatLength(usual, unit)
      : `${formatLength(least, unit)} to ${formatLength(most, unit)}`
  const proudMm = stockMm(Math.max(12, busiestPin(design).stackMm), unit)
  const lengthMm = stockMm(proudMm + NAIL_DEPTH_MM, unit)
  return (
    `${formatCount(design.pins.length)} thin nails with small heads, and a few spare, set ${spacing} apart. ` +
    `Buy them ${formatLength(lengthMm, unit)} long and leave ${formatLength(proudMm, unit)} standing.`
  )
}

export function describeShoppingList(design: Design, options: GuideOptions, materials: Materials): ShoppingList {
  const { unit, linesPerHour, spoolMetres } = options
  const used = new Set(design.runs.map(({ thread }) => thread))
  return {
    heading: 'What you need',
    facts: [
      { label: 'Board', text: describeBoard(design, unit) },
      { label: 'Pins', text: describePins(design, unit) },
      { label: 'Tools', text: 'Hammer, ruler, tape, scissors, a pencil and clear glue.' },
      { label: 'Time', text: `About ${formatHours(materials.hours)}, at ${countOf(linesPerHour, 'line')} an hour.` },
    ],
    threadHeadings: {
      name: 'Thread',
      thickness: 'Thickness',
      lines: 'Lines',
      length: `Length with ${Math.round(100 * SPARE_THREAD)}% spare`,
      spools: `Spools of ${formatThreadLength(spoolMetres, unit)}`,
    },
    threads: [...used].map((thread) => {
      const { name, color, diameterMm } = design.threads[thread]
      const { lines, metresWithSpare, spools } = materials.threads[thread]
      return {
        name,
        color,
        thickness: formatThickness(diameterMm),
        lines: formatCount(lines),
        length: formatThreadLength(metresWithSpare, unit),
        spools: formatCount(spools),
      }
    }),
    note:
      'Keep to this thickness: thicker thread covers more of the board and changes the picture. To measure a thread, ' +
      'wind 20 tight turns side by side on a pencil and divide their width by 20.',
  }
}
