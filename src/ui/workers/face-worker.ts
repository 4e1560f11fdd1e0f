import { studyPicture } from '../../core/faces/study-picture'
import { warmUpModels } from '../../core/faces/warm-up'
import type { Picture } from '../../core/job/picture'
import { serve } from './serve'

const tasks = { studyPicture: (picture: Picture) => studyPicture(picture) }

export type FaceTasks = typeof tasks

serve(tasks)
void warmUpModels()
