import { openClient, type Redact, redactor, TgBotClient, Timer } from "@telefect/client"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import * as Redacted from "effect/Redacted"
import type { BotError } from "./bot-error.ts"
import type { Me } from "./ctx.ts"
import { Log } from "./log.ts"
import type { Meter } from "./meter.ts"
import { Observer } from "./observer.ts"
import type { Peers } from "./peers.ts"
import type { Program } from "./program.ts"
import { Progress } from "./progress.ts"
import type { Provide } from "./rules/eventually.ts"
import { readRulebook, type Rulebook } from "./rules/rulebook.ts"
import { unreachableRules } from "./rules/unreachable.ts"
import type { Settings } from "./settings.ts"
import type { Storage } from "./store/storage.ts"

// About seven minutes. It ends a call that keeps failing while others succeed, which would otherwise block its lane.
const ATTEMPTS = 40

/** What the stages of one running bot share. Nothing in it is shared with another bot. */
export class Runtime {
  readonly settings: Settings
  readonly bot_id: number
  /** The user's services, clock and logger. */
  readonly context: Context.Context<never>
  readonly fork: <A, E>(effect: Effect.Effect<A, E>) => Fiber.Fiber<A, E>
  readonly clock: Clock.Clock
  readonly timer: Timer
  readonly progress: Progress
  readonly redact: Redact
  readonly log: Log
  readonly observer: Observer | undefined
  readonly meter: Meter | undefined
  readonly peers: Peers | undefined
  readonly client: TgBotClient
  /** Holds a chat's calls back, as a 429 does. */
  readonly holdChat: (chat: string, millis: number) => void
  readonly closeClient: Effect.Effect<void>
  /** Known before any update is read. */
  me: Me | undefined
  /** Set before the bot starts. */
  storage!: Storage
  /** How many calls its turns have made for their responses, so that a broadcast can leave room for them. */
  deliveries: number = 0
  /** Opens once the bot is known and has taken up what an earlier run left. */
  readonly ready: Latch.Latch = Latch.makeUnsafe()
  /** Opens once the bot has stopped. */
  readonly stopped: Latch.Latch = Latch.makeUnsafe()
  /** Set once the bot is to stop. */
  stopping: boolean = false
  /** Whether it was asked to stop, whatever failed before or after. */
  wasToldToStop: boolean = false
  /** The first reason for which the bot could not go on. */
  failure: BotError | undefined
  #program: Program
  #rules: Rulebook = readRulebook({})

  /** Throws a `ConfigError` if the client's settings do not fit together. */
  constructor(settings: Settings, program: Program, context: Context.Context<never>, peers?: Peers, meter?: Meter) {
    this.meter = meter
    this.peers = peers
    this.settings = settings
    this.bot_id = Number.parseInt(Redacted.value(settings.bot_token))
    this.context = context
    this.fork = Effect.runForkWith(context)
    this.observer = Context.get(context, Observer)
    this.clock = Context.get(context, Clock.Clock)
    this.timer = new Timer(context)
    this.progress = new Progress(this.timer)
    this.redact = redactor(settings.bot_token)
    this.log = new Log(meter?.logContext ?? context, this.redact, this.timer)
    const { client, close, hold } = openClient(settings, context, {
      attempts: ATTEMPTS,
      onHold: (chat, millis) => peers?.flooded(chat, millis),
      onFailure: (error) => meter?.attemptFailed(error),
      onRetry: (error, millis) =>
        Effect.sync(() => {
          meter?.retried(error)
          this.log.warnSparingly(`retry ${error.reason._tag}`, `${error.message} Trying again in ${millis / 1000} s.`)
        })
    })
    this.client = meter?.client(client) ?? client
    this.closeClient = close
    this.holdChat = hold
    this.#program = program
    this.load(program)
  }

  get program(): Program {
    return this.#program
  }

  /** The latest rules. They outlive a switch to batch mode, for the updates that were already queued. */
  get rules(): Rulebook {
    return this.#rules
  }

  /** Swaps the program. Turns that have begun keep the rules they began with. */
  load(program: Program): void {
    this.#program = program
    if (program.mode === "single") {
      this.#rules = program.rules
      for (const text of unreachableRules(program.rules, this.settings.poll.allowed_updates))
        this.log.warnOnce(text, text)
    }
    this.progress.notify()
  }

  /** Waits for something of the engine's that only the real world can bring. */
  outside<A>(promise: PromiseLike<A>): Effect.Effect<A, unknown> {
    this.observer?.waitsFor(promise)
    return Effect.callback((resume) => {
      promise.then(
        (value) => resume(Effect.succeed(value)),
        (error) => resume(Effect.fail(error))
      )
    })
  }

  /** Runs an Effect once the bot is ready. If the bot stops first, or meanwhile, `orElse` takes its place. */
  whileUp<A, E, B, E2>(effect: Effect.Effect<A, E>, orElse: () => Effect.Effect<B, E2>): Effect.Effect<A | B, E | E2> {
    return Effect.raceFirst(Effect.flatMap(this.stopped.await, orElse), Effect.andThen(this.ready.await, effect))
  }

  /** Runs an Effect beside the turns, until it ends or the bot has stopped. */
  background(effect: Effect.Effect<void>): void {
    this.fork(Effect.raceFirst(this.stopped.await, effect))
  }

  /** Runs an Effect for a caller outside the bot. */
  serve<A>(effect: Effect.Effect<A, unknown>): Promise<A> {
    const gone = () => Effect.fail(new Error("The bot has stopped. Use it before stop(), or start it again."))
    return Effect.runPromiseWith(this.context)(this.whileUp(effect, gone))
  }

  /** Asks the bot to drain and stop, as a failure if one is given. */
  halt(failure?: BotError): void {
    this.failure ??= failure
    this.wasToldToStop ||= failure === undefined
    this.stopping = true
    this.progress.notify()
  }
}

/** Gives a user's Effect a client and a scope. Its other services are in the bot's context, as its type demands. */
export const provideWith = (client: TgBotClient, effect: Parameters<Provide>[0]): ReturnType<Provide> =>
  Effect.scoped(Effect.provideService(effect, TgBotClient, client)) as ReturnType<Provide>
