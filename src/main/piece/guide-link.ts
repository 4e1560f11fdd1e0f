// Which guide frame belongs to which piece. Copies carry the original's data, so each link also names its own frame.
import { boundsOf, centerOf, findLayer, isInInstance, lineageOf, pageOf } from '../document/nodes'
import { keysOf, piecesIn } from './find-piece'
import { findWithEntry, readEntry, readJsonEntry, writeEntry, writeJsonEntry } from '../document/stored-data'

interface GuideLink {
  guideId: string
  pieceId: string
  key: string
  stamp: string
}

export function readGuideLink(node: SceneNode): GuideLink | null {
  const link = readJsonEntry(node, 'guide')
  const isWhole = ['guideId', 'pieceId', 'key', 'stamp'].every((field) => typeof link?.[field] === 'string')
  return isWhole ? (link as unknown as GuideLink) : null
}

export function linkGuide(piece: SceneNode, guide: FrameNode, stamp: string): void {
  const keys = keysOf(piece)
  const key = keys.find((candidate) => candidate === readGuideLink(guide)?.key) ?? keys[0] ?? ''
  writeEntry(piece, 'guideId', guide.id)
  writeEntry(piece, 'stamp', stamp)
  writeEntry(piece, 'options', '')
  writeJsonEntry(guide, 'guide', { guideId: guide.id, pieceId: piece.id, key, stamp })
}

function isGuideFrame(node: SceneNode | null): node is FrameNode {
  return node?.type === 'FRAME' && !isInInstance(node) && readGuideLink(node) !== null
}

function isLinked(guide: FrameNode, piece: SceneNode): boolean {
  const link = readGuideLink(guide)
  return link?.guideId === guide.id && link.pieceId === piece.id
}

/** A copy of a guide frame belongs to no piece, nor does one whose piece was ungrouped, flattened or cut. */
async function isFree(guide: FrameNode): Promise<boolean> {
  const link = readGuideLink(guide)
  return link?.guideId !== guide.id || (await findLayer(link.pieceId)) === null
}

function nearestTo<Node extends SceneNode>(node: SceneNode, others: Node[]): Node | null {
  const from = centerOf(boundsOf(node))
  const gapTo = (other: SceneNode): number => {
    const { x, y } = centerOf(boundsOf(other))
    return Math.hypot(x - from.x, y - from.y)
  }
  return others.sort((a, b) => gapTo(a) - gapTo(b))[0] ?? null
}

/** The piece's own guide frame, or else the nearest free one that was written for the same design. */
export async function findGuide(piece: SceneNode): Promise<FrameNode | null> {
  const guideId = readEntry(piece, 'guideId')
  const named = guideId === '' ? null : await findLayer(guideId)
  if (isGuideFrame(named) && isLinked(named, piece)) return named
  const keys: unknown[] = keysOf(piece)
  const free: FrameNode[] = []
  for (const guide of findWithEntry(pageOf(piece), 'guide').filter(isGuideFrame)) {
    if (isLinked(guide, piece)) return guide
    if (keys.includes(readGuideLink(guide)?.key) && (await isFree(guide))) free.push(guide)
  }
  return nearestTo(piece, free)
}

export function guideAround(node: SceneNode): SceneNode | undefined {
  return lineageOf(node).find((layer) => readEntry(layer, 'guide') !== '')
}

/** The piece on this page that a guide frame describes. */
export function pieceOfGuide(guide: SceneNode): SceneNode | null {
  const link = readGuideLink(guide)
  const pieces = piecesIn(pageOf(guide)).filter((piece) => readEntry(piece, 'key') === link?.key)
  const linked = pieces.find(({ id }) => id === link?.pieceId && guide.id === link.guideId)
  return linked ?? nearestTo(guide, pieces)
}
