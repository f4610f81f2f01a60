import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"

/** Gives a user's Effect the services that the runner provides. */
export type Provide = (effect: Effect.Effect<unknown, unknown, unknown>) => Effect.Effect<unknown, unknown>

/** For an Effect that becomes part of another, which is given the services. */
const asItIs: Provide = (effect) => effect as Effect.Effect<unknown, unknown>

/** Whether a result has yet to arrive. */
export const isPending = (result: unknown): boolean =>
  typeof result !== "boolean" && (Predicate.isPromiseLike(result) || Effect.isEffect(result))

/** Waits for what user code gave, be it a value, a Promise, an Effect or a Promise of an Effect. */
export const settle = (result: unknown, provide: Provide = asItIs): Effect.Effect<unknown, unknown> => {
  if (Effect.isEffect(result)) return provide(result)
  if (!Predicate.isPromiseLike(result)) return Effect.succeed(result)
  return Effect.callback((resume) => {
    result.then(
      (value) => resume(settle(value, provide)),
      (error) => resume(Effect.fail(error))
    )
  })
}
