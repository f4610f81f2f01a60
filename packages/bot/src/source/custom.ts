import type { Update } from "@telefect/api"
import { Check } from "@telefect/client"
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Scope from "effect/Scope"
import { scrub } from "../env/scrub.ts"
import { provideWith } from "../env/user-code.ts"
import type { Inbox } from "../inbox/inbox.ts"
import { BotError } from "../model/bot-error.ts"
import type { SourceOptions } from "./options.ts"
import { readerOf } from "./reader.ts"
import type { Source, SourceParts } from "./source.ts"
import { AN_UPDATE, isUpdate } from "./update-shape.ts"

/** How long a stop waits for the last acknowledgements, and then for the source to close. */
const AT_STOP = 750
/** The inbox does not announce that a lane in the store has run out. */
const LOOK_AGAIN = 100

/** The source that reads the user's own iterable or Stream. */
export class CustomSource implements Source {
  readonly #parts: SourceParts
  readonly #inbox: Pick<Inbox, "isIdle">
  readonly #options: SourceOptions
  #reader: Fiber.Fiber<unknown, unknown> | undefined
  /** Updates that were read, and are not yet acknowledged. */
  #pending = 0
  #acknowledging = 0

  constructor(parts: SourceParts, options: SourceOptions, inbox: Pick<Inbox, "isIdle">) {
    this.#inbox = inbox
    this.#parts = parts
    this.#options = options
  }

  open(): Effect.Effect<void, never, Scope.Scope> {
    // Closed last of all, since acknowledging may need its connection.
    return Effect.addFinalizer(() => {
      const reader = this.#reader
      if (reader === undefined) return Effect.void
      reader.interruptUnsafe()
      return this.#parts.env.timer.within(AT_STOP, Fiber.await(reader), () => Effect.void)
    })
  }

  run(): Effect.Effect<void, BotError> {
    const { env, client, intake } = this.#parts
    const read = readerOf(this.#options.updates)!
    const isDone = (): boolean => this.#pending === 0 && intake.isIdle && this.#inbox.isIdle
    return Effect.gen({ self: this }, function* () {
      const reading = Effect.suspend(() => read((item) => this.#receiveUnsafe(item)))
      this.#reader = env.fork(provideWith(client, reading))
      const exit = yield* Fiber.await(this.#reader)
      if (exit._tag === "Failure") return yield* this.#failure(exit.cause)
      // A stop would give up on slow handlers, and leave what is in a store for a run that may never come.
      while (!(yield* env.progress.until(isDone, LOOK_AGAIN)));
      env.log.write("Info", "Stopping, since the source has ended.")
    })
  }

  confirm(): Effect.Effect<void> {
    const acknowledged = this.#parts.env.progress.until(() => this.#acknowledging === 0, AT_STOP)
    // The turn that ended last has yet to begin its acknowledgement.
    return Effect.asVoid(Effect.andThen(Effect.yieldNow, acknowledged))
  }

  /** Hands one item over, and waits until there is room for the next. */
  #receiveUnsafe(item: unknown): Effect.Effect<void> {
    const { env, intake } = this.#parts
    const { progress, log } = env
    if (!isUpdate(item)) {
      // Not acknowledged: a source that gives JSON text by mistake would lose everything.
      const text = `Skipped ${Check.show(item)} from the source, which must give ${AN_UPDATE}.`
      log.warnSparingly("not an update", text)
      return env.user.report("update", new Error(text))
    }
    this.#pending++
    const passage = intake.take(item).pipe(
      Effect.flatMap((is_finished) => (is_finished ? this.#acknowledgeUnsafe(item) : Effect.void)),
      Effect.catchCause((cause) => Effect.sync(() => env.life.halt(this.#failure(cause)))),
      // The inbox queues a row just after telling that it is saved.
      Effect.andThen(Effect.yieldNow)
    )
    env.fork(passage).addObserver(() => {
      this.#pending--
      progress.notify()
    })
    return Effect.asVoid(progress.until(() => this.#pending < this.#options.max_pending && !env.life.stopping))
  }

  #acknowledgeUnsafe(update: Update): Effect.Effect<unknown> {
    const { env } = this.#parts
    const { acknowledge } = this.#options
    if (acknowledge === undefined) return Effect.void
    this.#acknowledging++
    return Effect.flatMap(Effect.exit(env.user.run(() => acknowledge(update))), (exit) => {
      this.#acknowledging--
      if (exit._tag === "Success") return Effect.void
      const { message, error } = scrub(env.redact, exit.cause)
      const text = `Update ${update.update_id} could not be acknowledged: ${message}. If it comes again, it is not handled twice.`
      env.log.warnSparingly("acknowledge", text)
      return env.user.report("source", error, update)
    })
  }

  #failure(cause: Cause.Cause<unknown>): BotError {
    const { message, error } = scrub(this.#parts.env.redact, cause)
    return new BotError({
      reason: { _tag: "SourceFailed" },
      message: `The bot stopped because its source failed: ${message}. To ride out such failures, retry inside the source.`,
      cause: error
    })
  }
}
