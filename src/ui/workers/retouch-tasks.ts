export const retouchTasks = {}
