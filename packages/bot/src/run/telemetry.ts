import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Meter } from "../env/meter.ts"
import type { BotError } from "../model/bot-error.ts"
import type { BotHealth } from "./instance.ts"
import type { Settings } from "./settings.ts"
import type { Stages } from "./stages.ts"

/** The parts of a running bot whose state its metrics show. */
export type MeteredStages = Pick<Stages, "env" | "storage" | "inbox" | "dispatcher">

/** A meter that also reads the stages' state. */
export interface BotMeter extends Meter {
  /** An engine is up, in place of any before it. */
  started(stages: MeteredStages, health: () => BotHealth): void
}

/** Opens a bot's exporters and endpoints for as long as `scope` lasts, and gives the context to run it in. */
export type Open = (
  settings: Settings,
  context: Context.Context<never>,
  scope: Scope.Scope
) => Effect.Effect<{ readonly context: Context.Context<never>; readonly meter: BotMeter | undefined }, BotError>
