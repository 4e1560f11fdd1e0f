import { planRewrite } from '../../core/canvas/plan-rewrite'

export const canvasTasks = {
  planRewrite: (input: Parameters<typeof planRewrite>) => planRewrite(...input),
}
