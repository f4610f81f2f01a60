import * as Effect from "effect/Effect"
import type { Work } from "../model/work.ts"
import type { Settings } from "./settings.ts"
import type { Stages } from "./stages.ts"

/** How long interrupted handlers get for their finalizers. */
const INTERRUPT_GRACE = 500

const LOCKED_OUT: ReadonlyArray<string | undefined> = ["Unauthorized", "Conflict", "WebhookActive", "StoreInUse"]

type Needs = Pick<Stages, "env" | "storage" | "source" | "router" | "dispatcher" | "sender" | "broadcasts">

/** The end of a bot's run: finish what was received, then confirm it. */
export class Shutdown {
  readonly #stages: Needs
  readonly #settings: Pick<Settings, "shutdown_timeout" | "delivery">
  /** Handlers that called `stop()`. They may be waiting for it, so it cannot wait for them. */
  readonly #stoppers = new Set<Work>()
  #confirmed = false
  #crashed = false

  constructor(stages: Needs, settings: Pick<Settings, "shutdown_timeout" | "delivery">) {
    this.#stages = stages
    this.#settings = settings
  }

  /** What `stop()` waits for inside a handler: everything else is drained, and the handler's own update is confirmed. */
  fromInside(work: Work): Effect.Effect<void> {
    return Effect.suspend(() => {
      this.#stoppers.add(work)
      return Effect.asVoid(work.stepAside(this.#stages.env.progress.until(() => this.#confirmed)))
    })
  }

  /** Stops as a killed process does. */
  crash(): void {
    const { env, storage, router, dispatcher, broadcasts } = this.#stages
    this.#crashed = true
    broadcasts.abandon()
    storage.journal.close()
    dispatcher.abandon()
    router.flush()
    env.life.halt()
  }

  /** Runs once the source has ended. */
  drain(): Effect.Effect<void> {
    const { env, storage, source, router, dispatcher } = this.#stages
    const { progress, timer, life, log } = env
    const { shutdown_timeout, delivery } = this.#settings
    return Effect.gen({ self: this }, function* () {
      if (this.#crashed) return
      if (!life.stopping) life.halt()
      source.flush?.()
      // Once the store is someone else's, now or meanwhile, nothing can be saved, so no turn can end.
      const isShutOut = (): boolean => storage.journal.isClosed || life.failure?.reason._tag === "StoreInUse"
      const watch = env.fork(Effect.map(progress.until(isShutOut), () => dispatcher.abandon()))
      // What is safe in a store is left for the next run.
      dispatcher.dropLeftInStore()
      router.flush()
      const deadline = timer.now() + shutdown_timeout
      // A handler that called stop() without awaiting it gets the chance to return.
      yield* Effect.yieldNow
      if ((yield* progress.until(() => this.#onlyStoppersRun(), deadline - timer.now())) && !dispatcher.isIdle) {
        for (const turn of dispatcher.turns()) if (this.#isStopper(turn)) turn.job.finish()
        yield* this.#confirm()
      }
      if (!(yield* progress.until(() => dispatcher.isIdle, deadline - timer.now()))) {
        const fate = delivery === "at-most-once" ? "They are dropped" : "They will come again after a restart"
        log.write(
          "Warn",
          `Gave up on the unfinished updates (${dispatcher.pending}) after ${shutdown_timeout / 1000} s, the shutdown_timeout. ${fate}.`
        )
        dispatcher.abandon()
        yield* progress.until(() => dispatcher.isIdle, INTERRUPT_GRACE)
      }
      watch.interruptUnsafe()
      yield* this.#confirm()
    }).pipe(Effect.andThen(this.close()))
  }

  /** Lets go of the store and the connections. */
  close(): Effect.Effect<void> {
    const { env, storage, sender } = this.#stages
    return storage.close().pipe(Effect.andThen(sender.close), Effect.andThen(env.life.end()))
  }

  #isStopper(work: Work): boolean {
    return work.inUserCode && this.#stoppers.has(work)
  }

  #onlyStoppersRun(): boolean {
    const { dispatcher } = this.#stages
    if (dispatcher.hasReady || dispatcher.running > this.#stoppers.size) return false
    return dispatcher.work().every((work) => this.#isStopper(work))
  }

  #confirm(): Effect.Effect<void> {
    const { env, storage, source } = this.#stages
    return Effect.gen({ self: this }, function* () {
      // After a conflict the updates are someone else's, and one more poll would only cut off theirs.
      const isLockedOut = LOCKED_OUT.includes(env.life.failure?.reason._tag)
      // What the source has just handed in is finished for it once it is saved.
      yield* env.timer.within(INTERRUPT_GRACE, storage.journal.saved(), () => Effect.void)
      if (!isLockedOut && source.confirm !== undefined) yield* source.confirm()
      this.#confirmed = true
      env.progress.notify()
    })
  }
}
