/** Sixteen hex digits that tell texts apart: two FNV-style hashes side by side. It guards against damage, not forgery. */
export function checksum(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    low = Math.imul(low ^ code, 0x01000193)
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x85ebca6b)
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('')
}
