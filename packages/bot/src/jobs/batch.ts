import type { Update } from "@telefect/api"
import { backoff, Check } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Types from "effect/Types"
import type { Env } from "../env/env.ts"
import type { LiveProgram } from "../env/live-program.ts"
import type { Bypass } from "../inbox/intake.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { BatchHandler } from "../model/rule.ts"
import type { Work } from "../model/work.ts"

type Needs = Pick<Env, "user" | "life" | "progress" | "log" | "meter">

/** Batch mode, in which `on_batch` gets each poll's updates and the lanes get none. */
export const batchMode = (
  { user, life, progress, log, meter }: Needs,
  program: LiveProgram,
  dispatcher: Dispatcher
): Bypass => {
  let is_busy = false

  const offer = Effect.fnUntraced(function* (on_batch: BatchHandler<unknown>, updates: ReadonlyArray<Update>) {
    const verdict = yield* user.run(() => on_batch([...updates]))
    if (typeof verdict !== "boolean") {
      const text = `on_batch must return true to confirm the updates or false to stop the bot, but it returned ${Check.show(verdict)}`
      return yield* Effect.fail(new TypeError(text))
    }
    if (verdict) return true
    log.write("Info", "on_batch returned false. Stopping, with its updates unconfirmed.")
    life.halt()
    return false
  })

  /**
   * Tells whether the updates are finished. Only `true` from the handler finishes them: a handler that throws may have
   * dealt with none of a hundred updates, so they are offered again, after a pause or after a restart.
   */
  const run = Effect.fnUntraced(function* (work: Types.Mutable<Work>, updates: ReadonlyArray<Update>) {
    const first = updates[0]!.update_id
    const subject = `on_batch failed on updates ${first} to ${updates.at(-1)!.update_id}`
    for (let failures = 1; program.current.mode === "batch"; failures++) {
      work.meter?.began()
      const exit = yield* Effect.exit(offer(program.current.on_batch, updates))
      if (exit._tag === "Success") {
        work.meter?.decided(true)
        return exit.value
      }
      work.meter?.failed(Cause.squash(exit.cause))
      user.logFailure(subject, exit.cause)
      yield* user.report("handler", Cause.squash(exit.cause))
      user.applyOnError(subject, first, exit.cause)
      work.inUserCode = false
      if (yield* progress.until(() => life.stopping, yield* backoff(failures + 2))) break
      work.inUserCode = true
    }
    return false
  })

  return {
    isOn: () => program.current.mode === "batch",
    isBusy: () => is_busy,
    take: (updates, finish, again) => {
      const work: Work = { built: [], inUserCode: true, waitsForEngine: false, stepAside: (wait) => wait }
      const running = run(work, updates)
      is_busy = true
      dispatcher.start(work, meter?.around(work, undefined, running) ?? running, (confirmed) => {
        is_busy = false
        if (confirmed) for (const { update_id } of updates) finish(update_id)
        else if (!life.stopping) again()
      })
    }
  }
}
