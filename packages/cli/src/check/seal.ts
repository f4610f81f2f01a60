// A bot file runs in this process. This keeps it from Telegram, from the terminal and from chance.
import { Socket } from "node:net"
import { format } from "node:util"
import { diversion, fetchTransport } from "@telefect/client"
import type { Emulator } from "@telefect/emulator"
import * as Effect from "effect/Effect"
import { addressOf, botApiPattern } from "./fence.ts"
import { hurriedTimers } from "./hurry.ts"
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

/** Seals the process, and gives the way to undo that. */
export const seal = ({ telegram, report, random, base_url }: Surroundings): (() => void) => {
  const undo: Array<() => void> = []
  const replace = <Holder, Key extends keyof Holder>(holder: Holder, key: Key, value: unknown): void => {
    const old = holder[key]
    holder[key] = value as Holder[Key]
    undo.push(() => void (holder[key] = old))
  }
  const { fetch } = globalThis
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

  const barred = botApiPattern([base_url, process.env.BOT_API_URL])
  // Any other HTTP library ends up here.
  replace(Socket.prototype, "connect", function (this: Socket, ...args: Array<unknown>) {
    if (!barred.test(addressOf(args))) return Reflect.apply(connect, this, args)
    process.nextTick(() =>
      this.destroy(new Error("telefect check lets nothing reach Telegram. Call it through ctx.api, or with fetch."))
    )
    return Object.assign(this, { connecting: true })
  })

  for (const [name, value] of Object.entries(hurriedTimers())) replace(globalThis, name as "setTimeout", value)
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
