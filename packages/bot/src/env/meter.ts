import type { Update } from "@telefect/api"
import type { TelegramError, TgBotClient } from "@telefect/client"
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Incoming } from "../model/incoming.ts"
import type { Work } from "../model/work.ts"

/** What a meter knows of a job. */
export interface MeteredJob {
  readonly incoming: Incoming
  /** When it entered its lane. Only the meter sets it. */
  queued_at: number | undefined
}

/** Measures a bot, through all the engines of one launch. A bot without `telemetry` has none. */
export interface Meter {
  /** The context for the engine's own log lines. */
  readonly logContext: Context.Context<never>
  received(updates: ReadonlyArray<Update>): void
  queued(job: MeteredJob): void
  /** Wraps a turn, or with no job a batch, and sets its `meter`. */
  around<A>(work: Work, job: MeteredJob | undefined, run: Effect.Effect<A>): Effect.Effect<A>
  client(client: TgBotClient): TgBotClient
  /** One attempt at a call has failed. */
  attemptFailed(error: TelegramError): void
  retried(error: TelegramError): void
}
