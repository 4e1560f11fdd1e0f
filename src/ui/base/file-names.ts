const LONGEST_STEM = 60

export function withoutExtension(fileName: string): string {
  return fileName.replace(/(.)\.\w+$/, '$1')
}

/** A title as the start of a file name that every system accepts. */
export function fileStemFor(title = ''): string {
  const safe = title.replace(/[\p{Cc}\s<>:"/\\|?*]+/gu, ' ').replace(/^[. ]+/, '')
  return [...safe].slice(0, LONGEST_STEM).join('').trim() || 'String art'
}
