import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import * as Scope from "effect/Scope"
import type { BotError } from "../model/bot-error.ts"
import type { Progress } from "./progress.ts"

/** Where a bot is between its start and its stop. */
export class Lifetime {
  /** Opens once the bot is known and has taken up what an earlier run left. */
  readonly ready: Latch.Latch = Latch.makeUnsafe()
  /** Opens once the bot has stopped. */
  readonly stopped: Latch.Latch = Latch.makeUnsafe()
  /** Whether it was asked to stop, whatever failed before or after. Only `halt` sets this and the next. */
  wasToldToStop: boolean = false
  /** The first reason for which the bot could not go on. */
  failure: BotError | undefined
  readonly #background = Scope.makeUnsafe("parallel")
  readonly #context: Context.Context<never>
  readonly #progress: Progress

  constructor(context: Context.Context<never>, progress: Progress) {
    this.#context = context
    this.#progress = progress
  }

  /** Whether the bot is to stop. */
  get stopping(): boolean {
    return this.wasToldToStop || this.failure !== undefined
  }

  /** Asks the bot to drain and stop, as a failure if one is given. */
  halt(failure?: BotError): void {
    this.failure ??= failure
    this.wasToldToStop ||= failure === undefined
    this.#progress.notify()
  }

  /** Marks the bot as stopped, and interrupts what runs in its background. */
  end(): Effect.Effect<void> {
    const interrupt = Effect.suspend(() => Scope.close(this.#background, Exit.void))
    return Effect.asVoid(Effect.andThen(this.stopped.open, Effect.forkDetach(interrupt)))
  }

  /** Runs an Effect beside the turns, until it ends or the bot has stopped. */
  background(effect: Effect.Effect<void>): Fiber.Fiber<void> {
    return Fiber.runIn(Effect.runForkWith(this.#context)(effect), this.#background)
  }

  /** Runs an Effect once the bot is ready. If the bot stops first, or meanwhile, `orElse` takes its place. */
  whileUp<A, E, B, E2>(effect: Effect.Effect<A, E>, orElse: () => Effect.Effect<B, E2>): Effect.Effect<A | B, E | E2> {
    return Effect.raceFirst(Effect.flatMap(this.stopped.await, orElse), Effect.andThen(this.ready.await, effect))
  }

  /** Runs an Effect for a caller outside the bot. */
  serve<A>(effect: Effect.Effect<A, unknown>): Promise<A> {
    const gone = () => Effect.fail(new Error("The bot has stopped. Use it before stop(), or start it again."))
    return Effect.runPromiseWith(this.#context)(this.whileUp(effect, gone))
  }
}
