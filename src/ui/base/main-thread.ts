import { emit, on } from '@create-figma-plugin/utilities'
import type { ProgressHandler, ReplyHandler, RequestHandler, RequestName, Requests } from '../../messages'

interface OpenRequest {
  resolve(output: unknown): void
  reject(error: Error): void
  onProgress?: (fraction: number) => void
}

const openRequests = new Map<number, OpenRequest>()
let lastId = 0

on<ReplyHandler>('REPLY', (id, reply) => {
  const request = openRequests.get(id)
  openRequests.delete(id)
  if ('error' in reply) request?.reject(new Error(reply.error))
  else request?.resolve(reply.output)
})

on<ProgressHandler>('PROGRESS', (id, fraction) => openRequests.get(id)?.onProgress?.(fraction))

/** Asks Figma's main thread for something. A refusal rejects with a message for the user. */
export function askMain<Name extends RequestName>(
  name: Name,
  input: Requests[Name]['input'],
  onProgress?: (fraction: number) => void,
): Promise<Requests[Name]['output']> {
  return new Promise((resolve, reject) => {
    openRequests.set(++lastId, { resolve, reject, onProgress })
    emit<RequestHandler>('REQUEST', lastId, name, input)
  })
}
