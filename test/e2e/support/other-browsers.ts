// Makes Chromium behave as other browsers do. Each is a value for the `beforeUi` option.
import { watchWorkers } from './workers'

/** Runs in the plugin's frame and in each Worker, as text. */
function refuseBlobReads() {
  const refusal = () => new DOMException('The I/O read operation failed.', 'NotReadableError')
  for (const read of ['arrayBuffer', 'text', 'bytes']) Blob.prototype[read] = () => Promise.reject(refusal())
  Blob.prototype.stream = () => new ReadableStream({ start: (stream) => stream.error(refusal()) })
  self.FileReader = self.FileReaderSync = undefined
  const decode = self.createImageBitmap
  self.createImageBitmap = (source, ...rest) =>
    source instanceof Blob ? Promise.reject(refusal()) : decode(source, ...rest)
}

/** Runs in the plugin's frame, as text. */
function refuseBlobUrls(inEveryWorker) {
  window.Worker = class extends Worker {
    constructor(url) {
      if (url.startsWith('blob:')) throw new DOMException('The operation is insecure.', 'SecurityError')
      super(url.replace(',', `,${encodeURIComponent(inEveryWorker)};`))
    }
  }
  const { set, get } = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src')
  Object.defineProperty(HTMLImageElement.prototype, 'src', {
    get,
    set(url) {
      set.call(this, url.startsWith('blob:') ? 'data:,' : url)
    },
  })
}

const NO_READS = `(${refuseBlobReads})()`

/** As WebKit does under https: a Blob can be made and downloaded, and never read. */
export const REFUSING_BLOBS = `${NO_READS};(${refuseBlobUrls})(${JSON.stringify(NO_READS)})`

/** Every read of a canvas is off by up to `levels`, as with Firefox's defence against fingerprinting. */
export function noisyCanvas(levels: number) {
  return watchWorkers(`{
    const { prototype } = OffscreenCanvasRenderingContext2D
    const read = prototype.getImageData
    prototype.getImageData = function (...area) {
      const pixels = read.apply(this, area)
      pixels.data.forEach((level, at) => (pixels.data[at] = at % 4 === 3 ? level : level ^ ((at * 37) & ${levels})))
      return pixels
    }
  }`)
}
