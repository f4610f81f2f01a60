import type { Emulator, WireRequest, WireResponse } from "@telefect/emulator"
import * as Effect from "effect/Effect"

const SEND = /^(send(?!_?chat_?action|\w*draft)|copy|forward)/i
/** Calls that leave something in the emulator which outlasts their message. */
const LASTING = /^(send_?(poll|invoice)|create|save|export)/i
const MAX_KEPT = 256 * 2 ** 20
const LEAST_COST = 16 * 2 ** 10

const FULL: WireResponse = {
  status: 400,
  headers: { "content-type": "application/json", "access-control-allow-origin": "*" },
  body: new TextEncoder().encode(
    JSON.stringify({
      ok: false,
      error_code: 400,
      description: "Bad Request: the emulator is full of this bot's files, polls and links. Reset it to make room."
    })
  )
}

/** What stands between a bot and its emulator: the faults that the controls arm, and a limit on what is kept. */
export class Network {
  /** The `retry_after` of the 429 that waits for the next send. */
  flood: number | undefined
  readonly #telegram: Emulator
  #mend: (() => void) | undefined
  #kept = 0

  constructor(telegram: Emulator) {
    this.#telegram = telegram
  }

  setOutage(is_on: boolean): void {
    this.#mend?.()
    this.#mend = is_on ? this.#telegram.fault({ kind: "refuse", times: Infinity }) : undefined
  }

  handle(request: WireRequest): ReturnType<Emulator["handle"]> {
    return Effect.suspend(() => {
      const telegram = this.#telegram
      const method = /\/(\w+)$/.exec(request.url.split("?", 1)[0]!)?.[1] ?? ""
      if (!telegram.reachable) return telegram.handle(request)
      if (this.flood !== undefined && SEND.test(method)) {
        telegram.fault({ kind: "flood", retry_after: this.flood, method })
        this.flood = undefined
      } else if (LASTING.test(method) || request.headers["content-type"]?.startsWith("multipart/")) {
        const cost = Math.max(LEAST_COST, request.body.length)
        if (this.#kept + cost > MAX_KEPT) return Effect.succeed(FULL)
        this.#kept += cost
      }
      return telegram.handle(request)
    })
  }
}
