import { clamp } from '../../base/clamp'
import type { Point } from '../../frame/frame'
import type { DiagramPin, PinDiagram } from '../../guide/pin-diagram'
import { circleSegments, placePath } from '../path-data'
import { spacingOf } from '../pin-finder'
import type { DrawingPlan, StackPlan } from '../plan'
import { column, INK, polyline, text } from './elements'

/** Room for the labels all round the pins. */
const MARGIN = 60
const BAND_WIDTH = 16
const TICK_END = 15
const LABEL_WIDTH = 48
const HALF_CHARACTER = 4.5

interface Landmark {
  label: string
  center: Point
  tick: [Point, Point]
}

/**
 * Each label goes outside its pin, or inside where that is crowded, as in the notch of a heart. One with room on
 * neither side is left out, unless it is the first pin's. `spot` gives the point that is `out` pixels outside a pin.
 */
function placeLandmarks(pins: DiagramPin[], spot: (pin: number, out?: number) => Point): Landmark[] {
  const placed: Landmark[] = []
  const dots = pins.map((_, pin) => spot(pin))
  pins.forEach(({ label, outward, landmark }, pin) => {
    if (!landmark) return
    const halfWidth = HALF_CHARACTER * label.length
    // A label beside its pin must stand off by half its width, one above it by only half its height.
    const standOff = TICK_END + 11 + Math.abs(outward[0]) * (halfWidth - 5)
    const sides = [1, -1].map((side): Landmark => ({
      label,
      center: spot(pin, side * standOff),
      tick: [dots[pin], spot(pin, side * TICK_END)],
    }))
    const hasRoom = ({ center: [x, y] }: Landmark): boolean =>
      dots.every((dot) => Math.abs(dot[0] - x) > halfWidth + 3 || Math.abs(dot[1] - y) > 10) &&
      placed.every(
        ({ center, label: other }) =>
          Math.abs(center[0] - x) > halfWidth + HALF_CHARACTER * other.length + 2 || Math.abs(center[1] - y) > 14,
      )
    const chosen = sides.find(hasRoom) ?? (pin === 0 ? sides[0] : undefined)
    if (chosen !== undefined) placed.push(chosen)
  })
  return placed
}

function drawPins({ pins, zones, widthMm, heightMm }: PinDiagram, width: number): DrawingPlan {
  const scale = (width - 2 * MARGIN) / Math.max(widthMm, heightMm)
  const left = (width - widthMm * scale) / 2
  const spot = (pin: number, out = 0): Point => {
    const { at, outward } = pins[pin % pins.length]
    return [left + at[0] * scale + out * outward[0], MARGIN + at[1] * scale + out * outward[1]]
  }
  const spots = pins.map((_, pin) => spot(pin))
  const halfwayTo = (pin: number): Point => {
    const [before, after] = [spot(pin + pins.length - 1), spot(pin)]
    return [(before[0] + after[0]) / 2, (before[1] + after[1]) / 2]
  }
  const bands = zones.map(({ firstPin, lastPin, color }) => ({
    ...placePath(polyline([halfwayTo(firstPin), ...spots.slice(firstPin, lastPin + 1), halfwayTo(lastPin + 1)])),
    name: `${pins[firstPin].label}–${pins[lastPin].label}`,
    stroke: { color, weight: BAND_WIDTH },
  }))
  const radius = clamp(0.25 * spacingOf(spots), 0.4, 3)
  const dots = spots.flatMap((center, pin) => circleSegments(center, pin === 0 ? radius + 2 : radius))
  const landmarks = placeLandmarks(pins, spot)
  const ticks = landmarks.map(({ tick }) => tick)
  const labels = landmarks.map(({ label, center: [x, y] }) => {
    const plan = text('label', label, { width: LABEL_WIDTH, align: 'CENTER' })
    return { ...plan, x: Math.round(x - LABEL_WIDTH / 2), y: Math.round(y - plan.lineHeight / 2) }
  })
  return {
    kind: 'drawing',
    name: 'Diagram',
    width,
    height: Math.ceil(heightMm * scale + 2 * MARGIN),
    paths: [
      ...bands,
      { ...placePath(ticks), name: 'Ticks', stroke: { color: INK, weight: 1 } },
      { ...placePath(dots), name: 'Pins', fill: INK },
    ],
    labels,
  }
}

export function planPinDiagram(diagram: PinDiagram, width: number): StackPlan {
  return column(diagram.heading, 8, [
    text('heading', diagram.heading),
    text('caption', diagram.caption, { width }),
    drawPins(diagram, width),
  ])
}
