import * as Effect from "effect/Effect"

class Cases<Success, Failure> {
  readonly onSuccess: Success
  readonly onFailure: Failure

  constructor(onSuccess: Success, onFailure: Failure) {
    this.onSuccess = onSuccess
    this.onFailure = onFailure
  }
}

/**
 * `Effect.matchEffect` for the way that every call takes. V8 would put the literal with its two cases in the old
 * generation, where a dead one keeps its whole turn alive. It does not do that with an instance of a class.
 */
export const onOutcome = <A, E, B, E2>(
  effect: Effect.Effect<A, E>,
  onSuccess: (value: A) => Effect.Effect<B, E2>,
  onFailure: (error: E) => Effect.Effect<B, E2>
): Effect.Effect<B, E2> => Effect.matchEffect(effect, new Cases(onSuccess, onFailure))
