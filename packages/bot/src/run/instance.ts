import type { Update } from "@telefect/api"
import type { TelegramError } from "@telefect/client"
import * as Context from "effect/Context"
import type * as Fiber from "effect/Fiber"
import type { Broadcasting } from "../broadcast/broadcast.ts"
import type { OutsideEvents } from "../events/outside.ts"
import type { DeadLetters } from "../inbox/dead-letters.ts"
import type { BotError } from "../model/bot-error.ts"
import type { Handlers } from "../model/handlers.ts"
import type { BatchHandler } from "../model/rule.ts"
import type { Session } from "../model/session.ts"
import type { Undelivered } from "../outbox/undelivered.ts"
import type { SessionHandle } from "../state/session-handle.ts"
import type { Bot } from "./bot.ts"

/** How a bot is doing. */
export interface BotHealth {
  /** `"starting"` lasts until Telegram has first answered. */
  readonly status: "starting" | "running" | "stopping" | "stopped" | "failed"
  /** Whether it is running and its polls, its calls and its store are getting through. */
  readonly healthy: boolean
  /** Since the last poll that succeeded, or since the start if none has. 0 for a bot that does not poll. */
  readonly ms_since_last_poll: number
  /** Why the latest poll failed, until one succeeds. */
  readonly poll_error: TelegramError | undefined
  /** Why the store failed, until it works again. */
  readonly store_error: unknown
  /** Updates in memory that are not finished. A batch counts as one; more may wait in the store. */
  readonly pending: number
  /** How long the oldest update or event has been waiting for its turn. */
  readonly ms_behind: number
  /** `"paced"`: Telegram has refused messages in many chats, so the bot has slowed down. `"paused"`: it is not answering. */
  readonly sending: "normal" | "paced" | "paused"
  /** Calls that wait: for a 429, for the pace, for a connection, or for Telegram to be back. */
  readonly waiting_calls: number
  /** For a node of a cluster: its address, how many of the shards it has, and whether it polls and fires the timers. */
  readonly cluster?: { readonly address: string; readonly shards: number; readonly is_leader: boolean } | undefined
}

/** What a reload takes. `R` is the services that the bot was started with. */
export type Reload<R = never> =
  | ({ readonly type: "single" } & Handlers<R>)
  | { readonly type: "batch"; readonly on_batch: BatchHandler<R> }
  | Bot<R>

/** A running bot. `R` is the services that its handlers can use. */
export interface BotInstance<R = never> extends OutsideEvents<R>, Broadcasting {
  /**
   * Swaps the rules, keeping the settings and the offset. Running handlers finish on the old rules. Throws a
   * `ConfigError` if the new ones are wrong, and the old ones stay.
   */
  reload(next: Reload<R>): void
  /** The fiber that polls. Interrupting it stops the bot as `stop` does. */
  fiber(): Fiber.Fiber<void, BotError>
  /**
   * Stops polling, finishes the updates already received (for at most `shutdown_timeout`) and confirms them. It may
   * be awaited inside a handler. It never rejects.
   */
  stop(): Promise<void>
  /** Resolves when the bot has stopped; rejects with a `BotError` if it failed, which ends the process if unhandled. */
  readonly done: Promise<void>
  health(): BotHealth
  /**
   * Hands in one update, and resolves when it is saved or, without a store, handled. An `update_id` that came before is
   * not handled again. Rejects if the bot stops first.
   */
  handleUpdate(update: Update): Promise<void>
  /** Reads, changes or lists a session from outside a turn. */
  session<A>(session: Session<A>): SessionHandle<A>
  readonly deadLetters: DeadLetters
  readonly undelivered: Undelivered
}

/** The key under which `botLayer` provides its running bot. */
export const BotInstance: Context.Service<BotInstance, BotInstance> =
  Context.Service<BotInstance>("telefect/BotInstance")
