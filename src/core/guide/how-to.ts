import type { Design } from '../design/design'
import { pinLabel, pinsPerZone } from '../frame/pin-label'
import type { Numbering } from '../settings/guide-options'
import { describeNumbering } from './pin-diagram'
import { rimStepText } from './layer-steps'

export interface Topic {
  id: 'nail' | 'find' | 'tieOn' | 'wrap' | 'read' | 'rim' | 'tieOff' | 'pause'
  heading: string
  text: string
}

export interface HowTo {
  heading: string
  topics: Topic[]
}

function describeZones(pinCount: number, numbering: Numbering): string {
  const size = pinsPerZone(pinCount)
  if (numbering !== 'zones') return pinCount > size ? ` The template changes colour every ${size} pins.` : ''
  const example = pinLabel(Math.min(pinCount - 1, size + 16), pinCount, numbering)
  return ` Each coloured zone has a letter and up to ${size} pins: ${example} is pin ${example.slice(1)} of zone ${example[0]}.`
}

function describeLayers({ runs }: Design): string {
  return runs.some(({ thread }) => thread !== runs[0].thread)
    ? ' Wind the threads in the order given: they do not mix like paint, and each covers those before it.'
    : ''
}

export function describeHowTo(design: Design, numbering: Numbering): HowTo {
  const pinCount = design.pins.length
  const label = (pin: number): string => pinLabel(pin, pinCount, numbering)
  const topic = (id: Topic['id'], heading: string, text: string): Topic => ({ id, heading, text })
  return {
    heading: 'How to start',
    topics: [
      topic(
        'nail',
        'Set the pins',
        `Print the template at true size, tape it to the board and drive a nail through each dot. Count them: there ` +
          `must be exactly ${pinCount}. If one will not fit, do not close the gap, as every later number would be wrong.`,
      ),
      topic(
        'find',
        'Know the numbers',
        `${describeNumbering(design, numbering)}${describeZones(pinCount, numbering)} Tear away the paper inside ` +
          'the pins, and keep the numbered band until you finish.',
      ),
      topic(
        'tieOn',
        'Tie on',
        `Tie the thread to pin ${label(design.runs[0]?.pins[0] ?? 0)} with a double knot, down at the board, and ` +
          `leave a short tail. Leave the rest on its spool.${describeLayers(design)}`,
      ),
      topic(
        'read',
        'Follow the steps',
        'Read each row from left to right. Every large number is the next pin: take the thread straight across to ' +
          'it. The small number that starts the row counts steps, and is not a pin.',
      ),
      topic(
        'wrap',
        'Wrap clockwise',
        'Always go clockwise round the pin, until the thread points at the next. Often it then crosses itself, ' +
          'and that is right: the picture counts on it. Keep it just taut, and press it down now and then.',
      ),
      topic(
        'rim',
        'Rim steps',
        `A pin in brackets, such as ${rimStepText(label(3))}, is a rim step. Do not cross the picture: lead the thread ` +
          'round the outside of the pins, the shorter way, wrap that pin and carry on from it.',
      ),
      topic(
        'tieOff',
        'Tie off and cut',
        'Where the steps say so, wrap the pin three times, knot it twice, add a drop of glue and cut. If the thread ' +
          'breaks or runs out, tie off at the last pin you reached and tie on again at the same pin.',
      ),
      topic(
        'pause',
        'Stop and check',
        'To stop, finish the row, tick it and tape the thread to the board. The picture comes late, so do not judge it ' +
          'early, and look from across the room. One wrong line will not show: go to the correct pin and carry on.',
      ),
    ],
  }
}
