import { fitStrokeWidths } from '../canvas/stroke-fit'
import type { Design } from '../design/design'
import { roundMm } from '../frame/frame'
import { chordPathsOf, type StepPath } from '../winding/paths'

const CHORDS_PER_PATH = 100
const PIN_RADIUS_MM = 0.6

/** Text that stays text: markup is escaped, and what XML cannot hold at all becomes a space. */
function escapeXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

function pathOf(chords: StepPath[]): string {
  const ends = chords.map(({ points }) => points.map((point) => point.map(roundMm).join(' ')))
  const moves = ends.map(([start, end], i) => `${ends[i - 1]?.[1] === start ? '' : `M${start}`}L${end}`)
  return `    <path d="${moves.join('')}"/>`
}

/**
 * The piece in millimetres, in winding order. Screens show strokes of true width far darker than thread looks, so
 * strokes have the width fitted for the canvas. The true one is in `data-thread-mm`, and a print style restores it.
 */
export function writeSvg(design: Design): string {
  const { title, board, pins, threads } = design
  const widthsMm = fitStrokeWidths(design)
  const layers: StepPath[][] = []
  for (const step of chordPathsOf(design)) {
    if (layers.at(-1)?.[0].thread !== step.thread) layers.push([])
    layers[layers.length - 1].push(step)
  }
  const groupOf = (chords: StepPath[]): string[] => {
    const [{ thread }] = chords
    const { name, color, diameterMm } = threads[thread]
    const paths = Array.from({ length: Math.ceil(chords.length / CHORDS_PER_PATH) }, (_, i) =>
      pathOf(chords.slice(i * CHORDS_PER_PATH, (i + 1) * CHORDS_PER_PATH)),
    )
    return [
      `  <g class="thread-${thread + 1}" data-thread-mm="${diameterMm}" fill="none" stroke="${color}" stroke-width="${roundMm(widthsMm[thread])}" stroke-linejoin="round">`,
      `    <title>${escapeXml(name)}</title>`,
      ...paths,
      '  </g>',
    ]
  }
  const { widthMm, heightMm, color } = board
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${widthMm}mm" height="${heightMm}mm" viewBox="0 0 ${widthMm} ${heightMm}">`,
    ...(title ? [`  <title>${escapeXml(title)}</title>`] : []),
    `  <style>@media print { ${threads.map(({ diameterMm }, i) => `.thread-${i + 1} { stroke-width: ${diameterMm}px }`).join(' ')} }</style>`,
    `  <rect id="board" width="${widthMm}" height="${heightMm}" fill="${color}"/>`,
    ...layers.flatMap(groupOf),
    '  <g id="pins" fill="#808080">',
    ...pins.map(([x, y]) => `    <circle cx="${x}" cy="${y}" r="${PIN_RADIUS_MM}"/>`),
    '  </g>',
    '</svg>\n',
  ].join('\n')
}
