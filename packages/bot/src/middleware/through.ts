import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type { BotResponse } from "../response.ts"
import { type Provide, settle } from "../rules/eventually.ts"
import type { RuleInput } from "../rules/rule.ts"
import { Watched } from "../watched.ts"
import type { AnyMiddleware } from "./middleware.ts"

type Responses = Array<BotResponse>
type Inner = () => Effect.Effect<Responses, unknown>

/** What middleware needs from its turn. */
export interface MiddlewareHost {
  readonly provide: Provide
  /** Keeps what a middleware hands down. */
  hand(middleware: object, value: unknown): void
  /** Reads what user code returned as a list of responses. */
  collect(result: unknown): Effect.Effect<Responses, unknown>
}

/** One call of `next`. */
class Pass {
  // A class for the same reason as a roster's entry.
  exit: Exit.Exit<Responses, unknown> | undefined
  readonly fiber: Fiber.Fiber<Responses, unknown> | undefined
  /** Whether the middleware has had the chance to see a failure. */
  readonly isSeen: () => boolean

  constructor(exit: Pass["exit"], fiber: Pass["fiber"], isSeen: () => boolean) {
    this.exit = exit
    this.fiber = fiber
    this.isSeen = isSeen
  }
}

const attempt = (inner: Inner): Effect.Effect<Responses, unknown> => {
  try {
    return inner()
  } catch (error) {
    return Effect.fail(error)
  }
}

/** The two forms of `next`, which remember their latest call. */
class Onward {
  latest: Pass | undefined
  readonly #context: Context.Context<never>
  readonly #inner: Inner
  #isOver = false

  constructor(context: Context.Context<never>, inner: Inner) {
    this.#context = context
    this.#inner = inner
  }

  promise(): Promise<Responses> {
    if (this.#isOver)
      return Promise.reject(new Error("next() was called after its middleware had returned. Await it first."))
    const started = attempt(this.#inner)
    if (Exit.isExit(started) && started._tag === "Success") {
      const exit = started as Exit.Success<Responses, unknown>
      this.latest = new Pass(exit, undefined, () => true)
      return Promise.resolve(exit.value)
    }
    const fiber = Effect.runForkWith(this.#context)(started)
    const pass: Pass = new Pass(undefined, fiber, () => promise.watched)
    const promise = Watched.of(
      new Promise<Responses>((resolve, reject) =>
        fiber.addObserver((exit) => {
          pass.exit = exit
          if (exit._tag === "Success") resolve(exit.value)
          else reject(Cause.squash(exit.cause))
        })
      )
    )
    this.latest = pass
    return promise
  }

  effect(): Effect.Effect<Responses, unknown> {
    return Effect.onExit(attempt(this.#inner), (exit) =>
      Effect.sync(() => void (this.latest = new Pass(exit, undefined, () => true)))
    )
  }

  /** What a middleware that returned nothing comes to. A failure that it never saw is not swallowed. */
  passedOn(): Effect.Effect<Responses, unknown> {
    const pass = this.latest
    if (pass === undefined) return Effect.succeed([])
    if (pass.exit === undefined) return Fiber.join(pass.fiber!)
    return pass.exit._tag === "Failure" && pass.isSeen() ? Effect.succeed([]) : pass.exit
  }

  end(): Effect.Effect<void> {
    this.#isOver = true
    return this.latest?.fiber === undefined ? Effect.void : Fiber.interrupt(this.latest.fiber)
  }
}

/** Runs `inner` inside a list of middleware, the first outermost. */
export const through = (
  list: ReadonlyArray<AnyMiddleware<unknown>>,
  input: RuleInput<unknown>,
  host: MiddlewareHost,
  inner: Inner,
  from: number = 0
): Effect.Effect<Responses, unknown> => {
  const middleware = list[from]
  if (middleware === undefined) return inner()
  return Effect.withFiber((fiber) => {
    const onward = new Onward(fiber.context, () => through(list, input, host, inner, from + 1))
    const next = (value: unknown): Promise<Responses> => {
      host.hand(middleware, value)
      return onward.promise()
    }
    // V8 allocates a function that is written as `next.effect = …` in the old generation, where it outlives its turn.
    const effect = (value: unknown): Effect.Effect<Responses, unknown> =>
      Effect.suspend(() => {
        host.hand(middleware, value)
        return onward.effect()
      })
    const result = Effect.suspend(() => settle(middleware(input, Object.assign(next, { effect })), host.provide))
    return Effect.onExit(
      Effect.flatMap(result, (given) => (given === undefined ? onward.passedOn() : host.collect(given))),
      () => onward.end()
    )
  })
}
