import * as Effect from "effect/Effect"
import type { Work } from "../model/work.ts"
import type { Settings } from "./settings.ts"
import type { Stages } from "./stages.ts"

/** How long interrupted handlers get for their finalizers. */
const INTERRUPT_GRACE = 500

const LOCKED_OUT: ReadonlyArray<string | undefined> = ["Unauthorized", "Conflict", "WebhookActive", "StoreInUse"]

/** The end of a bot's run: finish what was received, then confirm it. */
export interface Shutdown {
  /** Runs once the source has ended. */
  readonly drain: Effect.Effect<void>
  /** Lets go of the store and the connections. */
  readonly close: Effect.Effect<void>
  /** What `stop()` waits for inside a handler: everything else is drained, and the handler's own update is confirmed. */
  fromInside(work: Work): Effect.Effect<void>
  /** Stops as a killed process does. */
  crash(): void
}

export const shutdownOf = (stages: Stages, { shutdown_timeout, delivery }: Settings): Shutdown => {
  const { env, storage, source, router, dispatcher, telegram, broadcasts } = stages
  const { progress, timer, life, log } = env
  /** Handlers that called `stop()`. They may be waiting for it, so it cannot wait for them. */
  const stoppers = new Set<Work>()
  let is_confirmed = false
  let has_crashed = false

  const isStopper = (work: Work): boolean => work.inUserCode && stoppers.has(work)
  const onlyStoppersRun = (): boolean =>
    !dispatcher.hasReady && dispatcher.running <= stoppers.size && dispatcher.work().every(isStopper)
  // Once the store is someone else's, now or meanwhile, nothing can be saved, so no turn can end.
  const isShutOut = (): boolean => storage.journal.isClosed || life.failure?.reason._tag === "StoreInUse"

  const confirm = Effect.gen(function* () {
    // After a conflict the updates are someone else's, and one more poll would only cut off theirs.
    const is_locked_out = LOCKED_OUT.includes(life.failure?.reason._tag)
    // What the source has just handed in is finished for it once it is saved.
    yield* timer.within(INTERRUPT_GRACE, storage.journal.saved(), () => Effect.void)
    if (!is_locked_out && source.confirm !== undefined) yield* source.confirm
    is_confirmed = true
    progress.notify()
  })

  const finish = Effect.gen(function* () {
    if (has_crashed) return
    if (!life.stopping) life.halt()
    source.flush?.()
    const watch = env.fork(Effect.map(progress.until(isShutOut), () => dispatcher.abandon()))
    // What is safe in a store is left for the next run.
    dispatcher.dropLeftInStore()
    router.flush()
    const deadline = timer.now() + shutdown_timeout
    // A handler that called stop() without awaiting it gets the chance to return.
    yield* Effect.yieldNow
    if ((yield* progress.until(onlyStoppersRun, deadline - timer.now())) && !dispatcher.isIdle) {
      for (const turn of dispatcher.turns()) if (isStopper(turn)) turn.job.finish()
      yield* confirm
    }
    if (!(yield* progress.until(() => dispatcher.isIdle, deadline - timer.now()))) {
      const fate = delivery === "at-most-once" ? "They are dropped" : "They will come again after a restart"
      const text = `Gave up on the unfinished updates (${dispatcher.pending}) after ${shutdown_timeout / 1000} s, the shutdown_timeout. ${fate}.`
      log.write("Warn", text)
      dispatcher.abandon()
      yield* progress.until(() => dispatcher.isIdle, INTERRUPT_GRACE)
    }
    watch.interruptUnsafe()
    yield* confirm
  })

  const close = storage.close().pipe(Effect.andThen(telegram.close), Effect.andThen(life.end()))
  return {
    drain: Effect.andThen(finish, close),
    close,
    fromInside: (work) =>
      Effect.suspend(() => {
        stoppers.add(work)
        return Effect.asVoid(work.stepAside(progress.until(() => is_confirmed)))
      }),
    crash: () => {
      has_crashed = true
      broadcasts.abandon()
      storage.journal.close()
      dispatcher.abandon()
      router.flush()
      life.halt()
    }
  }
}
