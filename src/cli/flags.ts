// Every flag, once: this table drives the parser and --help.
import { groupBy } from '../core/base/lists'
import { FIRST_PIN_PLACES } from '../core/formats/import-options'
import { OUTPUTS } from '../core/outputs/outputs'
import type { Range } from '../core/settings/fields'
import { GUIDE_RANGES, type GuideOptions } from '../core/settings/guide-options'
import { RANGES, type Settings } from '../core/settings/settings'
import { readThreadSize } from '../core/settings/thread-sizes'

export type InputKind = 'photo' | 'sequence' | 'design'

export type FlagValue =
  | { range: Range }
  | { choices: readonly string[] }
  | { placeholder: 'HEX' | 'HEX,HEX' | 'TEXT' | 'DIR' }
  | { placeholder: 'LABEL'; read(text: string): unknown }
  | { isSwitch: true }

type Target =
  | { settings: keyof Settings }
  | { guide: keyof GuideOptions }
  | { sequence: 'firstPin' | 'direction' | 'countFrom' | 'keepNumbers' }
  | { output: string }
  | { run: 'out' | 'title' | 'json' | 'help' | 'version' }

export type Flag = [name: string, value: FlagValue, target: Target, help: string]

export interface FlagGroup {
  heading: string
  /** What the flags have an effect on. */
  inputs: InputKind[]
  flags: Flag[]
}

const SWITCH = { isSwitch: true } as const
const ranged = (name: string, key: keyof typeof RANGES, help: string): Flag => [
  name,
  { range: RANGES[key] },
  { settings: key },
  help,
]

function outputFlags(): Flag[] {
  const optional = Object.values(OUTPUTS).filter(({ flag }) => flag)
  return [...groupBy(optional, ({ flag }) => flag!)].map(([flag, outputs]) => {
    const files = outputs.map(({ fileName, purpose }) => `${fileName}: ${purpose}`)
    return [flag, SWITCH, { output: flag }, `also write ${files.join('; and ')}`]
  })
}

export const FLAG_GROUPS: FlagGroup[] = [
  {
    heading: 'Output',
    inputs: ['photo', 'sequence', 'design'],
    flags: [
      ['out', { placeholder: 'DIR' }, { run: 'out' }, 'folder to write to, made if need be'],
      ['title', { placeholder: 'TEXT' }, { run: 'title' }, 'name of the piece'],
      ...outputFlags(),
      ['json', SWITCH, { run: 'json' }, 'print one JSON object in place of the summary'],
      ['help', SWITCH, { run: 'help' }, 'print this'],
      ['version', SWITCH, { run: 'version' }, 'print the version'],
    ],
  },
  {
    heading: 'Board and thread, for a photo or another tool’s sequence',
    inputs: ['photo', 'sequence'],
    flags: [
      ranged('pins', 'pins', 'pins round the board'),
      ranged('board-mm', 'boardMm', 'diameter or width'),
      ['board-color', { placeholder: 'HEX' }, { settings: 'boardColor' }, 'colour of the board'],
      ranged('thread-mm', 'threadMm', 'thickness of the thread'),
      [
        'thread-size',
        { placeholder: 'LABEL', read: readThreadSize },
        { settings: 'threadMm' },
        'or what is on its spool: "tex 27", "40 wt", "120D/2", "ticket 120"',
      ],
      [
        'palette',
        { placeholder: 'HEX,HEX' },
        { settings: 'palette' },
        'exactly these threads, bottom to top, so black last; Name=HEX names one',
      ],
    ],
  },
  {
    heading: 'Nails and backing',
    inputs: ['photo', 'sequence', 'design'],
    flags: [
      ranged('nail-mm', 'nailMm', 'diameter of a nail’s shank; 0 for points'),
      ranged('shadow', 'shadow', 'strength of the thread’s shadow on the board; 0 for a backlit piece'),
    ],
  },
  {
    heading: 'For a photo',
    inputs: ['photo'],
    flags: [
      ranged('lines', 'lines', 'most lines to wind, or auto to suit the board (4000; 8000 in colour)'),
      ranged('threads', 'threadCount', 'threads to choose from the photo'),
      ['owned', { placeholder: 'HEX,HEX' }, { settings: 'ownedThreads' }, 'choose them from these threads alone'],
      ['shape', { choices: ['circle', 'ellipse', 'rectangle'] }, { settings: 'shape' }, 'shape of the frame'],
      ranged('board-height-mm', 'boardHeightMm', 'height of an ellipse or rectangle (its width)'),
      [
        'framing',
        { choices: ['auto', 'none'] },
        { settings: 'framing' },
        'crop to the faces, or take the middle as it is',
      ],
      ['solver', { choices: ['refined', 'annealed'] }, { settings: 'solver' }, 'how lines are chosen'],
      ranged('seed', 'seed', 'seed of the random choices'),
      ranged('face-emphasis', 'faceEmphasis', 'extra weight on faces'),
      ranged('detail', 'detail', 'refined solver: 0 favours contrast, 1 detail'),
      ranged('smoothing', 'smoothing', 'smooths noise and keeps edges'),
      ranged('local-contrast', 'localContrast', 'evens out light and shade'),
      ranged('sharpen', 'sharpen', 'sharpens edges'),
      ranged('gamma', 'gamma', 'shifts the mid tones'),
      ranged('thread-opacity', 'threadOpacity', 'annealed solver: how much one line darkens'),
    ],
  },
  {
    heading: 'For another tool’s sequence',
    inputs: ['sequence'],
    flags: [
      ['first-pin', { choices: FIRST_PIN_PLACES }, { sequence: 'firstPin' }, 'where its first pin is'],
      [
        'direction',
        { choices: ['clockwise', 'anticlockwise'] },
        { sequence: 'direction' },
        'which way its numbers run',
      ],
      ['count-from', { choices: ['0', '1'] }, { sequence: 'countFrom' }, 'the number of its first pin'],
      ['keep-numbers', SWITCH, { sequence: 'keepNumbers' }, 'keep its pin numbers, for a board that has them'],
    ],
  },
  {
    heading: 'Guide',
    inputs: ['photo', 'sequence', 'design'],
    flags: [
      ['paper', { choices: ['a4', 'letter'] }, { guide: 'paper' }, 'size of the pages'],
      ['template', { choices: ['tiled', 'plotter'] }, { guide: 'template' }, 'pin template on several sheets, or one'],
      [
        'numbering',
        { choices: ['from0', 'from1', 'zones'] },
        { guide: 'numbering' },
        'pins from 0, from 1, or like B17',
      ],
      ['unit', { choices: ['mm', 'in'] }, { guide: 'unit' }, 'unit of the guide’s lengths'],
      ['spool-metres', { range: GUIDE_RANGES.spoolMetres }, { guide: 'spoolMetres' }, 'thread on one spool'],
      ['lines-per-hour', { range: GUIDE_RANGES.linesPerHour }, { guide: 'linesPerHour' }, 'your pace'],
    ],
  },
]
