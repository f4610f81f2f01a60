import type { Update } from "@telefect/api"
import { Check } from "@telefect/client"
import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { scrub } from "../env/scrub.ts"
import { provideWith } from "../env/user-code.ts"
import type { Inbox } from "../inbox/inbox.ts"
import { BotError } from "../model/bot-error.ts"
import type { SourceOptions } from "./options.ts"
import { readerOf } from "./reader.ts"
import type { Source, SourceParts } from "./source.ts"
import { AN_UPDATE, isUpdate } from "./update-shape.ts"

/** How long a stop waits for the last acknowledgements, and then for the source to close. */
const AT_STOP = 750
/** The inbox does not announce that a lane in the store has run out. */
const LOOK_AGAIN = 100

/** The source that reads the user's own iterable or Stream. */
export const customSource = (parts: SourceParts, options: SourceOptions, inbox: Pick<Inbox, "isIdle">): Source => {
  const { env, client, intake } = parts
  const { progress, life, log, user } = env
  let reader: Fiber.Fiber<unknown, unknown> | undefined
  /** Updates that were read, and are not yet acknowledged. */
  let pending = 0
  let acknowledging = 0

  const failure = (cause: Cause.Cause<unknown>): BotError => {
    const scrubbed = scrub(env.redact, cause)
    const message = `The bot stopped because its source failed: ${scrubbed.message}. To ride out such failures, retry inside the source.`
    return new BotError({ reason: { _tag: "SourceFailed" }, message, cause: scrubbed.error })
  }

  const pass = Effect.fnUntraced(function* (update: Update) {
    const { acknowledge } = options
    if (!(yield* intake.take(update)) || acknowledge === undefined) return
    acknowledging++
    const exit = yield* Effect.exit(user.run(() => acknowledge(update)))
    acknowledging--
    if (exit._tag === "Success") return
    const { message, error } = scrub(env.redact, exit.cause)
    const text = `Update ${update.update_id} could not be acknowledged: ${message}. If it comes again, it is not handled twice.`
    log.warnSparingly("acknowledge", text)
    yield* user.report("source", error, update)
  })

  /** Hands one item over, and waits until there is room for the next. */
  const receive = Effect.fnUntraced(function* (item: unknown) {
    if (!isUpdate(item)) {
      // Not acknowledged: a source that gives JSON text by mistake would lose everything.
      const text = `Skipped ${Check.show(item)} from the source, which must give ${AN_UPDATE}.`
      log.warnSparingly("not an update", text)
      return yield* user.report("update", new Error(text))
    }
    pending++
    const passed = Effect.catchCause(pass(item), (cause) => Effect.sync(() => life.halt(failure(cause))))
    // The inbox queues a row just after telling that it is saved.
    env.fork(Effect.andThen(passed, Effect.yieldNow)).addObserver(() => {
      pending--
      progress.notify()
    })
    yield* progress.until(() => pending < options.max_pending && !life.stopping)
  })

  const run = Effect.gen(function* () {
    const reading = Effect.suspend(() => readerOf(options.updates)!(receive))
    const exit = yield* Fiber.await((reader = env.fork(provideWith(client, reading))))
    if (exit._tag === "Failure") return yield* failure(exit.cause)
    // A stop would give up on slow handlers, and leave what is in a store for a run that may never come.
    while (!(yield* progress.until(() => pending === 0 && intake.isIdle && inbox.isIdle, LOOK_AGAIN)));
    log.write("Info", "Stopping, since the source has ended.")
  })

  // Closed last of all, since acknowledging may need its connection.
  const open = Effect.addFinalizer(() => {
    reader?.interruptUnsafe()
    return reader === undefined ? Effect.void : env.timer.within(AT_STOP, Fiber.await(reader), () => Effect.void)
  })
  const acknowledged = progress.until(() => acknowledging === 0, AT_STOP)
  // The turn that ended last has yet to begin its acknowledgement.
  return { open, run, confirm: Effect.asVoid(Effect.andThen(Effect.yieldNow, acknowledged)) }
}
