import type { User } from "@telefect/api"
import { type CallOptions, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { BotError } from "../bot-error.ts"
import type { Me } from "../ctx.ts"
import type { Runtime } from "../runtime.ts"
import type { Trouble } from "./trouble.ts"

/** The caller paces its own retries, to report each failure. */
export const ONCE: CallOptions = { retry: { attempts: 1, max_flood_wait: 0 } }
export const AT_START: CallOptions = { ...ONCE, timeout: 10_000 }

/** Fails for a result that is not what its method promises. */
export const unreadable = (method: string, expected: string): Effect.Effect<never, TelegramError> =>
  Effect.fail(
    new TelegramError({ method, reason: { _tag: "BadResponse" }, description: `The result is not ${expected}` })
  )

/** Tries once to learn who the bot is. Gives the milliseconds to pause before trying again, or 0 on success. */
export const introduce = (runtime: Runtime, trouble: Trouble): Effect.Effect<number, BotError> =>
  Effect.gen(function* () {
    const me = (yield* runtime.client.executeUntyped("get_me", {}, AT_START)) as Partial<User> | null
    if (typeof me?.username !== "string") return yield* unreadable("get_me", "a bot with a username")
    if (runtime.settings.poll.delete_webhook) yield* runtime.client.execute("delete_webhook", {}, AT_START)
    runtime.me = me as Me
    runtime.progress.notify()
    trouble.cleared("start")
    runtime.log.write("Info", `@${me.username} is running.`)
    return 0
  }).pipe(Effect.catch((error) => trouble.weigh(error)))
