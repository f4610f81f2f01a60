import { backoff, messageOf } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { callErrorHook } from "../report.ts"
import type { Runtime } from "../runtime.ts"
import type { StoreConnection } from "./store.ts"

/** A connection that has stalled says nothing, so every operation has a deadline. */
const DEADLINE = 15_000
const LONGEST_PAUSE = 2000

type Operation<A> = (connection: StoreConnection) => A | PromiseLike<A>

/** Runs something of the store's now, once. A result that is at hand is given as an Exit. */
export const attempt = <A>(runtime: Runtime, start: () => A | PromiseLike<A>): Effect.Effect<A, unknown> => {
  let result: A | PromiseLike<A>
  try {
    result = start()
  } catch (error) {
    return Effect.fail(error)
  }
  if (!Predicate.isPromiseLike(result)) return Effect.succeed(result)
  return runtime.timer.within(DEADLINE, runtime.outside(result as PromiseLike<A>), () =>
    Effect.fail(new Cause.TimeoutError(`The store did not answer within ${DEADLINE / 1000} s`))
  )
}

/** A bot's connection to its store, which outlasts the store's failures. */
export class Link {
  /** The latest failure, until an operation of that sort succeeds. A full disk fails commits and no reads. */
  readonly failures: Map<string, unknown> = new Map()
  readonly #runtime: Runtime
  readonly #connection: StoreConnection

  constructor(runtime: Runtime, connection: StoreConnection) {
    this.#runtime = runtime
    this.#connection = connection
  }

  once<A>(operation: Operation<A>): Effect.Effect<A, unknown> {
    return attempt(this.#runtime, () => operation(this.#connection))
  }

  /** Starts an operation, and repeats it until it succeeds. */
  persist<A>(sort: "read" | "commit", operation: Operation<A>, failures: number = 0): Effect.Effect<A> {
    return Effect.matchCauseEffectEager(this.once(operation), {
      onSuccess: (result) => {
        if (this.failures.size > 0 && this.failures.delete(sort) && this.failures.size === 0) {
          this.#runtime.log.write("Info", "The store is working again.")
        }
        return Effect.succeed(result)
      },
      onFailure: (cause) =>
        Cause.hasInterruptsOnly(cause)
          ? Effect.interrupt
          : Effect.flatMap(this.#recover(sort, Cause.squash(cause), failures + 1), () =>
              this.persist(sort, operation, failures + 1)
            )
    })
  }

  #recover(sort: string, error: unknown, failures: number): Effect.Effect<void> {
    const runtime = this.#runtime
    return Effect.gen({ self: this }, function* () {
      this.failures.set(sort, error)
      const text = `The store failed: ${messageOf(error)}. No update is confirmed until it works again; the bot keeps trying.`
      if (runtime.log.warnSparingly("store", text)) {
        runtime.fork(callErrorHook(runtime, { stage: "store", error, update: undefined, ctx: undefined }))
      }
      yield* Effect.sleep(yield* backoff(failures, LONGEST_PAUSE))
      // The claim went with the connection, if that was lost. Should someone else have it now, the next commit shows it.
      yield* Effect.ignore(this.once((connection) => connection.claim()))
    })
  }
}
