import type { QuickJSContext } from 'quickjs-emscripten'
import type { PluginRights } from '../document/file'
import { StoredImage } from '../document/images'
import { Layer } from '../document/layer'
import { Bridge, type BridgeHost, type Verb } from './bridge'
import { DocumentEvents } from './document-events'
import { makeFigmaApi } from './figma-api'
import { PluginWindow, UI_PLACEHOLDER } from './plugin-window'
import { checkUse, isInvisibleInInstance } from './rules'
import type { Sandbox } from './sandbox'
import { membersOf } from './typings'

type Members = Record<string, unknown>

/** The plugin's main code from the moment that it is run until it closes. */
export class PluginRun implements BridgeHost {
  readonly ui: PluginWindow
  readonly events: DocumentEvents
  readonly rights: PluginRights
  readonly loadedPages = new Set<Layer>()
  readonly roots: [object, object]
  private readonly kinds = new Map<unknown, string>()
  private readonly timers = new Map<number, number>()
  private readonly bridge: Bridge
  private nextTimer = 1
  private awaited = 0
  private isClosing = false

  constructor(
    readonly sandbox: Sandbox,
    readonly command: string,
    vm: QuickJSContext,
  ) {
    const relaunchCommands = sandbox.plugin.manifest.relaunchButtons.map((button) => button.command)
    this.rights = { loadedFonts: new Set(), relaunchCommands }
    this.ui = new PluginWindow(sandbox)
    this.events = new DocumentEvents(sandbox.file)
    this.roots = [this.expose('Globals', this.makeGlobals()), this.expose('PluginAPI', makeFigmaApi(this))]
    this.bridge = new Bridge(vm, this)
  }

  get isOpen(): boolean {
    return this.bridge.isOpen
  }

  /** Whether a timer, an answer or an event is still to come. */
  get isBusy(): boolean {
    return this.isOpen && (this.timers.size > 0 || this.awaited > 0 || this.events.isPending)
  }

  start(): void {
    const { main } = this.sandbox.plugin
    if (/\bimport\s*(\(|\/[/*])/.test(main)) throw new Error('Possible import expression rejected')
    this.bridge.start(main, UI_PLACEHOLDER)
    this.events.figma.emit('run', { command: this.command })
  }

  /** The close handlers can still use the API; nothing that they leave for later runs. */
  close(): void {
    if (this.isClosing) return
    this.isClosing = true
    this.events.figma.emit('close')
    this.bridge.isOpen = false
    this.events.stop()
    this.timers.forEach((timer) => clearTimeout(timer))
    this.ui.close()
    this.sandbox.file.history.commit()
  }

  expose<Value>(kind: string, value: Value): Value {
    this.kinds.set(value, kind)
    return value
  }

  kindOf(value: unknown): string | null {
    if (value instanceof Layer) {
      return `${value.type.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}Node`
    }
    return value instanceof StoredImage ? 'Image' : (this.kinds.get(value) ?? null)
  }

  membersOf(kind: string): [string, string][] {
    if (kind === 'Globals' || kind === 'NotificationHandler') {
      return Object.keys(kind === 'Globals' ? this.roots[0] : { cancel: null }).map((name) => [name, 'method'])
    }
    return [...membersOf(kind)].map(([name, { access }]) => [name, access])
  }

  use(target: object, verb: Verb, member: string, args: unknown[]): unknown {
    const { faults, refusals } = this.sandbox
    const isAsync = member.endsWith('Async')
    const refuse = (error: Error): never => {
      const message = `in ${verb === 'call' ? '' : `${verb}_`}${member}: ${error.message}`
      refusals.push(message)
      throw new Error(message)
    }
    try {
      const wait = faults.trip(member)
      const result = this.withoutSkipped(this.perform(target, verb, member, args))
      if (!isAsync) return result
      this.awaited++
      return Promise.all([result, wait])
        .then(([answer]) => answer, refuse)
        .finally(() => this.awaited--)
    } catch (error) {
      return isAsync ? Promise.reject(error).catch(refuse) : refuse(error as Error)
    }
  }

  onBlock: BridgeHost['onBlock'] = (block) => this.sandbox.blocks.push(block)
  onUncaught: BridgeHost['onUncaught'] = (message) => this.sandbox.reportError(message)

  private perform(target: object, verb: Verb, member: string, args: unknown[]): unknown {
    const { file } = this.sandbox
    const kind = this.kindOf(target)!
    if (!this.isOpen) throw new Error('The plugin has closed')
    checkUse({ target, kind, verb, member, args }, this.loadedPages)
    const members = (this.runMembersOf(target, member) ?? target) as Members
    if (!(member in members)) throw new Error(`The stand-in Figma does not implement ${kind}.${member}`)
    const outer = file.plugin
    file.plugin = this.rights
    try {
      if (verb === 'call') return (members[member] as (...args: unknown[]) => unknown)(...args)
      if (verb === 'get') return members[member]
      members[member] = args[0]
    } finally {
      file.plugin = outer
    }
  }

  private withoutSkipped(result: unknown): unknown {
    if (!(this.roots[1] as PluginAPI).skipInvisibleInstanceChildren) return result
    if (result instanceof Promise) return result.then((answer) => this.withoutSkipped(answer))
    if (Array.isArray(result)) return result.filter((each) => !isInvisibleInInstance(each))
    return isInvisibleInInstance(result) ? null : result
  }

  /** The members of a page or the document that belong to this run, or to the file as a whole. */
  private runMembersOf(target: object, member: string): Members | null {
    if (!(target instanceof Layer) || (target.type !== 'PAGE' && target.type !== 'DOCUMENT')) return null
    const members =
      target.type === 'PAGE'
        ? { ...this.events.of(target).api, loadAsync: async () => void this.loadedPages.add(target) }
        : { documentColorProfile: target.file.colorProfile }
    return member in members ? members : null
  }

  private makeGlobals(): object {
    const start =
      (repeats: boolean) =>
      (callback: () => void, ms = 0): number => {
        const id = this.nextTimer++
        const fire = (): void => {
          if (!repeats) this.timers.delete(id)
          callback()
        }
        this.timers.set(id, repeats ? setInterval(fire, ms) : setTimeout(fire, ms))
        return id
      }
    const stop = (id: number): void => {
      clearTimeout(this.timers.get(id))
      this.timers.delete(id)
    }
    return {
      setTimeout: start(false),
      setInterval: start(true),
      clearTimeout: stop,
      clearInterval: stop,
      fetch: (url: string): never => {
        this.sandbox.networkRequests.push(url)
        throw new Error('The manifest allows no network access')
      },
      log: (level: string, text: string) => (level === 'error' ? this.sandbox.reportError(text) : console.log(text)),
    }
  }
}
