import { studyPicture } from '../../core/faces/study-picture'
import { detectFaces } from '../../core/faces/detect-faces'
import type { Picture } from '../../core/job/picture'
import { serve } from './serve'

const tasks = {
  detectFaces: (picture: Picture) => detectFaces(picture),
  studyPicture: (picture: Picture) => studyPicture(picture),
}

export type FaceTasks = typeof tasks

serve(tasks)
