import { Check } from "@telefect/client"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { BotError } from "./bot-error.ts"
import { broadcastsOf } from "./broadcast/on-demand.ts"
import { currentWork } from "./current-work.ts"
import { Dispatcher } from "./dispatcher.ts"
import { doneOf, isCleanEnd } from "./done.ts"
import { outsideEvents } from "./events/outside.ts"
import { fireTimers } from "./events/timers.ts"
import type { BotHealth, BotInstance } from "./instance.ts"
import { Intake } from "./intake.ts"
import { withLogging } from "./log.ts"
import { keepMenuInSync } from "./menu-sync.ts"
import type { Open } from "./meter.ts"
import type { Peers, SharedStore } from "./peers.ts"
import { type Program, readReload } from "./program.ts"
import { Runtime } from "./runtime.ts"
import { isPolling, type Settings } from "./settings.ts"
import { Shutdown } from "./shutdown.ts"
import { stopOnSignal } from "./signals.ts"
import { chooseSource } from "./source/choose.ts"
import { introduce } from "./source/introduce.ts"
import { handleUpdate } from "./source/manual.ts"
import { Trouble } from "./source/trouble.ts"
import { sessionHandle } from "./state/session-handle.ts"
import { deadLettersOf, takeRetries } from "./store/dead-letters.ts"
import { pruneExpired } from "./store/expiry.ts"
import { Inbox } from "./store/inbox.ts"
import { Storage } from "./store/storage.ts"

/** The way a bot was started, which decides who hears of signals and of its failure. */
export type Entry = "promise" | "effect" | "layer" | "webhook"

const statusOf = (runtime: Runtime, fiber: Fiber.Fiber<void, BotError>): BotHealth["status"] => {
  const exit = fiber.pollUnsafe()
  if (exit !== undefined) return isCleanEnd(exit) ? "stopped" : "failed"
  if (runtime.stopping) return "stopping"
  return runtime.me === undefined ? "starting" : "running"
}

