import type * as Effect from "effect/Effect"
import type { BotError } from "../bot-error.ts"

/** Where a bot's updates come from. It hands them to the intake. */
export interface Source {
  /**
   * Runs once the bot is known and its inbox is recovered, until it is interrupted because the bot is to stop. If it
   * ends, the bot stops.
   */
  run(): Effect.Effect<void, BotError>
  /** Called when the bot begins to drain, to hand in whatever it still holds. */
  flush(): void
  /** Tells the other side what has been finished. Called when the bot has drained, and perhaps once before. */
  confirm(): Effect.Effect<void>
  /** `ms_since_last_poll` is 0 for a source that does not poll. */
  health(): { readonly is_working: boolean; readonly ms_since_last_poll: number }
}
