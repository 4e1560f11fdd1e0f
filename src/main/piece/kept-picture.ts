// The solved picture stays with the piece as a hidden fill, which Figma saves, shares and copies with the layer.
import { fillsOf } from '../document/paints'
import { indexedMatches } from './file-index'
import { hasRecord } from './find-piece'

export function hiddenPicturePaints(imageHash: string | null): ImagePaint[] {
  return imageHash === null ? [] : [{ type: 'IMAGE', scaleMode: 'FILL', imageHash, visible: false }]
}

export function keptHashOf(piece: SceneNode): string | null {
  const holders = 'children' in piece ? [piece, ...piece.children.slice(0, 1)] : [piece]
  const paint = holders
    .flatMap(fillsOf)
    .find((fill): fill is ImagePaint => fill.type === 'IMAGE' && fill.visible === false)
  if (paint !== undefined || hasRecord(piece)) return paint?.imageHash ?? null
  // Another piece's photo would be worse than none.
  const hashes = new Set(indexedMatches(piece).map(({ imageHash }) => imageHash))
  return hashes.size === 1 ? [...hashes][0] : null
}

export async function readKeptPicture(piece: SceneNode): Promise<Uint8Array | null> {
  const hash = keptHashOf(piece)
  return (typeof hash === 'string' && (await figma.getImageByHash(hash)?.getBytesAsync())) || null
}
