import * as Cause from "effect/Cause"
import type * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"

/** Whether a bot's fiber was stopped, as opposed to having failed. */
export const isCleanEnd = (exit: Exit.Exit<void, unknown>): boolean =>
  exit._tag === "Success" || Cause.hasInterruptsOnly(exit.cause)

/** A running bot's `done`. Nothing here listens to it, so a failure that the caller ignores is an unhandled rejection. */
export const doneOf = (fiber: Fiber.Fiber<void, unknown>): Promise<void> =>
  new Promise((resolve, reject) =>
    fiber.addObserver((exit) =>
      exit._tag === "Failure" && !isCleanEnd(exit) ? reject(Cause.squash(exit.cause)) : resolve()
    )
  )
