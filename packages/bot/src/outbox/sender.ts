// About seven minutes. It ends a call that keeps failing while others succeed, which would otherwise block its lane.
import { type ClientSettings, openClient, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"

const ATTEMPTS = 40

/** The one way from a bot to Telegram. Every call that the bot makes goes through its client. */
export class CallSender {
  readonly client: TgBotClient
  /** Holds a chat's calls back, as a 429 does. */
  readonly hold: (chat: string, millis: number) => void
  readonly close: Effect.Effect<void>
  /** How many calls have been made for responses, so that a broadcast can leave room for them. */
  deliveries: number = 0
  readonly #watchers: Array<CallSender["hold"]> = []

  /** Throws a `ConfigError` if the client's settings do not fit together. */
  constructor({ context, log, meter }: Pick<Env, "context" | "log" | "meter">, settings: ClientSettings) {
    const { client, close, hold } = openClient(settings, context, {
      attempts: ATTEMPTS,
      onHold: (chat, millis) => this.#watchers.forEach((watcher) => watcher(chat, millis)),
      onFailure: (error) => meter?.attemptFailed(error),
      onRetry: (error, millis) =>
        Effect.sync(() => {
          meter?.retried(error)
          log.warnSparingly(`retry ${error.reason._tag}`, `${error.message} Trying again in ${millis / 1000} s.`)
        })
    })
    this.client = meter?.client(client) ?? client
    this.close = close
    this.hold = hold
  }

  /** Tells `watcher` of each 429 that holds a chat. */
  watchHolds(watcher: CallSender["hold"]): void {
    this.#watchers.push(watcher)
  }
}
