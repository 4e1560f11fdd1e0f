// The outlines of text. Whatever its font, they are Open Sans's, each fitted to the room that the layout gave it.
import fontkit, { type Font } from '@pdf-lib/fontkit'
import { readFileSync } from 'node:fs'
import type { Layer } from './layer'
import { advanceOf, placedLines, stylesOf } from './text-flow'

const FONT_FILE = 'node_modules/@expo-google-fonts/open-sans/600SemiBold/OpenSans_600SemiBold.ttf'

let font: Font | undefined

/** Path data in the layer's own space. */
export function glyphsOf(layer: Layer): string {
  font ??= fontkit.create(readFileSync(FONT_FILE))
  const styles = stylesOf(layer.state)
  const words: (string | number)[] = []
  for (const { start, end, left, baseline } of placedLines(layer)) {
    for (let at = start, x = left; at < end; at++) {
      const character = layer.state.characters[at]
      const { path, advanceWidth } = font.glyphForCodePoint(character.charCodeAt(0))
      const advance = advanceOf(character, styles[at])
      const [scaleX, scaleY] = [advance / (advanceWidth || Infinity), styles[at].fontSize / font.unitsPerEm]
      for (const [, letter, numbers] of path.toSVG().matchAll(/([A-Z])([^A-Z]*)/g)) {
        const units = numbers === '' ? [] : numbers.split(' ').map(Number)
        words.push(letter, ...units.map((unit, i) => (i % 2 === 0 ? x + unit * scaleX : baseline - unit * scaleY)))
      }
      x += advance
    }
  }
  return words.join(' ')
}
