import type { Update } from "@telefect/api"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import type { WiredOptions } from "../src/index.ts"
import { bytes, inBackground, setUp } from "./driver.ts"

export const HOOK = "https://bot.example/hook"

export interface Received {
  readonly url: string
  readonly headers: Record<string, string>
  readonly update: Update
  /** In seconds. */
  readonly at: number
}

type Answer = ReturnType<NonNullable<WiredOptions["deliver_webhook"]>>

export const answer = (status: number, headers: Record<string, string> = {}, body = ""): Answer =>
  Effect.succeed({ status, headers, body: bytes(body) })

/** Moves the clock, letting the emulator's fibers come to rest before and after. */
export const pass = (seconds: number) => {
  const rest = Effect.forEach(Array.from({ length: 50 }), () => Effect.yieldNow, { discard: true })
  return rest.pipe(Effect.andThen(TestClock.adjust(seconds * 1000)), Effect.andThen(rest))
}

/** A running emulator whose bot has a webhook in memory, which answers as `respond` says. */
export const withWebhook = Effect.fnUntraced(function* (
  respond: (update: Update, nth: number) => Answer,
  params: object = {},
  options: WiredOptions = {}
) {
  const received: Array<Received> = []
  const world = yield* setUp({
    ...options,
    deliver_webhook: ({ url, headers, body }) =>
      Effect.flatMap(Clock.currentTimeMillis, (now) => {
        const update: Update = JSON.parse(body)
        return respond(update, received.push({ url, headers, update, at: now / 1000 }))
      })
  })
  const running = yield* inBackground(world.emulator.run)
  yield* world.call("set_webhook", { url: HOOK, ...params })
  return {
    ...world,
    running,
    received,
    times: () => received.map(({ at }) => at),
    texts: () => received.map(({ update }) => update.message?.text)
  }
})
