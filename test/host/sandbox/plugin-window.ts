import { packMessage, unpackMessage } from '../wire'
import { Listeners } from './listeners'
import type { Sandbox } from './sandbox'

const MIN_WIDTH = 70

/** The value of `__html__`, which saves copying megabytes into QuickJS and out again on every run. */
export const UI_PLACEHOLDER = '/* The built UI goes here. */'

export interface WindowState {
  width: number
  height: number
  visible: boolean
  themeColors: boolean
}

/** `figma.ui`. */
export class PluginWindow implements Omit<UIAPI, 'reposition' | 'getPosition'> {
  onmessage: MessageEventHandler | undefined = undefined
  html: string | null = null
  state: WindowState = { width: 300, height: 200, visible: true, themeColors: false }
  private readonly listeners = new Listeners(['message'])
  readonly on = this.listeners.api.on
  readonly once = this.listeners.api.once
  readonly off = this.listeners.api.off

  constructor(private readonly sandbox: Sandbox) {}

  open(html: string, { width = 300, height = 200, visible = true, themeColors = false }: ShowUIOptions = {}): void {
    this.html = html.split(UI_PLACEHOLDER).join(this.sandbox.plugin.ui)
    this.state = { width, height, visible, themeColors }
    this.sandbox.events.emit('window', 'open')
  }

  close(): void {
    this.html = null
    this.sandbox.events.emit('window', 'close')
  }

  show(): void {
    this.change({ visible: true })
  }

  hide(): void {
    this.change({ visible: false })
  }

  resize(width: number, height: number): void {
    if (![width, height].every((side) => Number.isInteger(side) && side >= 0))
      throw new Error('Expected whole numbers of pixels')
    this.change({ width: Math.max(MIN_WIDTH, width), height })
  }

  postMessage(message: unknown): void {
    if (this.html === null) throw new Error('There is no UI to send a message to')
    this.sandbox.receive(unpackMessage(packMessage(message)))
  }

  deliver(message: unknown): void {
    this.onmessage?.(message, { origin: 'null' })
    this.listeners.emit('message', message, { origin: 'null' })
  }

  private change(state: Partial<WindowState>): void {
    this.state = { ...this.state, ...state }
    this.sandbox.events.emit('window', 'change')
  }
}
