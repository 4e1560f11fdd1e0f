// Figma's Undo takes back the builder's place with whatever else it undoes, so this computer keeps a copy beyond its reach.
import { indexedKeys } from './file-index'
import { keysOf } from './find-piece'

const STORAGE_KEY = 'bookmarks'
const MOST_BOOKMARKS = 3

interface Bookmark {
  pieceId: string
  /** Of every record that the file held. Other files have the same ids, and an undo may bring back an earlier record. */
  keys: string[]
  /** From `encodePlace`. */
  place: string
}

/** Newest first. Held here too, so that they always agree with the file at the same moment. */
let bookmarks: Bookmark[] = []
let isOfNewerVersion = false

function isBookmark(value: Partial<Bookmark> | null): value is Bookmark {
  return typeof value?.pieceId === 'string' && typeof value.place === 'string' && Array.isArray(value.keys)
}

export async function loadBookmarks(): Promise<void> {
  const stored = await figma.clientStorage.getAsync(STORAGE_KEY).catch(() => null)
  isOfNewerVersion = stored?.version > 1
  bookmarks = stored?.version === 1 && Array.isArray(stored.pieces) ? stored.pieces.filter(isBookmark) : []
}

function bookmarkOf(piece: SceneNode): Bookmark | undefined {
  return bookmarks.find(({ pieceId, keys }) => pieceId === piece.id && keysOf(piece).some((key) => keys.includes(key)))
}

export function setBookmark(piece: SceneNode, place: string): void {
  const old = bookmarkOf(piece)
  const bookmark = { pieceId: piece.id, keys: [...new Set([...keysOf(piece), ...indexedKeys()])], place }
  bookmarks = [bookmark, ...bookmarks.filter((other) => other !== old)].slice(0, MOST_BOOKMARKS)
  // The piece has the place itself, so losing this copy is worth no message.
  if (!isOfNewerVersion) figma.clientStorage.setAsync(STORAGE_KEY, { version: 1, pieces: bookmarks }).catch(() => {})
}

/** The place that was last saved in the piece on this computer, or an empty text. */
export function bookmarkedPlace(piece: SceneNode): string {
  return bookmarkOf(piece)?.place ?? ''
}
