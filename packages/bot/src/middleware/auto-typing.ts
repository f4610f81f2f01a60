import { Check } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Middleware } from "../model/middleware.ts"
import type { ChatAction } from "../model/replies.ts"

/** What to show while a handler works. */
export interface AutoTypingOptions {
  /** Default: `"typing"`. */
  readonly action?: ChatAction | undefined
  /** A handler that is quicker than this shows nothing. Default: 300 ms. */
  readonly after?: Duration.Input | undefined
}

/** An action shows for five seconds. */
const REPEAT = 4500

/** Middleware that shows "typing…" for as long as a slow handler works. */
export const autoTyping = (options?: AutoTypingOptions): Middleware => {
  const { action, after } = Check.group({
    action: Check.orElse(Check.when<ChatAction>('an action, such as "typing"', Predicate.isString), "typing"),
    after: Check.orElse(Check.duration, 300)
  })(options, "autoTyping")
  return ({ ctx }, next) => {
    if (ctx.chat === undefined || ctx.chat.type === "channel" || ctx.chat.is_direct_messages) return next.effect()
    const show = Effect.ignore(Effect.suspend(() => ctx.sendEffect(ctx.chatAction(action))))
    const keepShowing = Effect.delay(Effect.forever(Effect.andThen(show, Effect.sleep(REPEAT))), after)
    return Effect.raceFirst(next.effect(), keepShowing)
  }
}
