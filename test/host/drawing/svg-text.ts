import type { Layer } from '../document/layer'
import { hexOf } from '../document/paints'
import type { TextStyle } from '../document/properties'
import { placedLines, spacingOf, weightOf } from '../document/text-flow'

export function matrixText([[a, c, e], [b, d, f]]: Transform): string {
  return `matrix(${a} ${b} ${c} ${d} ${e} ${f})`
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ')
}

function fallbackFor({ family }: FontName): string {
  if (family.includes('Mono')) return 'monospace'
  return family.includes('Serif') ? 'Times, serif' : 'Arial, sans-serif'
}

function spanMarkup(text: string, style: TextStyle): string {
  const { fontName, fontSize, fills, textCase } = style
  const paint = fills.filter((each): each is SolidPaint => each.type === 'SOLID' && each.visible !== false).at(-1)
  const family = `${escaped(fontName.family)}, ${fallbackFor(fontName)}`
  const font = `font-family="${family}" font-size="${fontSize}" font-weight="${weightOf(fontName)}" letter-spacing="${spacingOf(style)}"`
  const fill = paint ? `fill="${hexOf(paint.color)}" fill-opacity="${paint.opacity}"` : 'fill="none"'
  return `<tspan ${font} ${fill}>${escaped(textCase === 'UPPER' ? text.toUpperCase() : text)}</tspan>`
}

export function textMarkup(layer: Layer): string {
  const { width, state } = layer
  const { characters, spans, textAlignHorizontal } = state
  const [x, anchor] = {
    LEFT: [0, 'start'],
    JUSTIFIED: [0, 'start'],
    CENTER: [width / 2, 'middle'],
    RIGHT: [width, 'end'],
  }[textAlignHorizontal]
  return placedLines(layer)
    .map((line) => {
      const parts = spans.map(({ start, style }, at) => {
        const text = characters.slice(Math.max(start, line.start), Math.min(spans[at + 1]?.start ?? Infinity, line.end))
        return text && spanMarkup(text, style)
      })
      return `<text x="${x}" y="${line.baseline}" text-anchor="${anchor}" text-rendering="geometricPrecision" xml:space="preserve">${parts.join('')}</text>`
    })
    .join('')
}
