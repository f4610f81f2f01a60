import type { Update } from "@telefect/api"
import type { CallOptions, Params } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { ONCE, unreadable } from "./introduction.ts"
import type { PollSettings } from "./options.ts"
import type { Source, SourceHealth, SourceParts } from "./source.ts"
import { Window, WINDOW_SIZE } from "./window.ts"

/** Repeating an offset any sooner makes Telegram give one update only. */
const SAME_OFFSET_PAUSE = 500
/** Nothing new can be seen through a full window, so it is looked at less often. */
const FULL_WINDOW_PAUSE = 5000
/** Turns that began together end together. Waiting for the rest saves downloading them again. */
const STRAGGLER_PAUSE = 25
/** After a quiet week ids start again at random, and an old offset could then confirm updates unseen. */
const FORGET_OFFSET_AFTER = 86_400_000

/** On top of `poll_timeout`: enough for a poll that stalled and for the one after it to have returned. */
const HEALTH_MARGIN = 10_000

const AT_STOP: CallOptions = { retry: { attempts: 2, max_flood_wait: 0 }, timeout: 1500 }

const UNCONFIRMED = "The last updates could not be confirmed, and may come again after a restart"
const HELD_UP = `One unfinished update is holding up every chat: Telegram shows only ${WINDOW_SIZE} updates from the oldest unconfirmed one on, and without a store that is all the bot can see. Give it one, as in store: sqliteStore("bot.db").`

/** The source that long-polls Telegram. With `confirms_first`, an update is confirmed before it is handled. */
export const pollSource = (parts: SourceParts, settings: PollSettings, confirms_first: boolean): Source => {
  const { env, client, program, intake, errors } = parts
  const { timer, progress, life, log } = env
  const window = new Window()
  /** With `confirms_first`: updates that wait for their confirmation to be certain. */
  let received: Array<Update> = []
  let sent_offset = 0
  let confirmed_offset = 0
  /** When the last poll succeeded, or else when the bot started. */
  let last_poll_at = timer.now()
  let last_update_at = 0
  let empty_polls = 0

  const getUpdates = Effect.fnUntraced(function* (params: Params & { readonly offset: number }, options: CallOptions) {
    sent_offset = params.offset
    const result = yield* client.executeUntyped("get_updates", params, options)
    if (!Array.isArray(result)) return yield* unreadable("get_updates", "a list of updates")
    confirmed_offset = params.offset
    return result as Array<unknown>
  })

  /** Hands over what still waits for its confirmation. At a stop, the final one covers it. */
  const flush = (): void => {
    if (received.length > 0) intake.accept(received.splice(0), () => {})
  }

  const finish = (update_id: number): void => {
    window.finish(update_id)
    if (window.unfinished === 0) progress.notify()
  }

  /** Hands over the updates that are new, and gives their number. */
  const receive = (result: ReadonlyArray<unknown>): number => {
    const fresh: Array<Update> = []
    for (const update of result) {
      if (!Predicate.isObject(update) || !Number.isSafeInteger(update.update_id)) {
        log.warnSparingly("no update_id", "Skipped something in a poll's answer that has no update_id.")
      } else if (!window.has(update.update_id as number)) {
        window.add(update.update_id as number)
        fresh.push(update as unknown as Update)
      }
    }
    if (confirms_first) for (const { update_id } of (received = fresh)) window.finish(update_id)
    else if (fresh.length > 0) intake.accept(fresh, finish)
    return fresh.length
  }

  const count = (updates: number): void => {
    if (updates === 0) intake.forgetSeen()
    // What waits in a store is not done with, although Telegram has no more of it.
    if (updates > 0 || (intake.isDurable && !intake.isIdle)) {
      empty_polls = 0
      last_update_at = timer.now()
    } else if (++empty_polls >= settings.max_empty_responses) {
      log.write("Info", `Stopping after ${empty_polls} empty polls in a row, the poll.max_empty_responses.`)
      life.halt()
    } else if (timer.now() - last_update_at > FORGET_OFFSET_AFTER) window.reset()
  }

  /** While an update is unconfirmed every poll returns at once, so the pace is ours to set. */
  const awaitProgress = Effect.fnUntraced(function* (is_full: boolean) {
    if (yield* progress.until(() => window.canAdvance, is_full ? FULL_WINDOW_PAUSE : SAME_OFFSET_PAUSE)) {
      yield* progress.until(() => window.unfinished === 0, STRAGGLER_PAUSE)
    } else if (is_full && !intake.isDurable) log.warnOnce("window", HELD_UP)
  })

  /** One poll, the hand-over of what it brought, and the wait until the next is worth making. */
  const cycle = Effect.gen(function* () {
    yield* progress.until(() => intake.hasRoom)
    window.advance()
    const allowed_updates = program.allowedUpdates()
    const is_confirmation = received.length > 0
    const limit = Math.min(WINDOW_SIZE, window.held + settings.batch_size)
    const timeout = is_confirmation ? 0 : settings.poll_timeout
    const began = timer.now()
    const result = yield* Effect.raceFirst(
      getUpdates({ offset: window.offset, limit, timeout, allowed_updates }, ONCE),
      // The kinds of update that a waiting poll filters out are lost for good.
      Effect.as(program.untilAllowedDiffer(allowed_updates), undefined)
    )
    if (result === undefined) return
    last_poll_at = timer.now()
    errors.cleared("poll")
    flush()
    // A reload has made the intake serial, so they are left with Telegram until the turns before them are over.
    if (intake.isSerial && window.unfinished > 0) return
    const fresh = receive(result)
    if (result.length === 0 && is_confirmation) return
    count(result.length)
    if (window.held > 0) return yield* awaitProgress(fresh === 0 && result.length >= WINDOW_SIZE)
    // A server that never waits, or that keeps giving what cannot be confirmed, must not cause a hot loop.
    if (result.length > 0 || last_poll_at - began < SAME_OFFSET_PAUSE) yield* Effect.sleep(SAME_OFFSET_PAUSE)
  }).pipe(Effect.catch((error) => Effect.flatMap(errors.pauseAfter(error), Effect.sleep)))

  /** Tells Telegram what has been finished since the last poll. */
  const confirm = Effect.gen(function* () {
    window.advance()
    const { offset } = window
    // 0 confirms nothing, and the -1 that would go before it deletes every update but the newest.
    if (offset === 0 || offset === confirmed_offset) return
    // A poll that was cut off may or may not have arrived. Telegram holds a repeated offset for three seconds, so
    // another one goes in between.
    if (offset === sent_offset) yield* getUpdates({ offset: offset - 1, limit: 1, timeout: 0 }, AT_STOP)
    yield* getUpdates({ offset, limit: 1, timeout: 0 }, AT_STOP)
  }).pipe(Effect.catch(({ message }) => Effect.sync(() => log.write("Warn", `${UNCONFIRMED}: ${message}`))))

  const health = (): SourceHealth => {
    const ms_since_last_poll = Math.round(timer.now() - last_poll_at)
    return { is_working: ms_since_last_poll <= settings.poll_timeout * 2000 + HEALTH_MARGIN, ms_since_last_poll }
  }
  const run = Effect.whileLoop({ while: () => !life.stopping, body: () => cycle, step: () => {} })
  return { run, flush, confirm, health }
}
