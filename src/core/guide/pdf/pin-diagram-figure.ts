import { BODY, type Booklet } from './booklet'
import { INK, moved, type Page } from './page'
import { drawDirection, drawZones, withRoomForLabels, type Place } from './pin-ring'
import { sortedGapsMm } from '../pin-layout'

const LABEL_ROOM_MM = 11

/** The small numbered diagram, from the top of the page down to `bottom`. */
export function drawPinDiagram(booklet: Booklet, page: Page, bottom: number): void {
  const { area, content, design } = booklet
  const { diagram } = content
  const top = page.paragraph(diagram.caption, [area.x, booklet.heading(page, diagram.heading) - 1], area.width, BODY)
  const room = [area.width - 2 * LABEL_ROOM_MM, bottom - top - 2 * LABEL_ROOM_MM]
  const scale = Math.min(room[0] / diagram.widthMm, room[1] / diagram.heightMm)
  const place: Place = ([x, y]) => [
    area.x + area.width / 2 + scale * (x - diagram.widthMm / 2),
    (top + bottom) / 2 + scale * (y - diagram.heightMm / 2),
  ]
  drawZones(page, diagram, place, 1, 3.5)
  const radius = Math.min(0.7, 0.28 * scale * sortedGapsMm(design.pins)[design.pins.length >> 1])
  page.dots(design.pins.map(place), radius)
  const landmarks = diagram.pins.filter(({ landmark }) => landmark)
  for (const pin of withRoomForLabels(landmarks, place, [8], 7).values()) {
    const { at, outward, label } = pin
    const style = { sizePt: 8, bold: pin === diagram.pins[0], align: 'center', middle: true } as const
    const reach = 5.3 + (Math.abs(outward[0]) * page.widthOf(label, style)) / 2 + Math.abs(outward[1])
    page.line(place(at), moved(place(at), outward, 4.3), INK)
    page.text(label, moved(place(at), outward, reach), style)
  }
  drawDirection(page, diagram, place, 1.5)
}
