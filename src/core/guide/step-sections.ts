export { rimStepText, STEPS_PER_ROW } from './layer-steps'
