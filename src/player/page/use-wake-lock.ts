import { useEffect, useRef } from 'preact/hooks'

/** Keeps the screen on where the browser allows. It asks again at each step, as some allow it only after a touch. */
export function useWakeLock(place: number, isWanted: boolean): void {
  const lock = useRef<Promise<WakeLockSentinel | undefined>>(Promise.resolve(undefined))
  useEffect(() => {
    const renew = async (held?: WakeLockSentinel): Promise<WakeLockSentinel | undefined> => {
      if (!isWanted) return void (await held?.release())
      return held && !held.released ? held : navigator.wakeLock?.request('screen')
    }
    const update = (): void => void (lock.current = lock.current.then(renew).catch(() => undefined))
    update()
    // The browser lets go whenever the page is hidden.
    document.addEventListener('visibilitychange', update)
    return () => document.removeEventListener('visibilitychange', update)
  }, [place, isWanted])
}
