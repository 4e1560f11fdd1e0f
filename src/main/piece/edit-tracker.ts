import { hasDrafts } from '../document/drafts'
import { lineageOf } from '../document/nodes'
import { showsOver } from './find-piece'
import { readEntry } from '../document/stored-data'

/** Changes to these alter no pixel and no chord. The plugin's own notes on a piece are among them. */
const UNSEEN_PROPERTIES: NodeChangeProperty[] = ['pluginData', 'name', 'locked', 'expanded', 'exportSettings']
const POSITION_PROPERTIES: NodeChangeProperty[] = ['x', 'y', 'relativeTransform']

interface Subject {
  node: SceneNode
  isPiece: boolean
  /** Of the layers that were last read. A deleted layer has no parent left to be traced by. */
  ids: Set<string>
  guide: { node: SceneNode; link: string } | null
}

/** Counts the edits to the one piece or picture that the panel has open. */
export class EditTracker {
  private subject: Subject | null = null
  private count = 0

  /** Starts to follow `node`. It may have changed while another was followed, so that counts as an edit. */
  revisionOf(node: SceneNode, isPiece: boolean): string {
    if (this.subject?.node !== node) {
      this.subject = { node, isPiece, ids: new Set(), guide: null }
      this.count++
    }
    return String(this.count)
  }

  /** A set for the reader of `node` to put the id of each layer in. */
  watchLayers(node: SceneNode): Set<string> {
    const ids = new Set([node.id])
    if (this.subject?.node === node) this.subject.ids = ids
    return ids
  }

  watchGuide(piece: SceneNode, guide: SceneNode | null): void {
    if (this.subject?.node === piece) this.subject.guide = guide && { node: guide, link: readEntry(guide, 'guide') }
  }

  /** Whether any of the changes is an edit. */
  note(changes: NodeChange[]): boolean {
    const { subject } = this
    // Until it has been read, nothing can be out of date.
    if (subject === null || subject.ids.size === 0) return false
    const isEdit = subject.node.removed || guideChanged(subject) || changes.some((change) => affects(change, subject))
    if (isEdit) this.count++
    return isEdit
  }
}

function guideChanged({ guide }: Subject): boolean {
  return guide !== null && (guide.node.removed || readEntry(guide.node, 'guide') !== guide.link)
}

function affects(change: NodeChange, { node: subject, isPiece, ids, guide }: Subject): boolean {
  if (change.type === 'PROPERTY_CHANGE') {
    // Moving a picture does not change it, and would otherwise restart its solve.
    const ignored =
      !isPiece && change.id === subject.id ? [...UNSEEN_PROPERTIES, ...POSITION_PROPERTIES] : UNSEEN_PROPERTIES
    // A piece's name is its title.
    if (isPiece && change.id === subject.id && change.properties.includes('name')) return true
    if (change.properties.every((property) => ignored.includes(property))) return false
  }
  if (ids.has(change.id)) return true
  // While a piece is being written, nearly every change is one of its own thousands, and too many to trace.
  if (hasDrafts() || change.node.removed) return false
  const lineage = lineageOf(change.node)
  if (lineage.some(({ id }) => ids.has(id))) return true
  if (!isPiece) return false
  // An undo brings a deleted guide frame back.
  if (guide === null && change.type === 'CREATE' && readEntry(change.node, 'guide') !== '') return true
  const levels = lineageOf(subject)
  // Flipping or fading what holds a piece does the same to the piece.
  if (levels.includes(change.node)) return true
  return lineage.some(
    (layer) =>
      levels.some(({ parent }) => parent === layer.parent) && !levels.includes(layer) && showsOver(layer, subject),
  )
}
