// A bot file runs in this process. This keeps it from Telegram, from the terminal and from chance.
import { Socket } from "node:net"
import { format } from "node:util"
import { diversion, fetchTransport } from "@telefect/client"
import type { Emulator } from "@telefect/emulator"
import * as Effect from "effect/Effect"
import { crashOf } from "./insight.ts"
import type { Sign } from "./subject.ts"

/** Where a sealed bot's doings go. */
export interface Surroundings {
  telegram(): Emulator
  report(sign: Sign): void
  random(): number
  /** A Bot API server that the user has configured, besides Telegram's. */
  readonly base_url: string | undefined
}

const BOT_PATH = /^(\/file)?\/bot\d+(?::|%3A)[^/]+/i
const LONGEST_SKIPPED_PAUSE = 1000

/** Whether an address is Telegram's, or that of the configured server. */
export const isBotApi = (host: string, port: number, base_url: string | undefined): boolean => {
  if (/(^|\.)telegram\.org\.?$/i.test(host)) return true
  if (base_url === undefined || !URL.canParse(base_url)) return false
  const url = new URL(base_url)
  return (
    url.hostname.replace(/^\[|\]$/g, "") === host && Number(url.port || (url.protocol === "https:" ? 443 : 80)) === port
  )
}

const isCalledByLibrary = (): boolean => /node_modules|node:/.test(new Error().stack?.split("\n")[3] ?? "node:")

/** Seals the process, and gives the way to undo that. */
export const seal = ({ telegram, report, random, base_url }: Surroundings): (() => void) => {
  const undo: Array<() => void> = []
  const replace = <Holder, Key extends keyof Holder>(holder: Holder, key: Key, value: unknown): void => {
    const old = holder[key]
    holder[key] = value as Holder[Key]
    undo.push(() => void (holder[key] = old))
  }
  const { fetch, setTimeout } = globalThis
  const { connect } = Socket.prototype

  const divert = async (input: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const { pathname, search } = new URL(input instanceof Request ? input.url : input)
    const path = pathname.slice(Math.max(0, pathname.search(/(\/file)?\/bot\d+(:|%3A)/i)))
    if (!BOT_PATH.test(path)) return fetch(input, init)
    const request = new Request(input, init)
    const url = path.replace(BOT_PATH, `$1/bot${telegram().bot.token}`) + search
    const sent = {
      method: request.method,
      url,
      headers: Object.fromEntries(request.headers),
      body: new Uint8Array(await request.arrayBuffer())
    }
    const { status, body } = await Effect.runPromise(telegram().handle(sent))
    return new Response(body as Uint8Array<ArrayBuffer>, { status })
  }
  replace(globalThis, "fetch", divert)
  replace(diversion, "transport", fetchTransport(divert))

  // Any other HTTP library ends up here.
  replace(Socket.prototype, "connect", function (this: Socket, ...args: Array<unknown>) {
    const [first, second] = args.flat()
    const { host, port } = (typeof first === "object" ? first : { port: first, host: second }) as {
      host?: unknown
      port?: unknown
    }
    const isBarred = (url: string | undefined): boolean =>
      isBotApi(typeof host === "string" ? host : "localhost", Number(port), url)
    if (![base_url, process.env.BOT_API_URL].some(isBarred)) return Reflect.apply(connect, this, args)
    process.nextTick(() =>
      this.destroy(new Error("telefect check lets nothing reach Telegram. Call it through ctx.api, or with fetch."))
    )
    return Object.assign(this, { connecting: true })
  })

  // A bot's own pauses for effect would take minutes over a thousand messages. A library's timers are deadlines.
  const hurried = (task: () => void, millis: number = 0, ...args: Array<unknown>): unknown =>
    setTimeout(task, millis <= LONGEST_SKIPPED_PAUSE && !isCalledByLibrary() ? 0 : millis, ...(args as []))
  replace(globalThis, "setTimeout", Object.defineProperties(hurried, Object.getOwnPropertyDescriptors(setTimeout)))
  replace(Math, "random", random)
  replace(process, "exit", (code: unknown) => {
    throw new Error(`The bot calls process.exit(${code ?? ""}).`)
  })
  for (const level of ["log", "info", "debug", "warn", "error"] as const) {
    replace(console, level, (...args: Array<unknown>) =>
      report({ type: "log", line: format(...args), is_trouble: level === "error" })
    )
  }
  const uncaught = (error: unknown): void => report(crashOf(error))
  for (const event of ["uncaughtException", "unhandledRejection"] as const) {
    process.on(event, uncaught)
    undo.push(() => void process.off(event, uncaught))
  }
  return () => undo.splice(0).forEach((restore) => restore())
}
