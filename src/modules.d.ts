// What scripts/bundling.mjs turns these imports into.
declare module '*.wasm' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
declare module '*.bin' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
declare module '*.ttf' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
declare module '*?worker' {
  const script: string
  export default script
}
declare module '*?bundled' {
  const text: string
  export default text
}
declare module '*?jpeg' {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
