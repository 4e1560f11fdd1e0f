import { canvasTasks } from './canvas-tasks'
import { fileTasks } from './file-tasks'
import { pictureTasks } from './picture-tasks'
import { retouchTasks } from './retouch-tasks'
import { serve } from './serve'
import { solveTasks } from './solve-tasks'

const tasks = { ...solveTasks, ...pictureTasks, ...fileTasks, ...canvasTasks, ...retouchTasks }

export type CoreTasks = typeof tasks

serve(tasks)
