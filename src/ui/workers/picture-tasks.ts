import type { Design } from '../../core/design/design'
import { MAX_PICTURE_SIDE, type Picture } from '../../core/job/picture'
import { WoundBoard, wholeBoard, type View } from '../../core/render/wound'
import { drawBoard, marginMm } from '../drawing/draw-board'

const PNG_LONG_SIDE = 2400

export interface DrawInput {
  design: Design
  /** The same for the same design, so that stepping through it winds only the new steps. */
  designId: number
  view: View
  stepCount: number
}

let lastDrawn: { key: string; board: WoundBoard } | undefined

function toImageData({ width, height, rgba }: Picture): ImageData {
  return new ImageData(new Uint8ClampedArray(rgba), width, height)
}

async function toPng(canvas: OffscreenCanvas): Promise<Uint8Array> {
  return new Uint8Array(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer())
}

/** The picture as a browser shows it: upright, in sRGB, and no larger than a board can use. Null if it is none. */
async function decodePicture(file: Blob): Promise<Picture | null> {
  const bitmap = await createImageBitmap(file).catch(() => null)
  if (!bitmap) return null
  const scale = Math.min(1, MAX_PICTURE_SIDE / Math.max(bitmap.width, bitmap.height))
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.round(side * scale)))
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!
  context.imageSmoothingQuality = 'high'
  context.drawImage(bitmap, 0, 0, width, height)
  bitmap.close()
  return { width, height, rgba: context.getImageData(0, 0, width, height).data }
}

function encodePicture(picture: Picture): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(picture.width, picture.height)
  canvas.getContext('2d')!.putImageData(toImageData(picture), 0, 0)
  return toPng(canvas)
}

function drawWound({ design, designId, view, stepCount }: DrawInput): Promise<ImageBitmap> {
  const key = JSON.stringify([designId, view])
  if (lastDrawn?.key !== key) lastDrawn = { key, board: new WoundBoard(design, view) }
  return createImageBitmap(toImageData(lastDrawn.board.windTo(stepCount).toPicture()))
}

/** The piece as the preview shows it, with its board and pins. */
async function writePng(design: Design): Promise<Uint8Array> {
  const view = wholeBoard(design, PNG_LONG_SIDE)
  const bitmap = await createImageBitmap(toImageData(new WoundBoard(design, view).windTo().toPicture()))
  const margin = Math.ceil(marginMm(design.board) * view.pixelsPerMm)
  const canvas = new OffscreenCanvas(view.width + 2 * margin, view.height + 2 * margin)
  const placement = { left: margin, top: margin, pixelsPerMm: view.pixelsPerMm }
  drawBoard(canvas.getContext('2d')!, design, { bitmap, view }, placement)
  return toPng(canvas)
}

export const pictureTasks = { decodePicture, encodePicture, drawWound, writePng }
