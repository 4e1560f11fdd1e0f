import { useLayoutEffect, useState } from 'preact/hooks'
import type { Box, Picture } from '../../core/job/picture'
import { faceWorker } from '../workers/workers'

interface Detection {
  state: 'looking' | 'done' | 'failed' | 'skipped'
  faces: Box[]
}

const LOOKING: Detection = { state: 'looking', faces: [] }

/** Looks for faces once in each picture. The first answer stands, so a late one cannot change a design. */
export function useFaces(picture: Picture | null): Detection & { skip(): void } {
  const [answers] = useState(() => new WeakMap<Picture, Detection>())
  const [, setAnswerCount] = useState(0)
  const answer = (state: Detection['state'], faces: Box[] = []): void => {
    if (!picture || answers.has(picture)) return
    answers.set(picture, { state, faces })
    setAnswerCount((count) => count + 1)
  }

  useLayoutEffect(() => {
    if (!picture || answers.has(picture)) return
    faceWorker.call('detectFaces', picture).then(
      (faces) => answer('done', faces),
      () => answer('failed'),
    )
  }, [picture])

  return { ...((picture && answers.get(picture)) ?? LOOKING), skip: () => answer('skipped') }
}
