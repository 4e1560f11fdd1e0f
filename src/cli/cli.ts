#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads'
import { servePdf, startPdfThread } from './pdf-thread'

if (isMainThread) {
  const { run } = await import('./run')
  process.exitCode = await run(process.argv.slice(2), startPdfThread)
} else {
  await servePdf()
}
