import type { BotInstance, Store } from "@telefect/bot"
import { doneOf, host, type Launch, Observer, storeInMemory } from "@telefect/bot/internal"
import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Predicate from "effect/Predicate"
import { afterReal } from "./real-time.ts"

/** Loads a module that exports a bot as its default, or that starts one: `() => import("./bot.ts")`. */
export type LoadProgram = () => PromiseLike<unknown>

type Instance = BotInstance<unknown>

/** In real time. */
const LONGEST_LOAD = 30_000

const NO_BOT =
  "The program neither exports a bot nor starts one. Add `export default bot`, or call run(). " +
  "If it does so only as the main module, export the bot too."
const STILL_LOADING =
  "The program has started no bot after 30 seconds. If it awaits `done` and an earlier test ran it, " +
  "end that test with chat.stop(): a module that is still running cannot be imported again."
const SECOND_BOT = "The program starts a second bot, and a test runs one. Export each, and give it to chat.start()."

/** A bot that a program has asked to start. The program gets an instance that lasts through restarts. */
export class CaughtLaunch {
  /** The program's, with a store in memory in place of its own. */
  readonly config: Launch["config"]
  /** What the program's `run` gives, once the bot has started. */
  readonly instance: Deferred.Deferred<Instance> = Deferred.makeUnsafe()
  readonly #launch: Launch
  readonly #services: Context.Context<never>
  readonly #ended = Deferred.makeUnsafe<void, unknown>()
  #current: Instance | undefined
  #isRestarting = false

  constructor(launch: Launch, services: Context.Context<never>) {
    const store = launch.config.store as Store | undefined
    this.config = store ? { ...launch.config, store: storeInMemory(store.keeps) } : launch.config
    this.#launch = launch
    this.#services = services
  }

  /** The same bot with an empty store, for a later test, whose import runs the module no more. */
  again(): CaughtLaunch {
    return new CaughtLaunch(this.#launch, this.#services)
  }

  /** Keeps the end of the present run from the program, which a real restart would not let see it either. */
  expectRestart(): void {
    this.#isRestarting = true
  }

  /** Lets the program go on past `done`. */
  end(): void {
    Deferred.doneUnsafe(this.#ended, Effect.void)
  }

  start(config: Launch["config"]): Effect.Effect<Instance, unknown> {
    const launched = Effect.contextWith((kit: Context.Context<never>) =>
      Effect.provideContext(this.#launch.start(config), Context.merge(this.#services, kit))
    )
    return Effect.tap(launched, (instance) => Effect.sync(() => this.#adopt(instance)))
  }

  #adopt(instance: Instance): void {
    const is_first = this.#current === undefined
    this.#current = instance
    this.#isRestarting = false
    const isLast = (): boolean => this.#current === instance && !this.#isRestarting
    instance.done.then(
      () => isLast() && this.end(),
      (error) => isLast() && Deferred.doneUnsafe(this.#ended, Effect.fail(error))
    )
    if (!is_first) return
    const stop = Effect.promise(() => this.#current!.stop())
    const fiber = Effect.runFork(Effect.onInterrupt(Deferred.await(this.#ended), () => stop))
    const done = doneOf(fiber)
    // A failure is for the test to look at, in `chat.bot.done`.
    done.catch(() => {})
    const own = { done, fiber: (): Fiber.Fiber<void, unknown> => fiber }
    const get = (_: Instance, key: PropertyKey): unknown => Reflect.get(key in own ? own : this.#current!, key)
    Deferred.doneUnsafe(this.instance, Effect.succeed(new Proxy({ ...instance }, { get })))
  }
}

const launches = new WeakMap<object, CaughtLaunch>()
/** There is one `host.launch`, so programs are loaded in turn. */
let queue: Promise<unknown> = Promise.resolve()

const findBot = (load: LoadProgram, late_wait: number): Promise<object> => {
  let cancel: () => void
  return new Promise<object>((resolve, reject) => {
    let caught: CaughtLaunch | undefined
    let module: unknown
    const remember = (): void => void (caught && Predicate.isObjectKeyword(module) && launches.set(module, caught))
    cancel = afterReal(LONGEST_LOAD, () => reject(new Error(STILL_LOADING)))
    host.launch = (launch) =>
      Effect.contextWith((services: Context.Context<never>) => {
        // The kit itself is starting this one, for some test.
        if (Context.get(services, Observer) !== undefined) return launch.start(launch.config)
        if (caught !== undefined) return Effect.fail(new Error(SECOND_BOT))
        resolve((caught = new CaughtLaunch(launch, services)))
        remember()
        return Deferred.await(caught.instance)
      })
    const loaded = (exports: unknown): void => {
      module = exports
      if (caught !== undefined) return remember()
      const known = Predicate.isObjectKeyword(module) ? launches.get(module) : undefined
      if (known !== undefined) return resolve(known.again())
      if (Predicate.hasProperty(module, "default") && Predicate.isObject(module.default)) return resolve(module.default)
      // A `main()` that nobody awaits may still be on its way to `run`.
      cancel()
      cancel = afterReal(late_wait, () => reject(new Error(NO_BOT)))
    }
    Promise.resolve().then(load).then(loaded, reject)
  }).finally(() => cancel())
}

/** Runs a program until it has a bot, and has `start` start that: a chain, a configuration or a `CaughtLaunch`. */
export const withProgram = <A>(
  load: LoadProgram,
  late_wait: number,
  start: (bot: object) => Promise<A>
): Promise<A> => {
  const started = queue.then(async () => {
    const outer = host.launch
    try {
      return await start(await findBot(load, late_wait))
    } finally {
      host.launch = outer
    }
  })
  queue = started.catch(() => {})
  return started
}
