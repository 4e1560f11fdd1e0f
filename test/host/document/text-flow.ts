// Breaks text into lines. Widths are Inter's, without kerning, so sizes are near Figma's but not equal.
import type { Layer } from './layer'
import type { Size } from './matrix'
import type { State, TextStyle } from './properties'

/** In hundredths of an em, for the characters from space to tilde. */
const INTER_WIDTHS = [
  28, 28, 40, 63, 64, 81, 64, 22, 36, 36, 50, 66, 28, 46, 28, 36, 63, 46, 61, 64, 64, 61, 62, 57, 62, 62, 28, 28, 66,
  66, 66, 51, 94, 68, 65, 73, 72, 60, 59, 74, 74, 26, 54, 65, 56, 89, 75, 76, 63, 76, 64, 64, 64, 74, 68, 95, 64, 66,
  63, 36, 36, 36, 47, 45, 50, 56, 62, 56, 62, 58, 36, 61, 59, 24, 24, 54, 24, 87, 59, 60, 61, 61, 37, 52, 36, 58, 56,
  81, 54, 56, 54, 36, 33, 36, 66,
]
const OTHER_WIDTHS: Record<string, number> = {
  '\u00a0': 28,
  '·': 28,
  '→': 95,
  '—': 100,
  '\t': 112,
  '\n': 0,
  '\u2028': 0,
}
const USUAL_WIDTH = 60
const AUTO_LINE_HEIGHT = 1.21
/** From the middle of a line to its baseline, in ems of Inter. */
const BASELINE = 0.364

interface TextLine {
  start: number
  end: number
  top: number
  width: number
  height: number
  fontSize: number
}

export function weightOf({ style }: FontName): number {
  const weights = { Light: 300, Medium: 500, Semi: 600, Extra: 800, Bold: 700, Black: 900 }
  return Object.entries(weights).find(([word]) => style.includes(word))?.[1] ?? 400
}

export function spacingOf({ letterSpacing: { unit, value }, fontSize }: TextStyle): number {
  return unit === 'PIXELS' ? value : (value * fontSize) / 100
}

export function advanceOf(character: string, style: TextStyle): number {
  const regular = INTER_WIDTHS[character.charCodeAt(0) - 32] ?? OTHER_WIDTHS[character] ?? USUAL_WIDTH
  const width = style.fontName.family.includes('Mono')
    ? USUAL_WIDTH
    : regular * (1 + (weightOf(style.fontName) - 400) / 6000)
  return (width * style.fontSize) / 100 + spacingOf(style)
}

function lineHeightOf({ lineHeight, fontSize }: TextStyle): number {
  if (lineHeight.unit === 'AUTO') return Math.round(fontSize * AUTO_LINE_HEIGHT)
  return lineHeight.unit === 'PIXELS' ? lineHeight.value : (lineHeight.value * fontSize) / 100
}

/** The style of each character, and of the place after the last. */
export function stylesOf({ characters, spans }: State): TextStyle[] {
  const styles = new Array<TextStyle>(characters.length + 1)
  spans.forEach(({ start, style }, index) => styles.fill(style, start, spans[index + 1]?.start))
  return styles
}

/** Each line of a text layer, with where it starts and where its baseline lies in the layer. */
export function placedLines({ state, width, height }: Layer): (TextLine & { left: number; baseline: number })[] {
  const { lines, size } = flowText(state, state.textAutoResize === 'WIDTH_AND_HEIGHT' ? null : width)
  const top = (height - size[1]) * { TOP: 0, CENTER: 0.5, BOTTOM: 1 }[state.textAlignVertical]
  const shareBefore = { LEFT: 0, JUSTIFIED: 0, CENTER: 0.5, RIGHT: 1 }[state.textAlignHorizontal]
  return lines.map((line) => ({
    ...line,
    left: shareBefore * (width - line.width),
    baseline: top + line.top + line.height / 2 + BASELINE * line.fontSize,
  }))
}

export function flowText(state: State, maxWidth: number | null): { lines: TextLine[]; size: Size } {
  const { characters, paragraphSpacing } = state
  const styles = stylesOf(state)
  const lines: TextLine[] = []
  let [start, top, width, lastBreak, widthAtBreak] = [0, 0, 0, 0, 0]
  const endLine = (end: number, lineWidth: number): void => {
    const used = [...new Set(styles.slice(start, Math.max(end, start + 1)))]
    const height = Math.max(...used.map(lineHeightOf))
    lines.push({
      start,
      end,
      top,
      width: lineWidth,
      height,
      fontSize: Math.max(...used.map((style) => style.fontSize)),
    })
    top += height
    width -= lineWidth
    start = end
  }
  for (let at = 0; at < characters.length; at++) {
    const character = characters[at]
    if (character === '\n' || character === '\u2028') {
      endLine(at, width)
      start = at + 1
      if (character === '\n') top += paragraphSpacing
      continue
    }
    const advance = advanceOf(character, styles[at])
    if (maxWidth !== null && character !== ' ' && width + advance > maxWidth + 0.01 && at > start) {
      if (lastBreak > start) endLine(lastBreak, widthAtBreak)
      else endLine(at, width)
    }
    width += advance
    if (character === ' ') [lastBreak, widthAtBreak] = [at + 1, width]
  }
  endLine(characters.length, width)
  return { lines, size: [maxWidth ?? Math.ceil(Math.max(...lines.map((line) => line.width))), top] }
}
