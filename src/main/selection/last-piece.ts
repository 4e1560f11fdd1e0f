import type { Requests } from '../../messages'
import { findLayer } from '../document/nodes'
import { readEntry, readJsonEntry, writeJsonEntry } from '../document/stored-data'
import { piecesIn } from '../piece/find-piece'

function notedId(): unknown {
  return readJsonEntry(figma.root, 'lastPiece')?.pieceId
}

/** Kept in the file, so that it holds on any machine, and never names a layer of another file. */
export function noteLastPiece({ id }: SceneNode): void {
  if (notedId() !== id) writeJsonEntry(figma.root, 'lastPiece', { pieceId: id })
}

const hasPlace = (node: SceneNode): boolean => readEntry(node, 'place') !== ''

/** The piece whose place was saved last; or, if that is gone or was never noted, this page's topmost with a place. */
export async function findLastPiece(): Promise<Requests['lastPiece']['output']> {
  const id = notedId()
  const noted = typeof id === 'string' ? await findLayer(id) : null
  const piece = noted !== null && hasPlace(noted) ? noted : piecesIn(figma.currentPage).filter(hasPlace).pop()
  return piece === undefined ? null : { pieceId: piece.id, name: piece.name }
}
