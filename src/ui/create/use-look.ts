import { useState } from 'preact/hooks'
import type { MaskBrush } from './mask/mask-layer'
import type { Work } from './use-work'

export type Look = 'thread' | 'photo' | 'mask'

/** What the stage shows, and the brush that is in the hand there. */
export interface Looking {
  look: Look
  setLook(look: Look): void
  brush: MaskBrush
  changeBrush(changes: Partial<MaskBrush>): void
}

export function useLook({ subject, framing }: Work): Looking {
  // Held with its subject, so that a new picture always opens on its thread.
  const [shown, setShown] = useState<{ key?: string; look: Look }>({ look: 'thread' })
  const [brush, setBrush] = useState<MaskBrush>({ kind: 'subject', widthPixels: 40 })
  return {
    look: framing && shown.key === subject?.key ? shown.look : 'thread',
    setLook: (look) => setShown({ key: subject?.key, look }),
    brush,
    changeBrush: (changes) => setBrush({ ...brush, ...changes }),
  }
}
