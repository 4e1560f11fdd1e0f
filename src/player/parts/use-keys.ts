import { useLayoutEffect, useRef } from 'preact/hooks'

export type KeyCommand = 'next' | 'back' | 'playOrPause'

/** Pedals and presenters' clickers are keyboards that send one of these pairs. */
const COMMANDS: Record<string, KeyCommand> = {
  ArrowRight: 'next',
  ArrowDown: 'next',
  PageDown: 'next',
  ' ': 'next',
  Enter: 'next',
  ArrowLeft: 'back',
  ArrowUp: 'back',
  PageUp: 'back',
  p: 'playOrPause',
  P: 'playOrPause',
}
const PRESSING_KEYS = [' ', 'Enter']
const PAGE_KEYS = ['PageDown', 'PageUp']

/**
 * A click leaves the focus on a button without the user meaning it to, so Space and Enter press a control only for
 * someone who came to it with Tab.
 */
function belongsToControl({ key, target }: KeyboardEvent, cameByTab: boolean): boolean {
  const isIn = (selector: string): boolean => target instanceof Element && target.matches(selector)
  if (isIn('input[type=text]')) return !PAGE_KEYS.includes(key)
  return cameByTab && PRESSING_KEYS.includes(key) && isIn('input, summary, button:not([role=tab][aria-selected=true])')
}

/** Listens to the whole window, as a builder's hands are on the thread. */
export function useKeys(obey: (command: KeyCommand) => void): void {
  const latest = useRef(obey)
  latest.current = obey

  useLayoutEffect(() => {
    let cameByTab = false
    let takenKey = ''
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, repeat, defaultPrevented, ctrlKey, metaKey, altKey } = event
      if (key === 'Tab') cameByTab = true
      if (!(key in COMMANDS) || defaultPrevented || ctrlKey || metaKey || altKey) return
      if (belongsToControl(event, cameByTab)) return
      event.preventDefault()
      takenKey = key
      // A foot that rests on a pedal must not skip steps.
      if (!repeat) latest.current(COMMANDS[key])
    }
    // Some browsers press a button as Space comes up, whatever became of its going down.
    const onKeyUp = (event: KeyboardEvent): void => {
      if (event.key === takenKey) event.preventDefault()
      takenKey = ''
    }
    const listening = new AbortController()
    const { signal } = listening
    addEventListener('keydown', onKeyDown, { signal })
    addEventListener('keyup', onKeyUp, { signal })
    addEventListener('pointerdown', () => (cameByTab = false), { signal, capture: true })
    return () => listening.abort()
  }, [])
}
