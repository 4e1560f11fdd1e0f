import { InputError } from '../base/input-error'
import { frameOf, pinDiameterOf, shadowOf } from '../design/design'
import { rimPinsOf } from '../frame/frame'
import { cropFor } from '../image/framing'
import { prepareTarget } from '../image/prepare-target'
import type { Job } from '../job/job'
import { lineBudget } from '../settings/settings'
import type { Field } from '../solver/refined/field'
import { Plane } from '../solver/refined/kernel/kernel'
import { aimAtPhoto } from '../solver/refined/prepare'
import type { Rework } from './rework'

/** A piece correlates with its own photo far better than this, and with a turned or mirrored one worse. */
const LEAST_CORRELATION = 0.6
/** As a share of the board. Broader light and shade would match in many a turned picture too. */
const DETAIL_SIGMAS = [0.01, 0.05]

/**
 * Sets the surface's weights and target from the piece's photo, as a fresh solve would, and gives the lightness to hold.
 * Null, and a surface to be set afresh, if the piece no longer lies as its photo does.
 */
export function aimAtOwnPhoto(
  { design, surface, threadOfLayer }: Rework,
  job: Job,
  look: Field,
): { level: number | null } | null {
  if (rimPinsOf(design).length === 0) return null
  const threads = threadOfLayer.map((thread) => design.threads[thread])
  const frame = frameOf(design)
  const settings = {
    ...job.settings,
    boardMm: design.shape === 'outline' ? Math.max(frame.widthMm, frame.heightMm) : frame.widthMm,
    boardHeightMm: frame.heightMm,
    boardColor: design.board.color,
    palette: threads,
    threadMm: threads[threads.length - 1].diameterMm,
    nailMm: pinDiameterOf(design),
    shadow: shadowOf(design),
  }
  const rim = { ...frame, pins: rimPinsOf(design), rimPins: undefined }
  const targetOn: Parameters<typeof aimAtPhoto>[0]['targetOn'] = (grid) =>
    prepareTarget({ ...job, settings }, rim, cropFor(job, rim), grid)
  const { level } = aimAtPhoto(
    { frame, settings, threads, candidates: [], lineBudget: lineBudget(settings), targetOn },
    surface,
  )
  const meter = surface.field(surface.plane(Plane.Meter))
  const [p, q] = [look, surface.field(surface.plane(Plane.TargetL))].map((field) =>
    field.copy().blur(DETAIL_SIGMAS[0]).subtract(field.copy().blur(DETAIL_SIGMAS[1])),
  )
  const covariance = (a: Field, b: Field): number => a.copy().multiply(b).meanBy(meter)
  return covariance(p, q) >= LEAST_CORRELATION * Math.sqrt(covariance(p, p) * covariance(q, q)) ? { level } : null
}

/** The photo's fitted target, at the mean lightness that the piece has. */
export function photoTarget(rework: Rework, job: Job | undefined, look: Field): Field[] {
  if (!job) throw new InputError('This piece has no photo to restore from. Lighten or darken it instead.')
  if (aimAtOwnPhoto(rework, job, look) === null) {
    throw new InputError(
      'The piece no longer lines up with its photo, as after turning or mirroring it. Lighten or darken it instead.',
    )
  }
  const { surface } = rework
  const meter = surface.field(surface.plane(Plane.Meter))
  const fields = Array.from({ length: surface.axes }, (_, axis) => surface.field(surface.plane(Plane.TargetL + axis)))
  fields[0].add(look.meanBy(meter) - fields[0].meanBy(meter))
  return fields
}
