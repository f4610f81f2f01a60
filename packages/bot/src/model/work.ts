import type { AsyncLocalStorage } from "node:async_hooks"
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import type { BotResponse } from "./response.ts"

/** Measures one turn or batch. */
export interface WorkMeter {
  /** The bot's context inside this work's span, for the calls that a Promise handler makes. */
  readonly context: Context.Context<never>
  /** Its handlers have begun. */
  began(): void
  matched(rule: string): void
  /** They have ended without failing. */
  decided(is_matched: boolean): void
  failed(error: unknown, is_cancelled?: boolean): void
}

/** A turn or a batch that is under way. */
export interface Work {
  /** The responses built for it, to spot one that is never returned. */
  readonly built: Array<BotResponse>
  /** Whether a handler or a hook is running, as opposed to the runner itself. */
  readonly inUserCode: boolean
  /** Whether that code is waiting for a call of its own or for a session, or for a slot after either. */
  readonly waitsForEngine: boolean
  /** Set by the dispatcher once it runs. */
  fiber?: Fiber.Fiber<unknown> | undefined
  /** Set before it runs, if the bot has `telemetry`. */
  meter?: WorkMeter | undefined
  /** Runs a wait of that code without holding a slot. */
  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E>
}

// Looked up, not imported, so that bundles for browsers need no stand-in.
const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks")
const storage: AsyncLocalStorage<Work> | undefined = hooks && new hooks.AsyncLocalStorage()
let synchronous: Work | undefined

/** The work that the calling code belongs to. Without async context (browsers), it is known until the first await. */
export const currentWork = (): Work | undefined => (storage === undefined ? synchronous : storage.getStore())

/** Runs `start`, and all that follows from it, as part of `work`. */
export const asPartOf = <A>(work: Work, start: () => A): A => {
  if (storage !== undefined) return storage.run(work, start)
  const outer = synchronous
  synchronous = work
  try {
    return start()
  } finally {
    synchronous = outer
  }
}
