import * as Cause from "effect/Cause"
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
  /** Its outcome, or else the fiber that is still working that out. */
  readonly result: Exit.Exit<Responses, unknown> | Fiber.Fiber<Responses, unknown>
  /** What the middleware was given for it, if a failure could go unseen there. */
  readonly promise?: Watched<Responses>
}

const attemptUnsafe = (inner: Inner): Effect.Effect<Responses, unknown> => {
  try {
    return inner()
  } catch (error) {
    return Effect.fail(error)
  }
}

const promiseOf = <A>(fiber: Fiber.Fiber<A, unknown>): Promise<A> =>
  new Promise((resolve, reject) =>
    fiber.addObserver((exit) => (exit._tag === "Success" ? resolve(exit.value) : reject(Cause.squash(exit.cause))))
  )

/** What a middleware that returned nothing comes to. A failure that it never saw is not swallowed. */
const passedOn = (pass: Pass | undefined): Effect.Effect<Responses, unknown> => {
  if (pass === undefined) return Effect.succeed([])
  const exit = Fiber.isFiber(pass.result) ? pass.result.pollUnsafe() : pass.result
  if (exit === undefined) return Fiber.join(pass.result as Fiber.Fiber<Responses, unknown>)
  return exit._tag === "Failure" && pass.promise?.watched !== false ? Effect.succeed([]) : exit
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
  return Effect.withFiber(({ context }) => {
    let latest: Pass | undefined
    let is_over = false
    const onwardUnsafe = (value: unknown): Effect.Effect<Responses, unknown> => {
      ;(scope.handed ??= new Map()).set(middleware, value)
      return attemptUnsafe(() => throughUnsafe(list, input, scope, inner, from + 1))
    }
    const next = (value: unknown): Promise<Responses> => {
      if (is_over)
        return Promise.reject(new Error("next() was called after its middleware had returned. Await it first."))
      const started = onwardUnsafe(value)
      if (Exit.isExit(started) && started._tag === "Success") {
        latest = { result: started as Exit.Exit<Responses> }
        return Promise.resolve(started.value as Responses)
      }
      const result = Effect.runForkWith(context)(started)
      const promise = Watched.of(promiseOf(result))
      latest = { result, promise }
      return promise
    }
    const effect = (value: unknown): Effect.Effect<Responses, unknown> =>
      Effect.suspend(() => Effect.onExitPrimitive(onwardUnsafe(value), (result) => void (latest = { result })))
    const given = Effect.suspend(() => settle(middleware(input, Object.assign(next, { effect })), scope.provide))
    const responses = Effect.flatMap(given, (own) => (own === undefined ? passedOn(latest) : scope.collectUnsafe(own)))
    return Effect.onExit(responses, () => {
      is_over = true
      return Fiber.isFiber(latest?.result) ? Fiber.interrupt(latest.result) : Effect.void
    })
  })
}
