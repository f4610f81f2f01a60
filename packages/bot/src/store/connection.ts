import { backoff, messageOf } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Env } from "../env/env.ts"
import { BotError } from "../model/bot-error.ts"
import { isDamage } from "./damage.ts"
import type { Store, StoreConnection } from "./store.ts"

/** A connection that has stalled says nothing, so every operation has a deadline. */
const DEADLINE = 15_000
const LONGEST_PAUSE = 2000

type Operation<A> = (connection: StoreConnection) => A | PromiseLike<A>
/** A `"row"` is a read whose caller can do without it: if the store is damaged there, it dies with that error. */
type Sort = "read" | "row" | "commit"
type Needs = Pick<Env, "timer" | "outside" | "log" | "fork" | "user" | "life">

/** Runs something of the store's now, once. A result that is at hand is given as an Exit. */
const attemptUnsafe = <A>({ timer, outside }: Needs, start: () => A | PromiseLike<A>): Effect.Effect<A, unknown> => {
  let result: A | PromiseLike<A>
  try {
    result = start()
  } catch (error) {
    return Effect.fail(error)
  }
  if (!Predicate.isPromiseLike(result)) return Effect.succeed(result)
  const late = () => Effect.fail(new Cause.TimeoutError(`The store did not answer within ${DEADLINE / 1000} s`))
  return timer.within(
    DEADLINE,
    outside(() => result as PromiseLike<A>),
    late
  )
}

/** A bot's connection to its store, which outlasts the store's failures. */
export class Connection {
  /** The latest failure, until an operation of that sort succeeds, by whether it is a commit. A full disk fails commits and no reads. */
  readonly #failures = new Map<boolean, unknown>()
  readonly #env: Needs
  readonly #raw: StoreConnection

  static open(env: Needs, store: Store, bot_id: number): Effect.Effect<Connection, unknown> {
    const opened = Effect.suspend(() => attemptUnsafe(env, () => store.open(bot_id)))
    return Effect.map(opened, (raw) => new Connection(env, raw))
  }

  constructor(env: Needs, raw: StoreConnection) {
    this.#env = env
    this.#raw = raw
  }

  /** The store's latest failure, until it works again. */
  get error(): unknown {
    return this.#failures.values().next().value
  }

  once<A>(operation: Operation<A>): Effect.Effect<A, unknown> {
    return Effect.suspend(() => attemptUnsafe(this.#env, () => operation(this.#raw)))
  }

  /** Repeats an operation until it succeeds. */
  persist<A>(sort: Sort, operation: Operation<A>): Effect.Effect<A> {
    return Effect.suspend(() => this.persistUnsafe(sort, operation))
  }

  /** `persist`, with the first try made at once. */
  persistUnsafe<A>(sort: Sort, operation: Operation<A>, failures: number = 0): Effect.Effect<A> {
    const first = attemptUnsafe(this.#env, () => operation(this.#raw))
    return Effect.matchCauseEffectEager(first, {
      onSuccess: (result) => {
        if (this.#failures.size > 0 && this.#failures.delete(sort === "commit") && this.#failures.size === 0) {
          this.#env.log.write("Info", "The store is working again.")
        }
        return Effect.succeed(result)
      },
      onFailure: (cause) =>
        Cause.hasInterruptsOnly(cause)
          ? Effect.interrupt
          : Effect.flatMap(this.#recover(sort, Cause.squash(cause), failures + 1), () =>
              this.persistUnsafe(sort, operation, failures + 1)
            )
    })
  }

  #recover(sort: Sort, error: unknown, failures: number): Effect.Effect<void> {
    const { log, fork, user, life } = this.#env
    return Effect.gen({ self: this }, function* () {
      if (isDamage(error) && sort === "row") {
        const text = `A row of the store cannot be read, and what needs it is set aside. Other chats are served. ${messageOf(error)}`
        if (log.warnSparingly("damage", text)) fork(user.report("store", error))
        return yield* Effect.die(error)
      }
      // Every later write would wait behind this one, and a start would never end.
      if (isDamage(error) && (sort === "commit" || !life.ready.isOpen())) {
        const message = `The bot cannot go on with its store. ${messageOf(error)}`
        life.halt(new BotError({ reason: { _tag: "StoreUnavailable" }, message, cause: error }))
      }
      this.#failures.set(sort === "commit", error)
      const text = `The store failed: ${messageOf(error)}. No update is confirmed until it works again; the bot keeps trying.`
      if (log.warnSparingly("store", text)) fork(user.report("store", error))
      yield* Effect.sleep(yield* backoff(failures, LONGEST_PAUSE))
      // The claim went with the connection, if that was lost. Should someone else have it now, the next commit shows it.
      yield* Effect.ignore(this.once((raw) => raw.claim()))
    })
  }
}
