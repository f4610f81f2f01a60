import { Check, type ConfigError, type TelegramError } from "@telefect/client"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { baseEnv, type Env } from "../env/env.ts"
import { LiveProgram } from "../env/live-program.ts"
import { withLogging } from "../env/log.ts"
import { UserCode } from "../env/user-code.ts"
import type { BotError } from "../model/bot-error.ts"
import type { Program } from "../model/program.ts"
import { openSender } from "../outbox/sender.ts"
import { unreachableRules } from "../rules/unreachable.ts"
import { openStorage } from "../store/open.ts"
import { chooseSource } from "./choose-source.ts"
import type { OpenNode, SharedStore } from "./cluster.ts"
import type { BotInstance } from "./instance.ts"
import { readReload } from "./program.ts"
import { instanceOf } from "./running.ts"
import type { Settings } from "./settings.ts"
import { shutdownOf } from "./shutdown.ts"
import { stopOnSignal } from "./signals.ts"
import { connectStages, dutiesOf } from "./stages.ts"
import type { BotMeter, Open } from "./telemetry.ts"

/** The way a bot was started, which decides who hears of signals and of its failure. */
export type StartedAs = "promise" | "effect" | "layer" | "webhook"

/** How to start a bot. `E` is what `onOutage` fails with. */
export interface Start<E> {
  readonly as: StartedAs
  /** Told if Telegram does not answer the first call. Unless this fails, the bot goes on trying in its own fiber. */
  readonly onOutage?: (error: TelegramError) => Effect.Effect<void, E>
}

/** What outlasts an engine: a node of a cluster that has been shut out starts a new one. */
interface Launched<E> extends Start<E> {
  readonly settings: Settings
  readonly context: Context.Context<never>
  readonly meter: BotMeter | undefined
  /** The latest that was loaded. */
  program: Program
}

const openGround = Effect.fnUntraced(function* (launched: Launched<unknown>, openNode: OpenNode | undefined) {
  const { settings, context, meter } = launched
  const base = baseEnv(settings.bot_token, context, meter)
  const telegram = yield* Check.checked(() => openSender(base, settings))
  const env: Env = { ...base, user: new UserCode(base, settings, telegram.client) }
  const program = new LiveProgram(env.progress, launched.program, settings.poll.allowed_updates)
  const load = (next: Program): void => {
    program.load((launched.program = next))
    const warnings = next.mode === "single" ? unreachableRules(next.rules, settings.poll.allowed_updates) : []
    for (const text of warnings) env.log.warnOnce(text, text)
  }
  load(launched.program)
  const node = openNode && (yield* openNode(env, telegram.sender, settings.shutdown_timeout))
  const storage = node?.storage ?? (yield* openStorage(env, settings.store))
  return { env, program, storage, telegram, node, load }
})

/** Starts one engine in a fiber of its own. `scope` is closed when that has ended. */
const startEngine = Effect.fnUntraced(function* <E>(launched: Launched<E>, scope: Scope.Closeable, open?: OpenNode) {
  const { settings, meter, as, onOutage } = launched
  const makeSource = yield* chooseSource(settings)
  const { load, ...ground } = yield* openGround(launched, open)
  const stages = connectStages(ground, settings, makeSource)
  const { env, storage, errors, introduction, source, post, inbox, dispatcher, broadcasts, node } = stages
  const { life, progress, log } = env
  const shutdown = shutdownOf(stages, settings)
  env.observer?.started({
    bot_id: env.bot_id,
    isIdle: () => dispatcher.isIdle && inbox.isIdle && storage.journal.isIdle,
    running: () => dispatcher.work(),
    rules: () => stages.program.rules,
    ignoresEmptyPolls: settings.poll.max_empty_responses === Infinity,
    crash: shutdown.crash
  })
  let pause = yield* Scope.provide(source.open ?? Effect.void, scope).pipe(
    Effect.andThen(introduction.attempt),
    Effect.tap(() => (errors.current && onOutage?.(errors.current)) ?? Effect.void),
    Effect.tap(() => node?.join(inbox, dispatcher) ?? Effect.void),
    Effect.onError(() => shutdown.close)
  )

  const working = Effect.gen(function* () {
    // No handler runs before the caller has the instance, which handlers often refer to.
    yield* Effect.sleep(0)
    while (pause > 0) pause = yield* Effect.delay(introduction.attempt, pause)
    yield* storage.supergroups.load()
    yield* post.recover ?? Effect.void
    yield* life.ready.open
    // What is handed in meanwhile is not kept waiting.
    yield* inbox.headStart()
    const duties = dutiesOf(stages, settings)
    yield* Effect.raceFirst(source.run, node?.run(duties) ?? duties)
  }).pipe(Effect.catch((error) => Effect.sync(() => life.halt(error))))
  const fiber = working.pipe(
    Effect.raceFirst(progress.until(() => life.stopping)),
    Effect.ensuring(broadcasts.windDown),
    Effect.ensuring(shutdown.drain),
    Effect.flatMap(() => {
      if (life.failure === undefined) return Effect.void
      log.write("Error", life.failure.message)
      return Effect.fail(life.failure)
    }),
    Effect.onExit((exit) => Scope.close(scope, exit)),
    env.fork
  )

  if (settings.handle_signals ?? (as === "promise" || as === "effect")) {
    const stopped = stopOnSignal((signal) => {
      if (!life.stopping) log.write("Info", `Stopping on ${signal}.`)
      life.halt()
    })
    fiber.addObserver(stopped)
  }
  const reload = (next: unknown): void => load(readReload(next, settings))
  const instance = instanceOf(stages, { fiber, shutdown, reload, is_joined: as === "effect" })
  meter?.started(stages, instance.health)
  return instance
})

/** Builds the user's layer, checks the token, and starts the bot in a fiber of its own. */
export const launch = <LayerFailure, E = never>(
  settings: Settings<LayerFailure>,
  program: Program,
  start: Start<E>
): Effect.Effect<BotInstance<unknown>, ConfigError | BotError | LayerFailure | E> =>
  Effect.flatMap(Scope.make(), (scope) =>
    Effect.gen(function* () {
      const outer = yield* Effect.context<never>()
      const services = settings.layer ? yield* Layer.buildWithScope(settings.layer, scope) : Context.empty()
      const logging = yield* withLogging(Context.merge(outer, services), settings.logger, settings.poll.log_level)
      const open = settings.telemetry?.["~open"] as Open | undefined
      const { context, meter } = open ? yield* open(settings, logging, scope) : { context: logging, meter: undefined }
      const launched: Launched<E> = { ...start, settings, context, meter, program }
      const runNode = (settings.store as Partial<SharedStore> | undefined)?.["~cluster"]
      const startNode = (openNode: OpenNode) =>
        Effect.flatMap(Scope.fork(scope), (own) =>
          Effect.onError(startEngine(launched, own, openNode), () => Scope.close(own, Exit.void))
        )
      const started = runNode?.(startNode, start.as === "effect", Scope.close(scope, Exit.void))
      return yield* Effect.provideContext(started ?? startEngine(launched, scope), context)
    }).pipe(Effect.onError((cause) => Scope.close(scope, Exit.failCause(cause))))
  )
