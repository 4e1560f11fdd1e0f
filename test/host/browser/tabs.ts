// One browser serves all of a test file, and its tabs are used again: a used tab's process has the plugin's scripts
// compiled, and a data: frame stores nothing.
import type { Browser, BrowserContext, Page } from 'playwright-core'
import { launchBrowser } from './launch'

const SCREEN = { width: 1440, height: 900 }

interface BrowserWindow {
  context: Promise<BrowserContext>
  spareTabs: Page[]
}

let browser: Promise<Browser> | null = null
const windowsByScale = new Map<number, BrowserWindow>()

function windowAt(deviceScaleFactor: number): BrowserWindow {
  if (!windowsByScale.has(deviceScaleFactor)) {
    const options = { viewport: SCREEN, deviceScaleFactor }
    const context = (browser ??= launchBrowser()).then((launched) => launched.newContext(options))
    windowsByScale.set(deviceScaleFactor, { context, spareTabs: [] })
  }
  return windowsByScale.get(deviceScaleFactor)!
}

export async function openTab(deviceScaleFactor = 1): Promise<Page> {
  const { context, spareTabs } = windowAt(deviceScaleFactor)
  return spareTabs.pop() ?? (await context).newPage()
}

/** Empties a tab and keeps it for the next `openTab`. */
export async function releaseTab(page: Page, deviceScaleFactor = 1): Promise<void> {
  if (page.isClosed()) return
  for (const event of ['pageerror', 'console', 'request', 'download']) page.removeAllListeners(event)
  await page.goto('about:blank')
  await page.mouse.move(0, 0)
  if (JSON.stringify(page.viewportSize()) !== JSON.stringify(SCREEN)) await page.setViewportSize(SCREEN)
  windowAt(deviceScaleFactor).spareTabs.push(page)
}

/** Call this after a file's last test. */
export async function closeBrowser(): Promise<void> {
  await (await browser)?.close()
  browser = null
  windowsByScale.clear()
}
