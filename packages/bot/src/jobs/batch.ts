import type { Update } from "@telefect/api"
import { backoff, Check } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { LiveProgram } from "../env/live-program.ts"
import type { Bypass } from "../inbox/intake.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { BotResponse } from "../model/response.ts"
import type { BatchHandler } from "../model/rule.ts"
import type { Work, WorkMeter } from "../model/work.ts"
import type { Finish } from "../turn/job.ts"

type Needs = Pick<Env, "user" | "life" | "progress" | "log" | "meter">

/** One poll's updates on their way through `on_batch`. */
class Batch implements Work {
  readonly built: Array<BotResponse> = []
  inUserCode: boolean = true
  readonly waitsForEngine: boolean = false
  declare meter?: WorkMeter

  stepAside<A, E>(wait: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return wait
  }
}

/** Batch mode, in which `on_batch` gets each poll's updates and the lanes get none. */
export class BatchMode implements Bypass {
  isBusy: boolean = false
  readonly #env: Needs
  readonly #program: LiveProgram
  readonly #dispatcher: Dispatcher

  constructor(env: Needs, program: LiveProgram, dispatcher: Dispatcher) {
    this.#env = env
    this.#program = program
    this.#dispatcher = dispatcher
  }

  get isOn(): boolean {
    return this.#program.current.mode === "batch"
  }

  take(updates: ReadonlyArray<Update>, finish: Finish, again: () => void): void {
    const batch = new Batch()
    const run = this.#run(batch, updates)
    this.isBusy = true
    this.#dispatcher.start(batch, this.#env.meter?.around(batch, undefined, run) ?? run, (confirmed) => {
      this.isBusy = false
      if (confirmed) for (const { update_id } of updates) finish(update_id)
      else if (!this.#env.life.stopping) again()
    })
  }

  /**
   * Tells whether the updates are finished. Only `true` from the handler finishes them: a handler that throws may have
   * dealt with none of a hundred updates, so they are offered again, after a pause or after a restart.
   */
  #run(batch: Batch, updates: ReadonlyArray<Update>): Effect.Effect<boolean> {
    const { user, life, progress } = this.#env
    const program = this.#program
    const first = updates[0]!.update_id
    const subject = `on_batch failed on updates ${first} to ${updates.at(-1)!.update_id}`
    return Effect.gen({ self: this }, function* () {
      for (let failures = 1; program.current.mode === "batch"; failures++) {
        batch.meter?.began()
        const exit = yield* Effect.exit(this.#offer(program.current.on_batch, updates))
        if (exit._tag === "Success") {
          batch.meter?.decided(true)
          return exit.value
        }
        batch.meter?.failed(Cause.squash(exit.cause))
        user.logFailure(subject, exit.cause)
        yield* user.report("handler", Cause.squash(exit.cause))
        user.applyOnError(subject, first, exit.cause)
        batch.inUserCode = false
        if (yield* progress.until(() => life.stopping, yield* backoff(failures + 2))) break
        batch.inUserCode = true
      }
      return false
    })
  }

  #offer(on_batch: BatchHandler<unknown>, updates: ReadonlyArray<Update>): Effect.Effect<boolean, unknown> {
    const { user, life, log } = this.#env
    const answer = user.run(() => on_batch([...updates]))
    return Effect.flatMap(answer, (verdict) => {
      if (typeof verdict !== "boolean") {
        const text = `on_batch must return true to confirm the updates or false to stop the bot, but it returned ${Check.show(verdict)}`
        return Effect.fail(new TypeError(text))
      }
      if (!verdict) {
        log.write("Info", "on_batch returned false. Stopping, with its updates unconfirmed.")
        life.halt()
      }
      return Effect.succeed(verdict)
    })
  }
}
