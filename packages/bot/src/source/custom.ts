import type { Update } from "@telefect/api"
import { Check } from "@telefect/client"
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Scope from "effect/Scope"
import { BotError } from "../bot-error.ts"
import { callErrorHook, withinHandlerTimeout } from "../report.ts"
import { settle } from "../rules/eventually.ts"
import { provideWith } from "../runtime.ts"
import { readerOf, type TextSource } from "../stream/source.ts"
import type { SourceOptions } from "./options.ts"
import { scrub } from "./scrub.ts"
import type { Source, Surroundings } from "./source.ts"
import { AN_UPDATE, isUpdate } from "./update-shape.ts"

/** How long a stop waits for the last acknowledgements, and then for the source to close. */
const AT_STOP = 750
/** The inbox does not announce that a lane in the store has run out. */
const LOOK_AGAIN = 100

/** The source that reads the user's own iterable or Stream. */
export class CustomSource implements Source {
  readonly #parts: Surroundings
  readonly #options: SourceOptions
  #reader: Fiber.Fiber<unknown, unknown> | undefined
  /** Updates that were read, and are not yet acknowledged. */
  #pending = 0
  #acknowledging = 0

  constructor(parts: Surroundings, options: SourceOptions) {
    this.#parts = parts
    this.#options = options
  }

  open(): Effect.Effect<void, never, Scope.Scope> {
    // Closed last of all, since acknowledging may need its connection.
    return Effect.addFinalizer(() => {
      const reader = this.#reader
      if (reader === undefined) return Effect.void
      reader.interruptUnsafe()
      return this.#parts.runtime.timer.within(AT_STOP, Fiber.await(reader), () => Effect.void)
    })
  }

  run(): Effect.Effect<void, BotError> {
    const { runtime, dispatcher, inbox } = this.#parts
    // A reader passes on whatever its source gives, text or not.
    const read = readerOf(this.#options.updates as TextSource)
    const isDone = (): boolean => this.#pending === 0 && dispatcher.isIdle && inbox.isIdle
    return Effect.gen({ self: this }, function* () {
      const reading = Effect.suspend(() => read((item) => this.#receive(item)))
      this.#reader = runtime.fork(provideWith(runtime.client, reading))
      const exit = yield* Fiber.await(this.#reader)
      if (exit._tag === "Failure") return yield* this.#failure(exit.cause)
      // A stop would give up on slow handlers, and leave what is in a store for a run that may never come.
      while (!(yield* runtime.progress.until(isDone, LOOK_AGAIN)));
      runtime.log.write("Info", "Stopping, since the source has ended.")
    })
  }

  flush(): void {}

  confirm(): Effect.Effect<void> {
    const acknowledged = this.#parts.runtime.progress.until(() => this.#acknowledging === 0, AT_STOP)
    // The turn that ended last has yet to begin its acknowledgement.
    return Effect.asVoid(Effect.andThen(Effect.yieldNow, acknowledged))
  }

  health(): ReturnType<Source["health"]> {
    return { is_working: true, ms_since_last_poll: 0 }
  }

  /** Hands one item over, and waits until there is room for the next. */
  #receive(item: unknown): Effect.Effect<void> {
    const { runtime, intake } = this.#parts
    const { progress, log } = runtime
    if (!isUpdate(item)) {
      // Not acknowledged: a source that gives JSON text by mistake would lose everything.
      const text = `Skipped ${Check.show(item)} from the source, which must give ${AN_UPDATE}.`
      log.warnSparingly("not an update", text)
      return callErrorHook(runtime, { stage: "update", error: new Error(text), update: undefined, ctx: undefined })
    }
    this.#pending++
    const passage = intake.take(item).pipe(
      Effect.flatMap((is_finished) => (is_finished ? this.#acknowledge(item) : Effect.void)),
      Effect.catchCause((cause) => Effect.sync(() => runtime.halt(this.#failure(cause)))),
      // The inbox queues a row just after telling that it is saved.
      Effect.andThen(Effect.yieldNow)
    )
    runtime.fork(passage).addObserver(() => {
      this.#pending--
      progress.notify()
    })
    return Effect.asVoid(progress.until(() => this.#pending < this.#options.max_pending && !runtime.stopping))
  }

  #acknowledge(update: Update): Effect.Effect<unknown> {
    const { runtime } = this.#parts
    const { acknowledge } = this.#options
    if (acknowledge === undefined) return Effect.void
    this.#acknowledging++
    const start = () => settle(acknowledge(update), (effect) => provideWith(runtime.client, effect))
    return Effect.flatMap(Effect.exit(withinHandlerTimeout(runtime, start)), (exit) => {
      this.#acknowledging--
      if (exit._tag === "Success") return Effect.void
      const { message, error } = scrub(runtime.redact, exit.cause)
      const text = `Update ${update.update_id} could not be acknowledged: ${message}. If it comes again, it is not handled twice.`
      runtime.log.warnSparingly("acknowledge", text)
      return callErrorHook(runtime, { stage: "source", error, update, ctx: undefined })
    })
  }

  #failure(cause: Cause.Cause<unknown>): BotError {
    const { message, error } = scrub(this.#parts.runtime.redact, cause)
    return new BotError({
      reason: { _tag: "SourceFailed" },
      message: `The bot stopped because its source failed: ${message}. To ride out such failures, retry inside the source.`,
      cause: error
    })
  }
}
