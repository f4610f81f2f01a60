import * as Effect from "effect/Effect"
import type { Work } from "./current-work.ts"
import type { Dispatcher } from "./dispatcher.ts"
import type { Runtime } from "./runtime.ts"
import type { Source } from "./source/source.ts"

/** How long interrupted handlers get for their finalizers. */
const INTERRUPT_GRACE = 500

const LOCKED_OUT: ReadonlyArray<string | undefined> = ["Unauthorized", "Conflict", "WebhookActive", "StoreInUse"]

/** The end of a bot's run: finish what was received, then confirm it. */
export class Shutdown {
  readonly #runtime: Runtime
  readonly #dispatcher: Dispatcher
  readonly #source: Source
  /** Handlers that called `stop()`. They may be waiting for it, so it cannot wait for them. */
  readonly #stoppers = new Set<Work>()
  #confirmed = false
  #crashed = false

  constructor(runtime: Runtime, dispatcher: Dispatcher, source: Source) {
    this.#runtime = runtime
    this.#dispatcher = dispatcher
    this.#source = source
  }

  /** What `stop()` waits for inside a handler: everything else is drained, and the handler's own update is confirmed. */
  fromInside(work: Work): Effect.Effect<void> {
    this.#stoppers.add(work)
    return Effect.asVoid(work.stepAside(this.#runtime.progress.until(() => this.#confirmed)))
  }

  /** Stops as a killed process does. */
  crash(): void {
    this.#crashed = true
    this.#runtime.storage.journal.close()
    this.#dispatcher.abandon()
    this.#runtime.halt()
  }

  /** Runs once the source has ended. */
  drain(): Effect.Effect<void> {
    const dispatcher = this.#dispatcher
    const runtime = this.#runtime
    const { progress, timer, settings } = runtime
    return Effect.gen({ self: this }, function* () {
      if (this.#crashed) return yield* this.close()
      if (!runtime.stopping) runtime.halt()
      this.#source.flush()
      // Once the store is someone else's, now or meanwhile, nothing can be saved, so no turn can end.
      const isShutOut = (): boolean => runtime.storage.journal.isClosed || runtime.failure?.reason._tag === "StoreInUse"
      const watch = runtime.fork(Effect.map(progress.until(isShutOut), () => dispatcher.abandon()))
      dispatcher.windDown()
      const deadline = timer.now() + settings.shutdown_timeout
      // A handler that called stop() without awaiting it gets the chance to return.
      yield* Effect.yieldNow
      if ((yield* progress.until(() => this.#onlyStoppersRun(), deadline - timer.now())) && !dispatcher.isIdle) {
        for (const work of this.#stoppers) if (work.inUserCode) dispatcher.finishEarly(work)
        yield* this.#confirm()
      }
      if (!(yield* progress.until(() => dispatcher.isIdle, deadline - timer.now()))) {
        const fate = settings.delivery === "at-most-once" ? "They are dropped" : "They will come again after a restart"
        runtime.log.write(
          "Warn",
          `Gave up on the unfinished updates (${dispatcher.pending}) after ${settings.shutdown_timeout / 1000} s, the shutdown_timeout. ${fate}.`
        )
        dispatcher.abandon()
        yield* progress.until(() => dispatcher.isIdle, INTERRUPT_GRACE)
      }
      watch.interruptUnsafe()
      yield* this.#confirm()
      yield* this.close()
    })
  }

  /** Lets go of the store and the connections. */
  close(): Effect.Effect<void> {
    const runtime = this.#runtime
    return Effect.suspend(() => runtime.storage.close(!this.#crashed)).pipe(
      Effect.andThen(runtime.closeClient),
      Effect.andThen(runtime.stopped.open),
      Effect.asVoid
    )
  }

  #onlyStoppersRun(): boolean {
    const dispatcher = this.#dispatcher
    const waiting = [...this.#stoppers].filter((work) => work.inUserCode && dispatcher.isRunning(work))
    return dispatcher.running === waiting.length && !dispatcher.hasReady
  }

  #confirm(): Effect.Effect<void> {
    // After a conflict the updates are someone else's, and one more poll would only cut off theirs.
    const isLockedOut = LOCKED_OUT.includes(this.#runtime.failure?.reason._tag)
    const { storage, timer } = this.#runtime
    // What the source has just handed in is finished for it once it is saved.
    const saved = timer.within(INTERRUPT_GRACE, storage.journal.saved(), () => Effect.void)
    return Effect.map(isLockedOut ? saved : Effect.andThen(saved, this.#source.confirm()), () => {
      this.#confirmed = true
      this.#runtime.progress.notify()
    })
  }
}
