// Values as text, for crossing into QuickJS or the browser. What JSON lacks is listed apart, by its path.
export type Special = [tag: string, ...details: (string | number)[]]
type Path = (string | number)[]
type Holder = Record<string | number, unknown>

export function isJsonPrimitive(value: unknown): boolean {
  const type = typeof value
  return type === 'string' || type === 'boolean' || value === null || (type === 'number' && isFinite(value as number))
}

/** `describe` names the caller's own kinds of value. Anything else that is not plain data is refused. */
export function pack(values: unknown[], describe: (value: unknown) => Special | null): string {
  if (values.every(isJsonPrimitive)) return JSON.stringify([values])
  const specials: [Path, Special][] = []
  const path: Path = []
  const walk = (value: unknown, key: string | number): unknown => {
    if (isJsonPrimitive(value)) return value
    path.push(key)
    let copy: unknown = null
    if (Array.isArray(value)) {
      copy = value.every(isJsonPrimitive) ? value : value.map(walk)
    } else {
      const special = describe(value) ?? describeBuiltIn(value)
      if (special) specials.push([path.slice(), special])
      else copy = Object.fromEntries(Object.entries(value as Holder).map(([name, each]) => [name, walk(each, name)]))
    }
    path.pop()
    return copy
  }
  return JSON.stringify([values.map(walk), specials])
}

function describeBuiltIn(value: unknown): Special | null {
  if (value === undefined) return ['undefined']
  if (typeof value === 'number') return ['number', String(value)]
  if (value instanceof Date) return ['date', value.getTime()]
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (kind !== 'Object') throw new Error(`Cannot send a value of type ${kind}: use plain data or a Uint8Array`)
  return null
}

export function unpack(text: string, revive: (special: Special) => unknown): unknown[] {
  const [values, specials = []] = JSON.parse(text) as [unknown[], [Path, Special][]?]
  for (const [path, special] of specials) {
    const holder = path.slice(0, -1).reduce((each, key) => each[key] as Holder, values as unknown as Holder)
    const [tag, detail] = special
    const isBuiltIn = tag === 'undefined' || tag === 'number' || tag === 'date'
    holder[path[path.length - 1]] = isBuiltIn
      ? { undefined, number: Number(detail), date: new Date(detail) }[tag]
      : revive(special)
  }
  return values
}

/** A message between the plugin's two halves: plain data and Uint8Array, which goes as base 64. */
export function packMessage(message: unknown): string {
  return pack([message], (value) => (value instanceof Uint8Array ? ['bytes', toBase64(value)] : null))
}

export function unpackMessage(text: string): unknown {
  return unpack(text, ([, base64]) => fromBase64(String(base64)))[0]
}

// Node's own coder is many times quicker, which tells on a photo.

function toBase64(bytes: Uint8Array): string {
  if (typeof Buffer === 'function') return Buffer.from(bytes).toString('base64')
  let characters = ''
  for (let at = 0; at < bytes.length; at += 8192) {
    characters += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192))
  }
  return btoa(characters)
}

function fromBase64(base64: string): Uint8Array {
  if (typeof Buffer === 'function') return new Uint8Array(Buffer.from(base64, 'base64'))
  const characters = atob(base64)
  const bytes = new Uint8Array(characters.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at)
  return bytes
}
