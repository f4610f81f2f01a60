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

/** How a bot learns who it is, which comes before any update is read. */
export interface Introduction {
  readonly me: () => Me | undefined
  /** Tries once. Gives the milliseconds to pause before trying again, or 0 on success. */
  readonly attempt: Effect.Effect<number, BotError>
}

export const introductionOf = (
  log: Log,
  client: TgBotClient,
  errors: PollErrors,
  delete_webhook: boolean
): Introduction => {
  let me: Me | undefined
  const attempt = Effect.gen(function* () {
    const user = (yield* client.executeUntyped("get_me", {}, AT_START)) as Partial<User> | null
    if (typeof user?.username !== "string") return yield* unreadable("get_me", "a bot with a username")
    if (delete_webhook) yield* client.execute("delete_webhook", {}, AT_START)
    me = user as Me
    errors.cleared("start")
    log.write("Info", `@${me.username} is running.`)
    return 0
  })
  return { me: () => me, attempt: Effect.catch(attempt, (error) => errors.pauseAfter(error)) }
}
