import type { User } from "@telefect/api"
import { type CallOptions, TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Log } from "../env/log.ts"
import type { BotError } from "../model/bot-error.ts"
import type { Me } from "../model/ctx.ts"
import type { PollErrors } from "./poll-errors.ts"

/** The caller paces its own retries, to report each failure. */
export const ONCE: CallOptions = { retry: { attempts: 1, max_flood_wait: 0 } }
export const AT_START: CallOptions = { ...ONCE, timeout: 10_000 }

/** Fails for a result that is not what its method promises. */
export const unreadable = (method: string, expected: string): Effect.Effect<never, TelegramError> =>
  Effect.fail(
    new TelegramError({ method, reason: { _tag: "BadResponse" }, description: `The result is not ${expected}` })
  )

/** Learns who the bot is, which comes before any update is read. */
export class Introduction {
  readonly #log: Log
  readonly #client: TgBotClient
  readonly #errors: PollErrors
  readonly #delete_webhook: boolean
  #me: Me | undefined

  constructor(log: Log, client: TgBotClient, errors: PollErrors, delete_webhook: boolean) {
    this.#log = log
    this.#client = client
    this.#errors = errors
    this.#delete_webhook = delete_webhook
  }

  get isDone(): boolean {
    return this.#me !== undefined
  }

  get me(): Me {
    if (this.#me === undefined) throw new Error("The bot is not known until Telegram has answered get_me.")
    return this.#me
  }

  /** Tries once. Gives the milliseconds to pause before trying again, or 0 on success. */
  attempt(): Effect.Effect<number, BotError> {
    return Effect.gen({ self: this }, function* () {
      const me = (yield* this.#client.executeUntyped("get_me", {}, AT_START)) as Partial<User> | null
      if (typeof me?.username !== "string") return yield* unreadable("get_me", "a bot with a username")
      if (this.#delete_webhook) yield* this.#client.execute("delete_webhook", {}, AT_START)
      this.#me = me as Me
      this.#errors.cleared("start")
      this.#log.write("Info", `@${me.username} is running.`)
      return 0
    }).pipe(Effect.catch((error) => this.#errors.pauseAfter(error)))
  }
}
