import { messageOf, TelegramError } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { BotError } from "./bot-error.ts"
import type { ErrorReport } from "./config.ts"
import { settle } from "./rules/eventually.ts"
import { provideWith, type Runtime } from "./runtime.ts"

/** Runs a user's function to its end, or fails it at `handler_timeout`. */
export const withinHandlerTimeout = <A>(
  { timer, settings }: Runtime,
  start: () => Effect.Effect<A, unknown>
): Effect.Effect<A, unknown> =>
  Effect.suspend(() => {
    const started = start()
    // A plain function has finished by now, and needs no fiber or deadline.
    if (Exit.isExit(started)) return started
    return timer.within(settings.handler_timeout, started, () =>
      Effect.fail(new Cause.TimeoutError(`Interrupted after ${settings.handler_timeout / 1000} s, the handler_timeout`))
    )
  })

/** Tells the user's error hook. A hook that fails is logged, and changes nothing else. */
export const callErrorHook = (runtime: Runtime, report: ErrorReport): Effect.Effect<void> => {
  const hook = runtime.settings.error_hook
  if (hook === undefined) return Effect.void
  return withinHandlerTimeout(runtime, () =>
    settle(hook(report), (effect) => provideWith(runtime.client, effect))
  ).pipe(
    Effect.catchCause((cause) =>
      Effect.sync(() => runtime.log.warnSparingly("error_hook", `The error_hook itself failed: ${Cause.pretty(cause)}`))
    ),
    Effect.asVoid
  )
}

/** Logs a failed handler. `subject` says which: "on_message failed on update 7". */
export const logFailure = ({ log }: Runtime, subject: string, cause: Cause.Cause<unknown>): void => {
  const error = Cause.squash(cause)
  log.write("Error", `${subject}: ${error instanceof TelegramError ? error.message : Cause.pretty(cause)}`)
}

/** Applies `poll.on_error` to a handler's failure. */
export const applyOnError = (
  runtime: Runtime,
  subject: string,
  update_id: number,
  cause: Cause.Cause<unknown>
): void => {
  if (runtime.settings.poll.on_error === "continue") return
  const error = Cause.squash(cause)
  const printed = Cause.pretty(cause)
  runtime.halt(
    new BotError({
      reason: { _tag: "HandlerFailed", update_id },
      message: `The bot stopped because ${subject}: ${runtime.redact(messageOf(error))}. To keep it running when a handler fails, set poll: { on_error: "continue" }.`,
      // Node prints the cause of an unhandled rejection, and a handler's own error may quote a URL with the token.
      cause: runtime.redact(printed) === printed ? error : new Error(runtime.redact(printed))
    })
  )
}
