import type { Update } from "@telefect/api"
import type { TelegramError, TgBotClient } from "@telefect/client"
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { BotError } from "./bot-error.ts"
import type { Work } from "./current-work.ts"
import type { BotHealth } from "./instance.ts"
import type { Job } from "./job.ts"
import type { Settings } from "./settings.ts"
import type { Surroundings } from "./source/source.ts"

/** Measures one turn or batch. */
export interface WorkMeter {
  /** The bot's context inside this work's span, for the calls that a Promise handler makes. */
  readonly context: Context.Context<never>
  /** Its handlers have begun. */
  began(): void
  matched(rule: string): void
  /** They have ended without failing. */
  decided(is_matched: boolean): void
  failed(error: unknown, is_cancelled?: boolean): void
}

/** Measures a bot, through all the engines of one launch. A bot without `telemetry` has none. */
export interface Meter {
  /** The context for the engine's own log lines. */
  readonly logContext: Context.Context<never>
  /** An engine is up, in place of any before it. */
  started(parts: Surroundings, health: () => BotHealth): void
  received(updates: ReadonlyArray<Update>): void
  queued(job: Job): void
  /** Wraps a turn, or with no job a batch, and sets its `meter`. */
  around<A>(work: Work, job: Job | undefined, run: () => Effect.Effect<A>): Effect.Effect<A>
  client(client: TgBotClient): TgBotClient
  /** One attempt at a call has failed. */
  attemptFailed(error: TelegramError): void
  retried(error: TelegramError): void
}

/** Opens a bot's exporters and endpoints for as long as `scope` lasts, and gives the context to run it in. */
export type Open = (
  settings: Settings,
  context: Context.Context<never>,
  scope: Scope.Scope
) => Effect.Effect<{ readonly context: Context.Context<never>; readonly meter: Meter | undefined }, BotError>

/** What `telemetry(…)` from "telefect/telemetry" gives. */
export interface Telemetry {
  /** As they were given, for `telefect run` to put its flags over. */
  readonly "~options": object
  /** An `Open`. Its type is kept out of here, or the whole engine would be part of the public API. */
  readonly "~open": unknown
}
