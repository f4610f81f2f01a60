import type * as Effect from "effect/Effect"
import type { BotResponse } from "./response.ts"
import type { Eventually, Provided, Reply, RuleInput, ServicesOf } from "./rule.ts"

/** Runs what a middleware wraps, and gives its responses, which have not been sent. `value` is for `ctx.get`. */
export interface Next<in Value = void> {
  (value: Value): Promise<Array<BotResponse>>
  /** The same as an Effect. */
  effect(value: Value): Effect.Effect<Array<BotResponse>, unknown>
}

/**
 * Code around a turn or a handler. It stops the turn by not calling `next`. What it returns is sent; if it returns
 * nothing, what `next` gave is.
 */
export type Middleware<Value = void, R = never> = (
  input: RuleInput<unknown>,
  next: Next<Value>
) => Eventually<Reply, R | Provided>

/** A middleware, whatever it hands down. */
export type AnyMiddleware<R = never> = (input: RuleInput<unknown>, next: AnyNext) => Eventually<Reply, R | Provided>

interface AnyNext {
  (value?: unknown): Promise<Array<BotResponse>>
  effect(value?: unknown): Effect.Effect<Array<BotResponse>, unknown>
}

/**
 * Types a middleware. Annotate `next` to hand a value down, which handlers fetch with `ctx.get(thisMiddleware)`.
 *
 * ```ts
 * const language = middleware(({ ctx }, next: Next<string>) => next(ctx.sender?.user?.language_code ?? "en"))
 * ```
 */
export const middleware = <Value = void, Result extends Eventually<Reply, unknown> = Eventually<Reply>>(
  run: (input: RuleInput<unknown>, next: Next<Value>) => Result
): Middleware<Value, ServicesOf<Result>> => run as Middleware<Value, ServicesOf<Result>>
