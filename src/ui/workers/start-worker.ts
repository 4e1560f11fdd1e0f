import { canReadBlobs } from '../base/blobs'

/** Runs the first message that it is sent. A data: URL has no room for a whole script. */
const LOADER_URL = `data:text/javascript,${encodeURIComponent('onmessage=({data})=>{onmessage=null;(0,eval)(data)}')}`

/** Never revoked: Figma may fetch one after the Worker's constructor has returned. */
const urlByScript = new Map<string, string>()

/** The loader is only the fallback, because inside a data: Worker WebKit never reads a Blob, even where it could. */
export function startWorker(script: string): Worker {
  if (!canReadBlobs()) {
    const worker = new Worker(LOADER_URL)
    worker.postMessage(script)
    return worker
  }
  if (!urlByScript.has(script)) {
    urlByScript.set(script, URL.createObjectURL(new Blob([script], { type: 'text/javascript' })))
  }
  return new Worker(urlByScript.get(script)!)
}
