import * as v from 'valibot'
import { settingsSchema } from '../settings/settings'

const number = v.pipe(v.number(), v.finite())
const points = v.array(v.tuple([number, number]))

/** A `Recipe` as a piece stores it. */
export const recipeSchema = v.object({
  settings: settingsSchema,
  faces: v.array(v.object({ x: number, y: number, width: number, height: number })),
  crop: v.nullable(v.object({ centerX: number, centerY: number, zoom: number })),
  marks: v.array(v.object({ kind: v.picklist(['emphasise', 'ignore']), loops: v.array(points) })),
  outline: v.nullable(points),
  frame: v.nullable(
    v.object({
      shape: v.picklist(['circle', 'ellipse', 'rectangle', 'outline']),
      widthMm: number,
      heightMm: number,
      pins: points,
      rimPins: v.optional(number),
      contours: v.optional(v.array(number)),
    }),
  ),
})
