// The one description of a guide, wording included. The PDF and the guide frame only lay it out.
import { shadowOf, type Design } from '../design/design'
import type { GuideOptions } from '../settings/guide-options'
import { materialsOf } from '../winding/materials'
import { pathsOf } from '../winding/paths'
import { describeHowTo, type HowTo } from './how-to'
import { describePinDiagram, type PinDiagram } from './pin-diagram'
import { countOf, formatHours } from '../base/quantities'
import { revisionOf } from './revision'
import { describeFrame, describeShoppingList, type ShoppingList } from './shopping-list'
import { describeSteps, type LayerSteps } from './layer-steps'

export interface GuideContent {
  title: string
  /** One line: frame, pins, lines and time. */
  summary: string
  /** Such as `Revision 7KQ2`, by which two printouts are told apart. */
  revision: string
  pictureCaption: string
  shopping: ShoppingList
  howTo: HowTo
  diagram: PinDiagram
  stepsHeading: string
  /** One line on how to read the steps. */
  stepsKey: string
  layers: LayerSteps[]
  /** After the last step. */
  closing: string
}

/** Gives every thread a name that tells it from the others, since a print in black and white has nothing else. */
function withDistinctNames(design: Design): Design {
  const names = design.threads.map(({ name }) => name.replace(/\s+/g, ' ').trim())
  const threads = design.threads.map((thread, i) => {
    const isShared = names.indexOf(names[i]) !== names.lastIndexOf(names[i])
    return { ...thread, name: names[i] === '' ? `Thread ${i + 1}` : isShared ? `${names[i]} (${i + 1})` : names[i] }
  })
  return { ...design, threads }
}

export function describeGuide(source: Design, options: GuideOptions): GuideContent {
  const design = withDistinctNames(source)
  const steps = pathsOf(design)
  const materials = materialsOf(design, options, steps)
  return {
    title: design.title?.trim() || 'String art',
    summary: [
      describeFrame(design, options.unit),
      countOf(design.pins.length, 'pin'),
      countOf(materials.total.lines, 'line'),
      `about ${formatHours(materials.hours)}`,
    ].join(' · '),
    revision: `Revision ${revisionOf(design)}`,
    pictureCaption: `A simulation of the finished piece, ${shadowOf(design) > 0 ? 'with the shadow that its thread casts' : 'lit from behind'}.`,
    shopping: describeShoppingList(design, steps, options, materials),
    howTo: describeHowTo(design, options.numbering),
    diagram: describePinDiagram(design, options.numbering),
    stepsHeading: 'Steps',
    stepsKey: 'Each large number is the next pin. A pin in brackets is a rim step: go round the outside.',
    layers: describeSteps(design, steps, options),
    closing: 'Finished. Trim the tails, tear away the numbered band, and step back.',
  }
}
