import type { Picture } from '../../core/job/picture'
import { InputError } from '../../core/base/input-error'
import { LIMITS } from '../../core/base/limits'
import { fileWorker } from '../workers/workers'
import { sizeInHeader, type PixelSize } from './picture-header'

export interface Decoded {
  picture: Picture
  /** The file itself, if Figma can keep it as it is: a PNG or JPEG that needed no scaling. */
  keepable: Uint8Array | null
}

/** An image element knows its size once it has the header, and decodes nothing until it is drawn. */
function sizeByBrowser(file: Blob): Promise<PixelSize | null> {
  const image = new Image()
  const url = URL.createObjectURL(file)
  return new Promise<PixelSize | null>((resolve) => {
    image.onload = () => resolve({ width: image.naturalWidth, height: image.naturalHeight })
    image.onerror = () => resolve(null)
    image.src = url
  }).finally(() => URL.revokeObjectURL(url))
}

export async function decode(bytes: Uint8Array, name: string): Promise<Decoded> {
  const file = new Blob([bytes as Uint8Array<ArrayBuffer>])
  const unreadable = new InputError(
    `“${name}” cannot be read as a picture. Use a PNG, JPEG, WebP or GIF, or place it on the canvas and select it.`,
  )
  const header = sizeInHeader(bytes)
  const size = header ?? (await sizeByBrowser(file))
  if (!size) throw unreadable
  const pixels = size.width * size.height
  if (pixels > LIMITS.maxMegapixels * 1e6) {
    const megapixels = Math.ceil(pixels / 1e6)
    throw new InputError(
      `“${name}” has ${megapixels} megapixels, and the limit is ${LIMITS.maxMegapixels}. Scale it down first.`,
    )
  }
  const picture = await fileWorker.call('decodePicture', file)
  if (!picture) throw unreadable
  return { picture, keepable: header && picture.width * picture.height === pixels ? bytes : null }
}
