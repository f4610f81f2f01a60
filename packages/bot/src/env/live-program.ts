import type { UpdateKind } from "@telefect/api"
import type * as Effect from "effect/Effect"
import type { Program, Rulebook } from "../model/program.ts"
import type { Progress } from "./progress.ts"

/** The program that a bot runs at present. Turns that have begun keep the rules they began with. */
export class LiveProgram {
  /** Only `load` sets this and the next. */
  current: Program
  /** The latest rules. They outlive a switch to batch mode, for the updates that were already queued. */
  rules: Rulebook = { kinds: new Map(), admits: undefined, middleware: [], commands: [], modules: new Map() }
  readonly #progress: Progress
  readonly #allowed_updates: ReadonlyArray<UpdateKind> | undefined

  constructor(progress: Progress, first: Program, allowed_updates: ReadonlyArray<UpdateKind> | undefined) {
    this.#progress = progress
    this.#allowed_updates = allowed_updates
    this.current = first
    this.load(first)
  }

  load(program: Program): void {
    this.current = program
    if (program.mode === "single") this.rules = program.rules
    this.#progress.notify()
  }

  /** Telegram remembers the last list that anyone sent, so one is always sent. An empty one means its usual set. */
  allowedUpdates(): ReadonlyArray<UpdateKind> {
    const kinds = this.current.mode === "single" ? [...this.rules.kinds.keys()] : []
    return this.#allowed_updates ?? kinds.filter((kind) => kind !== "event").toSorted()
  }

  /** Waits until a reload wants other kinds of update than these. */
  untilAllowedDiffer(allowed: ReadonlyArray<UpdateKind>): Effect.Effect<unknown> {
    // The condition is looked at after every turn, so the kinds are worked out only once for each reload.
    let seen: Program | undefined
    return this.#progress.until(() => {
      if (seen === this.current) return false
      seen = this.current
      return this.allowedUpdates().join() !== allowed.join()
    })
  }
}
