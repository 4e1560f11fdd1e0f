import { messageOf } from '../base/input-error'
import type { Warning } from '../job/job'
import type { Face, Picture, Subject } from '../job/picture'
import type { Settings } from '../settings/settings'

/** What a recipe needs to know of its picture. */
export interface Study {
  faces: Face[]
  subject: Subject
  /** False if the settings had no use for faces, so that none were looked for. */
  facesSought: boolean
  /** `no-detector` if the face model could not start. */
  warnings: Warning[]
}

type Needs = Pick<Settings, 'framing' | 'faceEmphasis' | 'background' | 'style'>

/** Finds the faces and the subject. With `settings`, it does only what they need. It never rejects for a model's sake. */
export async function studyPicture(picture: Picture, settings?: Needs): Promise<Study> {
  const study: Study = { faces: [], subject: { people: null, standout: null }, facesSought: false, warnings: [] }
  if (settings && !usesFaces(settings)) return study
  study.facesSought = true
  try {
    study.faces = await (await import('./detect-faces')).detectFaces(picture)
  } catch (error) {
    const message = `The face detector could not start, so no face was framed or emphasised (${messageOf(error)}).`
    study.warnings.push({ code: 'no-detector', message })
  }
  return study
}

function usesFaces({ framing, faceEmphasis, background, style }: Needs): boolean {
  if (style === 'outline') return false
  return framing === 'auto' || faceEmphasis > 0 || background === 'soften' || background === 'plain'
}
