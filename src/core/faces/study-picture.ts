import { messageOf } from '../base/input-error'
import { groundDistracts } from '../image/background'
import type { Plane } from '../image/filters'
import { packRegion } from '../image/region'
import { findStandout } from '../image/standout'
import { headsWindow, sittersOf } from '../image/subject'
import { subjectMaskOf } from '../image/subject-mask'
import { isCutOut } from '../image/survey'
import { usesFaces, type Warning } from '../job/job'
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

/**
 * Finds the faces and the subject. Given `settings` that have no use for them, it loads no model. A model that cannot
 * start costs only its own part of the answer.
 */
export async function studyPicture(picture: Picture, settings?: Settings): Promise<Study> {
  const subject: Subject = { people: null, standout: null, groundDistracts: false }
  const study: Study = { faces: [], subject, facesSought: !settings || usesFaces(settings), warnings: [] }
  if (!study.facesSought) return study
  try {
    study.faces = await (await import('./detect-faces')).detectFaces(picture)
  } catch (error) {
    const message = `The face detector could not start, so no face was framed or emphasised (${messageOf(error)}).`
    study.warnings.push({ code: 'no-detector', message })
  }
  if (isCutOut(picture)) {
    subject.people = packRegion(subjectMaskOf({ picture })!)
    return study
  }
  const standout = findStandout(picture)
  subject.standout = standout && packRegion(standout)
  const people = await peopleIn(picture, study.faces)
  if (people === null) return study
  const sitters = sittersOf(study.faces)
  subject.people = packRegion(people)
  subject.groundDistracts = sitters.length > 0 && groundDistracts(picture, people, headsWindow(sitters, picture))
  return study
}

/** A model that cannot start finds nobody. The verdict says so if the ground was to be treated. */
function peopleIn(picture: Picture, faces: Face[]): Promise<Plane | null> {
  return import('./find-people').then(({ findPeople }) => findPeople(picture, faces)).catch(() => null)
}
