import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { settle } from "../model/eventually.ts"
import type { AnyMiddleware } from "../model/middleware.ts"
import type { BotResponse } from "../model/response.ts"
import type { RuleInput } from "../model/rule.ts"
import type { TurnScope } from "./scope.ts"
import { Watched } from "./watched.ts"

type Responses = Array<BotResponse>
type Inner = () => Effect.Effect<Responses, unknown>

/** One call of `next`. */
interface Pass {
  exit: Exit.Exit<Responses, unknown> | undefined
  readonly fiber: Fiber.Fiber<Responses, unknown> | undefined
  /** Whether the middleware has had the chance to see a failure. */
  readonly isSeen: () => boolean
}

const ended = (exit: Pass["exit"]): Pass => ({ exit, fiber: undefined, isSeen: () => true })

const attemptUnsafe = (inner: Inner): Effect.Effect<Responses, unknown> => {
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
    const started = attemptUnsafe(this.#inner)
    if (Exit.isExit(started) && started._tag === "Success") {
      const exit = started as Exit.Success<Responses, unknown>
      this.latest = ended(exit)
      return Promise.resolve(exit.value)
    }
    const fiber = Effect.runForkWith(this.#context)(started)
    const pass: Pass = { exit: undefined, fiber, isSeen: () => promise.watched }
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

  effectUnsafe(): Effect.Effect<Responses, unknown> {
    return Effect.onExit(attemptUnsafe(this.#inner), (exit) => Effect.sync(() => void (this.latest = ended(exit))))
  }

  /** What a middleware that returned nothing comes to. A failure that it never saw is not swallowed. */
  passedOn(): Effect.Effect<Responses, unknown> {
    const pass = this.latest
    if (pass === undefined) return Effect.succeed([])
    if (pass.exit === undefined) return Fiber.join(pass.fiber!)
    return pass.exit._tag === "Failure" && pass.isSeen() ? Effect.succeed([]) : pass.exit
  }

  endUnsafe(): Effect.Effect<void> {
    this.#isOver = true
    return this.latest?.fiber === undefined ? Effect.void : Fiber.interrupt(this.latest.fiber)
  }
}

/** Runs `inner` inside a list of middleware, the first outermost. With none, it begins at once. */
export const throughUnsafe = (
  list: ReadonlyArray<AnyMiddleware<unknown>>,
  input: RuleInput<unknown>,
  scope: TurnScope,
  inner: Inner,
  from: number = 0
): Effect.Effect<Responses, unknown> => {
  const middleware = list[from]
  if (middleware === undefined) return inner()
  return Effect.withFiber((fiber) => {
    const onward = new Onward(fiber.context, () => throughUnsafe(list, input, scope, inner, from + 1))
    const hand = (value: unknown): unknown => (scope.handed ??= new Map()).set(middleware, value)
    const next = (value: unknown): Promise<Responses> => {
      hand(value)
      return onward.promise()
    }
    const effect = (value: unknown): Effect.Effect<Responses, unknown> =>
      Effect.suspend(() => {
        hand(value)
        return onward.effectUnsafe()
      })
    const result = Effect.suspend(() => settle(middleware(input, Object.assign(next, { effect })), scope.provide))
    return Effect.onExit(
      Effect.flatMap(result, (given) => (given === undefined ? onward.passedOn() : scope.collectUnsafe(given))),
      () => onward.endUnsafe()
    )
  })
}
