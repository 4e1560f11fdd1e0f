/** What the product takes. Input beyond these is refused before memory is spent on it. */
export const LIMITS = {
  minPins: 8,
  maxPins: 1024,
  maxLines: 40_000,
  maxThreads: 6,
  maxMegapixels: 120,
  maxImportBytes: 10_000_000,
} as const
