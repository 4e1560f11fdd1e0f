import { useLayoutEffect, useState } from 'preact/hooks'
import type { Recipe } from '../../core/job/job'
import type { Picture } from '../../core/job/picture'
import { faceWorker } from '../workers/workers'

export type Found = Pick<Recipe, 'faces' | 'subject'>

export interface Detection extends Found {
  state: 'looking' | 'done' | 'failed' | 'skipped'
}

const LOOKING: Detection = { state: 'looking', faces: [] }

/** Looks for faces and the subject once in each picture. The first answer stands, so a late one cannot change a design. */
export function useStudy(picture: Picture | null): Detection & { skip(): void } {
  const [answers] = useState(() => new WeakMap<Picture, Detection>())
  const [, setAnswerCount] = useState(0)
  const answer = (state: Detection['state'], found: Found = { faces: [] }): void => {
    if (!picture || answers.has(picture)) return
    answers.set(picture, { state, ...found })
    setAnswerCount((count) => count + 1)
  }

  useLayoutEffect(() => {
    if (!picture || answers.has(picture)) return
    faceWorker.call('studyPicture', picture).then(
      ({ faces, subject, warnings }) =>
        answer(warnings.some(({ code }) => code === 'no-detector') ? 'failed' : 'done', { faces, subject }),
      () => answer('failed'),
    )
  }, [picture])

  return { ...((picture && answers.get(picture)) ?? LOOKING), skip: () => answer('skipped') }
}