const start = Effect.fnUntraced(function* (runtime: Runtime, scope: Scope.Closeable, entry: Entry) {
  const { settings, progress, log, peers } = runtime
  const makeSource = yield* chooseSource(settings)
  const storage = (runtime.storage = yield* Effect.provideContext(Storage.open(runtime), runtime.context))
  const dispatcher = new Dispatcher(runtime)
  const inbox = new Inbox(runtime, storage, dispatcher)
  const intake = new Intake(runtime, dispatcher, inbox)
  const trouble = new Trouble(runtime)
  const parts = { runtime, intake, inbox, dispatcher, trouble }
  const source = peers !== undefined && isPolling(settings) ? peers.alone(() => makeSource(parts)) : makeSource(parts)
  const shutdown = new Shutdown(runtime, dispatcher, source)
  const broadcasts = broadcastsOf(runtime)
  runtime.observer?.started({
    bot_id: runtime.bot_id,
    isIdle: () => dispatcher.isIdle && inbox.isIdle && storage.journal.isIdle,
    running: () => dispatcher.work(),
    rules: () => runtime.rules,
    ignoresEmptyPolls: settings.poll.max_empty_responses === Infinity,
    crash: () => {
      broadcasts.abandon()
      shutdown.crash()
    }
  })
  // A wrong token fails the start. An outage does not: the bot goes on trying in its own fiber.
  let pause = yield* Scope.provide(source.open?.() ?? Effect.void, scope).pipe(
    Effect.andThen(introduce(runtime, trouble)),
    // A serverless host may freeze that fiber, so a webhook handler answers 503 and starts anew.
    Effect.tap((wait) => (wait > 0 && entry === "webhook" ? Effect.fail(trouble.current) : Effect.void)),
    Effect.tap(() => peers?.join(parts) ?? Effect.void),
    Effect.onError(() => shutdown.close()),
    Effect.provideContext(runtime.context)
  )

  const working = Effect.gen(function* () {
    // No handler runs before the caller has the instance, which handlers often refer to.
    yield* Effect.sleep(0)
    while (pause > 0) pause = yield* Effect.delay(introduce(runtime, trouble), pause)
    yield* intake.recover()
    yield* runtime.ready.open
    // What is handed in meanwhile is not kept waiting.
    yield* inbox.headStart()
    const duties = Effect.raceAllFirst([
      keepMenuInSync(runtime),
      fireTimers(storage, inbox),
      pruneExpired(storage),
      takeRetries(runtime, inbox),
      broadcasts.resume
    ])
    yield* Effect.raceFirst(source.run(), peers?.run(duties) ?? duties)
  }).pipe(Effect.catch((error) => Effect.sync(() => runtime.halt(error))))
  const fiber = runtime.fork(
    Effect.raceFirst(
      working,
      progress.until(() => runtime.stopping)
    ).pipe(
      Effect.ensuring(broadcasts.windDown),
      Effect.ensuring(shutdown.drain()),
      Effect.flatMap(() => {
        if (runtime.failure === undefined) return Effect.void
        log.write("Error", runtime.failure.message)
        return Effect.fail(runtime.failure)
      }),
      Effect.onExit((exit) => Scope.close(scope, exit))
    )
  )

  if (settings.handle_signals ?? (entry === "promise" || entry === "effect")) {
    const stopped = stopOnSignal((signal) => {
      if (!runtime.stopping) log.write("Info", `Stopping on ${signal}.`)
      runtime.halt()
    })
    fiber.addObserver(stopped)
  }

  const done = doneOf(fiber)

  const instance = {
    done,
    reload: (next) => runtime.load(readReload(next, settings)),
    fiber: () => {
      // Joining the fiber is how an Effect program hears of the failure.
      if (entry === "effect") done.catch(() => {})
      return fiber
    },
    stop: () => {
      const work = currentWork()
      const isInside = work !== undefined && work.inUserCode && dispatcher.isRunning(work)
      const drained = isInside ? runtime.fork(shutdown.fromInside(work)) : fiber
      runtime.halt()
      return new Promise((resolve) => drained.addObserver(() => resolve()))
    },
    health: () => {
      const status = statusOf(runtime, fiber)
      const { is_working, ms_since_last_poll } = source.health()
      const store_error = storage.error
      const healthy = status === "running" && is_working && store_error === undefined
      return {
        status,
        healthy,
        ms_since_last_poll,
        poll_error: trouble.current,
        store_error,
        pending: dispatcher.pending,
        ...(peers && { cluster: peers.health() })
      }
    },
    handleUpdate: (update) => handleUpdate(parts, update),
    session: (session) => sessionHandle(runtime, session),
    deadLetters: deadLettersOf(runtime, inbox),
    ...broadcasts.api,
    ...outsideEvents(runtime, inbox, dispatcher)
  } satisfies BotInstance<unknown>
  runtime.meter?.started(parts, instance.health)
  return instance
})

/** Builds the user's layer, checks the token, and starts the bot in a fiber of its own. */
export const launch = (
  settings: Settings,
  program: Program,
  entry: Entry
): Effect.Effect<BotInstance<unknown>, unknown> =>
  Effect.suspend(() => {
    const scope = Scope.makeUnsafe()
    return Effect.gen(function* () {
      const outer = yield* Effect.context<never>()
      const services =
        settings.layer === undefined ? Context.empty() : yield* Layer.buildWithScope(settings.layer, scope)
      const logging = yield* withLogging(Context.merge(outer, services), settings)
      const { context, meter } = yield* (
        (settings.telemetry?.["~open"] as Open | undefined)?.(settings, logging, scope) ??
        Effect.succeed({ context: logging, meter: undefined })
      )
      let last: Runtime | undefined
      const live = (within: Scope.Closeable, peers?: Peers) =>
        Effect.flatMap(
          Check.checked(() => (last = new Runtime(settings, last?.program ?? program, context, peers, meter))),
          (runtime) => start(runtime, within, entry)
        )
      const join = (settings.store as Partial<SharedStore> | undefined)?.["~cluster"]
      if (join === undefined) return yield* live(scope)
      const life = (peers: Peers) =>
        Effect.flatMap(Scope.fork(scope), (own) => Effect.onError(live(own, peers), () => Scope.close(own, Exit.void)))
      return yield* Effect.provideContext(join(life, entry === "effect", Scope.close(scope, Exit.void)), context)
    }).pipe(Effect.onExit((exit) => (exit._tag === "Failure" ? Scope.close(scope, exit) : Effect.void)))
  })
