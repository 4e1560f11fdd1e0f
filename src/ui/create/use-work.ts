import { useMemo, useState } from 'preact/hooks'
import type { Design } from '../../core/design/design'
import type { Frame } from '../../core/frame/frame'
import { makeFrame } from '../../core/frame/make-frame'
import { cropFor } from '../../core/image/framing'
import type { Crop } from '../../core/job/picture'
import type { Recipe } from '../../core/job/job'
import type { GuideOptions } from '../../core/settings/guide-options'
import type { Settings } from '../../core/settings/settings'
import type { Shared } from '../view/panel-context'
import type { Preferences } from '../preferences/preferences'
import { movesPins, NO_EDITS, recipeFor, type Edits } from './recipe'
import { useFaces } from './use-faces'
import { useSolve, type Solve } from './use-solve'
import type { Subject, SubjectSource } from './use-subject'

/** The remembered choices that a piece brings its own of, when it is solved again. */
interface Choices {
  settings: Settings
  guideOptions: GuideOptions
  nodeKind: Preferences['panel']['nodeKind']
}

/** A piece that is being solved again. Its choices hold for this subject alone, and are not remembered. */
interface Original extends Choices {
  pieceId: string
}

/** The piece in the making: everything that the Create view shows and changes. */
export interface Work extends Choices {
  subject: Subject | null
  edits: Edits
  original: Original | null
  recipe: Recipe | null
  /** Where the picture lies under which pins; null if the settings give no frame. */
  framing: { frame: Frame; crop: Crop } | null
  detection: ReturnType<typeof useFaces>
  isLookingForFaces: boolean
  solve: Solve
  /** The finished design for exactly what the panel shows, with its title. */
  design: Design | null
  change(settings: Partial<Settings>): void
  changeGuide(options: Partial<GuideOptions>): void
  changeNodeKind(nodeKind: Choices['nodeKind']): void
  edit(edits: Partial<Edits>): void
  changeOriginal(changes: Partial<Original>): void
  /** Shows a piece's own picture, as it was made. */
  reopen(subject: Subject, edits: Edits, original: Original): void
}

/** Boxes and framing are in fractions of the picture, so they hold for as long as it keeps its proportions. */
function editsKey({ key, picture }: Subject): string {
  return `${key} ${(picture.width / picture.height).toFixed(2)}`
}

function framingOf(subject: Subject | null, recipe: Recipe | null): Work['framing'] {
  if (!subject || !recipe) return null
  try {
    const frame = recipe.frame ?? makeFrame(recipe.settings, recipe.outline)
    return { frame, crop: cropFor({ ...recipe, picture: subject.picture }, frame) }
  } catch {
    // The solve fails for the same reason, and says so.
    return null
  }
}

export function useWork(source: SubjectSource, { preferences, remember }: Shared): Work {
  const { subject } = source
  const [editsByKey, setEditsByKey] = useState<Record<string, Edits>>({})
  const [originals, setOriginals] = useState<Record<string, Original>>({})
  const key = subject ? editsKey(subject) : ''
  const edits = editsByKey[key] ?? NO_EDITS
  const edit = (changes: Partial<Edits>): void =>
    setEditsByKey((old) => ({ ...old, [key]: { ...(old[key] ?? NO_EDITS), ...changes } }))
  const original: Original | null = originals[key] ?? null
  const changeOriginal = (changes: Partial<Original>): void =>
    setOriginals((old) => ({ ...old, [key]: { ...old[key], ...changes } }))

  const { ownedThreads } = preferences.settings
  const { guideOptions, nodeKind } = original ?? { ...preferences, ...preferences.panel }
  const ownSettings = original?.settings ?? preferences.settings
  const settings = useMemo(
    () => (ownedThreads.length > 0 ? { ...ownSettings, ownedThreads } : ownSettings),
    [ownSettings, ownedThreads],
  )

  const detection = useFaces(subject && !original ? subject.picture : null)
  const faces = edits.faces ?? detection.faces
  // Solving waits for the detector, so that the design cannot depend on how soon that answers.
  const isLookingForFaces = subject !== null && edits.faces === null && detection.state === 'looking'
  const recipe = useMemo(() => subject && recipeFor(subject, edits, settings, faces), [subject, edits, settings, faces])
  const framing = useMemo(() => framingOf(subject, recipe), [recipe])
  const solve = useSolve(subject?.picture ?? null, isLookingForFaces ? null : recipe)

  const title = edits.title ?? subject?.name
  const solved = source.loading === null ? solve.outcome?.design : undefined
  const design = useMemo(() => (solved ? { ...solved, title } : null), [solved, title])

  return {
    ...{ subject, edits, original, settings, guideOptions, nodeKind },
    ...{ recipe, framing, detection, isLookingForFaces, solve, design, edit, changeOriginal },
    change(changes) {
      if (!original) return remember('settings', changes)
      changeOriginal({ settings: { ...original.settings, ...changes } })
      if (movesPins(changes)) edit({ frame: null })
      if (changes.ownedThreads) remember('settings', { ownedThreads: changes.ownedThreads })
    },
    changeGuide(changes) {
      if (original) changeOriginal({ guideOptions: { ...guideOptions, ...changes } })
      else remember('guideOptions', changes)
    },
    changeNodeKind: (kind) => (original ? changeOriginal({ nodeKind: kind }) : remember('panel', { nodeKind: kind })),
    reopen(reopened, savedEdits, savedOriginal) {
      setEditsByKey((old) => ({ ...old, [editsKey(reopened)]: savedEdits }))
      setOriginals((old) => ({ ...old, [editsKey(reopened)]: savedOriginal }))
      source.show(reopened)
    },
  }
}
