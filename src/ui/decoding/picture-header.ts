export interface PixelSize {
  width: number
  height: number
}

const PNG_SIGNATURE = 0x89504e47
const JPEG_SIGNATURE = 0xffd8
/** The markers from C0 to CF start a frame, but for these three. */
const NOT_A_FRAME = [0xc4, 0xc8, 0xcc]

function jpegSize(data: DataView): PixelSize | null {
  let at = 2
  while (at + 9 <= data.byteLength && data.getUint8(at) === 0xff) {
    const marker = data.getUint8(at + 1)
    if (marker >> 4 === 0xc && !NOT_A_FRAME.includes(marker)) {
      return { width: data.getUint16(at + 7), height: data.getUint16(at + 5) }
    }
    at += marker === 0xff ? 1 : 2 + data.getUint16(at + 2)
  }
  return null
}

/** The size that a PNG or JPEG declares, even one too large for a browser to open. Null for anything else. */
export function sizeInHeader(bytes: Uint8Array): PixelSize | null {
  if (bytes.length < 24) return null
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  if (data.getUint32(0) === PNG_SIGNATURE) return { width: data.getUint32(16), height: data.getUint32(20) }
  return data.getUint16(0) === JPEG_SIGNATURE ? jpegSize(data) : null
}
