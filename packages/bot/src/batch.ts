import type { Update } from "@telefect/api"
import { backoff, Check } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Work } from "./current-work.ts"
import type { WorkMeter } from "./meter.ts"
import { applyOnError, callErrorHook, logFailure, withinHandlerTimeout } from "./report.ts"
import type { BotResponse } from "./response.ts"
import { settle } from "./rules/eventually.ts"
import type { BatchHandler } from "./rules/rule.ts"
import { provideWith, type Runtime } from "./runtime.ts"

/** One poll's updates on their way through `on_batch`. */
export class Batch implements Work {
  readonly built: Array<BotResponse> = []
  inUserCode: boolean = true
  readonly waitsForEngine: boolean = false
  declare meter?: WorkMeter
  readonly #runtime: Runtime
  readonly #updates: ReadonlyArray<Update>

  constructor(runtime: Runtime, updates: ReadonlyArray<Update>) {
    this.#runtime = runtime
    this.#updates = updates
  }

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return wait
  }

  /**
   * Tells whether the updates are finished. Only `true` from the handler finishes them: a handler that throws may have
   * dealt with none of a hundred updates, so they are offered again, after a pause or after a restart.
   */
  run(): Effect.Effect<boolean> {
    const runtime = this.#runtime
    const first = this.#updates[0]!.update_id
    const subject = `on_batch failed on updates ${first} to ${this.#updates.at(-1)!.update_id}`
    return Effect.gen({ self: this }, function* () {
      for (let failures = 1; runtime.program.mode === "batch"; failures++) {
        this.meter?.began()
        const exit = yield* Effect.exit(this.#offer(runtime.program.on_batch))
        if (exit._tag === "Success") {
          this.meter?.decided(true)
          return exit.value
        }
        this.meter?.failed(Cause.squash(exit.cause))
        logFailure(runtime, subject, exit.cause)
        yield* callErrorHook(runtime, {
          stage: "handler",
          error: Cause.squash(exit.cause),
          update: undefined,
          ctx: undefined
        })
        applyOnError(runtime, subject, first, exit.cause)
        this.inUserCode = false
        if (yield* runtime.progress.until(() => runtime.stopping, yield* backoff(failures + 2))) break
        this.inUserCode = true
      }
      return false
    })
  }

  #offer(on_batch: BatchHandler<unknown>): Effect.Effect<boolean, unknown> {
    const runtime = this.#runtime
    const start = () => settle(on_batch([...this.#updates]), (effect) => provideWith(runtime.client, effect))
    return Effect.flatMap(withinHandlerTimeout(runtime, start), (verdict) => {
      if (typeof verdict !== "boolean") {
        const text = `on_batch must return true to confirm the updates or false to stop the bot, but it returned ${Check.show(verdict)}`
        return Effect.fail(new TypeError(text))
      }
      if (!verdict) {
        runtime.log.write("Info", "on_batch returned false. Stopping, with its updates unconfirmed.")
        runtime.halt()
      }
      return Effect.succeed(verdict)
    })
  }
}
