import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { BotError } from "../bot-error.ts"
import type { Dispatcher } from "../dispatcher.ts"
import type { Intake } from "../intake.ts"
import type { Runtime } from "../runtime.ts"
import type { Inbox } from "../store/inbox.ts"
import type { Trouble } from "./trouble.ts"

/** Where a bot's updates come from. It hands them to the intake. */
export interface Source {
  /** Takes hold of what it needs, such as a port, or fails the start. The scope closes when the bot has stopped. */
  open?(): Effect.Effect<void, BotError, Scope.Scope>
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

/** The parts of a bot that its source may use. */
export interface Surroundings {
  readonly runtime: Runtime
  readonly intake: Intake
  readonly inbox: Inbox
  readonly dispatcher: Dispatcher
  readonly trouble: Trouble
}
