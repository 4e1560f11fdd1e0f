import { zlibSync } from 'fflate'
import type { PDFDocument, PDFRef } from 'pdf-lib'
import { hexToEncoded } from '../../color/color'
import type { Design } from '../../design/design'
import type { Point } from '../../frame/frame'
import type { Picture } from '../../job/picture'
import { wholeBoard, WoundBoard } from '../../render/wound'
import { indexColors } from './index-colors'
import { ellipse, rectangle, RULE, type Area, type Page } from './page'

/** Bare board shown round the pins, as a share of the longer side. */
const BORDER = 0.025

function embedPicture({ context }: PDFDocument, picture: Picture, boardColor: string): PDFRef {
  const board = hexToEncoded(boardColor).map((encoded) => Math.round(255 * encoded))
  const { palette, indices } = indexColors(picture, board)
  const image = {
    Type: 'XObject',
    Subtype: 'Image',
    Width: picture.width,
    Height: picture.height,
    ColorSpace: ['Indexed', 'DeviceRGB', palette.length / 3 - 1, context.register(context.stream(palette))],
    BitsPerComponent: 8,
    Filter: 'FlateDecode',
  }
  return context.register(context.stream(zlibSync(indices, { level: 2 }), image))
}

/** Pictures of the piece on its board, as it looks after any number of steps. */
export class PiecePictures {
  private readonly wound: WoundBoard
  /** By step count, so that a picture shown twice is stored once. */
  private readonly images = new Map<number, PDFRef>()

  constructor(
    private readonly document: PDFDocument,
    private readonly design: Design,
    longSidePixels: number,
  ) {
    this.wound = new WoundBoard(design, wholeBoard(design, longSidePixels))
  }

  /** Draws it as large as fits, in the middle of `area`. */
  draw(page: Page, area: Area, stepCount = Infinity): void {
    const { board, pins, shape } = this.design
    const { view } = this.wound
    const borderMm = BORDER * Math.max(board.widthMm, board.heightMm)
    const [outerWidthMm, outerHeightMm] = [board.widthMm + 2 * borderMm, board.heightMm + 2 * borderMm]
    const scale = Math.min(area.width / outerWidthMm, area.height / outerHeightMm)
    const [width, height] = [scale * outerWidthMm, scale * outerHeightMm]
    const middle: Point = [area.x + area.width / 2, area.y + area.height / 2]
    const isRound = shape === 'circle' || shape === 'ellipse'
    const edge = isRound
      ? ellipse(middle, width / 2, height / 2)
      : rectangle({ x: middle[0] - width / 2, y: middle[1] - height / 2, width, height })
    const [x, y] = [middle[0] - (scale * board.widthMm) / 2, middle[1] - (scale * board.heightMm) / 2]
    const image =
      this.images.get(stepCount) ?? embedPicture(this.document, this.wound.windTo(stepCount).toPicture(), board.color)
    this.images.set(stepCount, image)
    const pixelMm = scale / view.pixelsPerMm
    page.draw(edge, { fill: board.color })
    page.clipped(edge, () => page.image(image, { x, y, width: view.width * pixelMm, height: view.height * pixelMm }))
    page.draw(edge, { stroke: RULE })
    const heads = pins.map((pin) => ellipse([x + scale * pin[0], y + scale * pin[1]], Math.min(0.5, 0.9 * scale)))
    if (stepCount === Infinity) page.draw(heads.join(' '), { fill: '#808080' })
  }
}
