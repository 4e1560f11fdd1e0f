// Opens a page of this machine in each browser engine, accepting its throw-away certificate.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { delimiter, join } from 'node:path'
import puppeteer from 'puppeteer-core'
import { vi } from 'vitest'
import { launchBrowser } from '../host/browser/launch'

/** Resolves to a function that closes the browser. */
export type Visit = (url: string) => Promise<() => Promise<unknown>>

const SCREEN = { width: 1440, height: 900 }
const PACKAGES = 'firefox-esr webkit2gtk-driver xvfb xauth openssl'

export function findProgram(...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!path) throw new Error(`${names[0]} is not on the PATH. On Debian: sudo apt-get install ${PACKAGES}`)
  return path
}

export const chromium: Visit = async (url) => {
  const browser = await launchBrowser()
  await (await browser.newPage({ viewport: SCREEN, ignoreHTTPSErrors: true })).goto(url)
  return () => browser.close()
}

export function firefox(extraPrefsFirefox = {}): Visit {
  return async (url) => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: findProgram('firefox-esr', 'firefox'),
      acceptInsecureCerts: true,
      defaultViewport: SCREEN,
      timeout: 120_000,
      extraPrefsFirefox,
    })
    await (await browser.newPage()).goto(url, { timeout: 120_000 })
    return () => browser.close()
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
export const webkit: Visit = async (url) => {
  const port = await freePort()
  const screen = `--server-args=-screen 0 ${SCREEN.width}x${SCREEN.height}x24`
  const command = ['--auto-servernum', screen, findProgram('WebKitWebDriver'), `--port=${port}`]
  // In a group of its own, so that screen, driver and browser can be ended together.
  const driver = spawn(findProgram('xvfb-run'), command, { detached: true, stdio: 'ignore' })
  const end = async () => process.kill(-driver.pid!)
  const ask = async (path: string, body?: object) => {
    const request = body && { method: 'POST', body: JSON.stringify(body) }
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json()
    if (value?.error) throw new Error(`WebKitWebDriver: ${value.message}`)
    return value
  }
  try {
    await vi.waitFor(() => ask('/status'), { timeout: 60_000, interval: 200 })
    const { sessionId } = await ask('/session', { capabilities: { alwaysMatch: { acceptInsecureCerts: true } } })
    await ask(`/session/${sessionId}/url`, { url })
  } catch (error) {
    await end()
    throw error
  }
  return end
}
