import type { TgBotClient } from "@telefect/client"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Env } from "../env/env.ts"
import type { LiveProgram } from "../env/live-program.ts"
import type { Intake } from "../inbox/intake.ts"
import type { BotError } from "../model/bot-error.ts"
import type { PollErrors } from "./poll-errors.ts"

/** How a source is doing. */
export interface SourceHealth {
  readonly is_working: boolean
  readonly ms_since_last_poll?: number
}

/** Where a bot's updates come from. It hands them to the intake. */
export interface Source {
  /** Takes hold of what it needs, such as a port, or fails the start. The scope closes when the bot has stopped. */
  readonly open?: Effect.Effect<void, BotError, Scope.Scope>
  /**
   * Runs once the bot is known and its inbox is recovered, until it is interrupted because the bot is to stop. If it
   * ends, the bot stops.
   */
  readonly run: Effect.Effect<void, BotError>
  /** Called when the bot begins to drain, to hand in whatever it still holds. */
  flush?(): void
  /** Tells the other side what has been finished. Run when the bot has drained, and perhaps once before. */
  readonly confirm?: Effect.Effect<void>
  /** Default: it is working, and does not poll. */
  health?(): SourceHealth | undefined
}

/** What a source is given. */
export interface SourceParts {
  readonly env: Env
  readonly client: TgBotClient
  readonly program: Pick<LiveProgram, "allowedUpdates" | "untilAllowedDiffer">
  readonly intake: Intake
  readonly errors: PollErrors
}
