import type { RefObject } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

export interface Size {
  width: number
  height: number
}

/** Follows an element's size in CSS pixels, which is 0 until it has been laid out. */
export function useSize(): [RefObject<HTMLDivElement>, Size] {
  const element = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState({ width: 0, height: 0 })
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => setSize({ width, height }),
    )
    observer.observe(element.current!)
    return () => observer.disconnect()
  }, [])
  return [element, size]
}
