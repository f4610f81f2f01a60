import * as Effect from "effect/Effect"

/** A class for the same reason as a roster's entry. */
class Cases<Success, Failure> {
  readonly onSuccess: Success
  readonly onFailure: Failure

  constructor(onSuccess: Success, onFailure: Failure) {
    this.onSuccess = onSuccess
    this.onFailure = onFailure
  }
}

/** `Effect.matchEffect` for the way that every update takes, where its literal would keep whole turns alive. */
export const onOutcome = <A, E, B, E2>(
  effect: Effect.Effect<A, E>,
  onSuccess: (value: A) => Effect.Effect<B, E2>,
  onFailure: (error: E) => Effect.Effect<B, E2>
): Effect.Effect<B, E2> => Effect.matchEffect(effect, new Cases(onSuccess, onFailure))
