import type { Update } from "@telefect/api"
import type { CallOptions, Params, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { BotError } from "../bot-error.ts"
import type { Dispatcher } from "../dispatcher.ts"
import type { Intake } from "../intake.ts"
import { allowedUpdates } from "../program.ts"
import type { Runtime } from "../runtime.ts"
import { ONCE, unreadable } from "./introduce.ts"
import type { Source } from "./source.ts"
import type { Trouble } from "./trouble.ts"
import { Window, WINDOW_SIZE } from "./window.ts"

/** Repeating an offset any sooner makes Telegram give one update only. */
const SAME_OFFSET_PAUSE = 500
/** Nothing new can be seen through a full window, so it is looked at less often. */
const FULL_WINDOW_PAUSE = 5000
/** Turns that began together end together. Waiting for the rest saves downloading them again. */
const STRAGGLER_PAUSE = 25
/** After a quiet week ids start again at random, and an old offset could then confirm updates unseen. */
const FORGET_OFFSET_AFTER = 86_400_000
/** With at-most-once delivery, polling pauses while this many updates wait in memory. */
const MAX_BACKLOG = 10_000

/** On top of `poll_timeout`: enough for a poll that stalled and for the one after it to have returned. */
const HEALTH_MARGIN = 10_000

const AT_STOP: CallOptions = { retry: { attempts: 2, max_flood_wait: 0 }, timeout: 1500 }

/** The source that long-polls Telegram. */
export class Poller implements Source {
  readonly #trouble: Trouble
  /** When the last poll succeeded, or else when the bot started, on the runtime's timer. */
  #lastPollAt: number
  readonly #intake: Intake
  readonly #runtime: Runtime
  readonly #dispatcher: Dispatcher
  readonly #window = new Window()
  /** With at-most-once delivery: updates that wait for their confirmation to be certain. */
  #received: Array<Update> = []
  #sentOffset = 0
  #confirmedOffset = 0
  #lastUpdateAt = 0
  #emptyPolls = 0

  constructor(runtime: Runtime, intake: Intake, dispatcher: Dispatcher, trouble: Trouble) {
    this.#runtime = runtime
    this.#dispatcher = dispatcher
    this.#intake = intake
    this.#trouble = trouble
    this.#lastPollAt = runtime.timer.now()
  }

  run(): Effect.Effect<void, BotError> {
    return Effect.gen({ self: this }, function* () {
      while (!this.#runtime.stopping) {
        yield* Effect.catch(this.#cycle(), (error) => Effect.flatMap(this.#trouble.weigh(error), Effect.sleep))
      }
    })
  }

  health(): ReturnType<Source["health"]> {
    const { timer, settings } = this.#runtime
    const ms_since_last_poll = Math.round(timer.now() - this.#lastPollAt)
    return { is_working: ms_since_last_poll <= settings.poll.poll_timeout * 2000 + HEALTH_MARGIN, ms_since_last_poll }
  }

  /** Hands over what still waits for its confirmation, which the final one will cover. */
  flush(): void {
    const received = this.#received
    this.#received = []
    if (received.length > 0) this.#intake.accept(received, () => {})
  }

  /** Tells Telegram what has been finished since the last poll. */
  confirm(): Effect.Effect<void> {
    return Effect.gen({ self: this }, function* () {
      this.#window.advance()
      const { offset } = this.#window
      // 0 confirms nothing, and the -1 that would go before it deletes every update but the newest.
      if (offset === 0 || offset === this.#confirmedOffset) return
      // A poll that was cut off may or may not have arrived. Telegram holds a repeated offset for three seconds, so
      // another one goes in between.
      if (offset === this.#sentOffset) yield* this.#getUpdates({ offset: offset - 1, limit: 1, timeout: 0 }, AT_STOP)
      yield* this.#getUpdates({ offset, limit: 1, timeout: 0 }, AT_STOP)
    }).pipe(
      Effect.catch((error) =>
        Effect.sync(() =>
          this.#runtime.log.write(
            "Warn",
            `The last updates could not be confirmed, and may come again after a restart: ${error.message}`
          )
        )
      )
    )
  }

  #getUpdates(
    params: Params & { readonly offset: number },
    options: CallOptions
  ): Effect.Effect<Array<unknown>, TelegramError> {
    this.#sentOffset = params.offset
    return Effect.flatMap(this.#runtime.client.executeUntyped("get_updates", params, options), (result) => {
      if (!Array.isArray(result)) return unreadable("get_updates", "a list of updates")
      this.#confirmedOffset = params.offset
      return Effect.succeed(result)
    })
  }

  /** One poll, the hand-over of what it brought, and the wait until the next is worth making. */
  #cycle(): Effect.Effect<void, TelegramError> {
    const runtime = this.#runtime
    const { progress, settings, timer } = runtime
    return Effect.gen({ self: this }, function* () {
      yield* progress.until(() => this.#hasRoom())
      this.#window.advance()
      const { offset, held } = this.#window
      const allowed_updates = allowedUpdates(runtime.program, settings)
      const isConfirmation = this.#received.length > 0
      const limit = Math.min(WINDOW_SIZE, held + settings.poll.batch_size)
      const timeout = isConfirmation ? 0 : settings.poll.poll_timeout
      const began = timer.now()
      const result = yield* Effect.raceFirst(
        this.#getUpdates({ offset, limit, timeout, allowed_updates }, ONCE),
        this.#filterChange(allowed_updates)
      )
      if (result === undefined) return
      this.#lastPollAt = timer.now()
      this.#trouble.cleared("poll")
      this.flush()
      // After a switch to batch mode, they are left with Telegram until the turns before them are over.
      if (runtime.program.mode === "batch" && this.#window.unfinished > 0) return
      const fresh = this.#receive(result)
      if (result.length === 0 && isConfirmation) return
      this.#count(result.length)
      if (this.#window.held > 0) return yield* this.#awaitProgress(fresh === 0 && result.length >= WINDOW_SIZE)
      // A server that never waits, or that keeps giving what cannot be confirmed, must not cause a hot loop.
      if (result.length > 0 || this.#lastPollAt - began < SAME_OFFSET_PAUSE) yield* Effect.sleep(SAME_OFFSET_PAUSE)
    })
  }

  #hasRoom(): boolean {
    const dispatcher = this.#dispatcher
    if (this.#runtime.program.mode === "batch") return dispatcher.isIdle
    return this.#runtime.storage.isDurable || (!dispatcher.isInBatch && dispatcher.pending < MAX_BACKLOG)
  }

  /** Ends when a reload wants other kinds of update: those that a waiting poll filters out are lost for good. */
  #filterChange(allowed_updates: ReadonlyArray<string>): Effect.Effect<undefined> {
    const runtime = this.#runtime
    const { program } = runtime
    const changed = (): boolean =>
      runtime.program !== program && allowedUpdates(runtime.program, runtime.settings).join() !== allowed_updates.join()
    return Effect.as(runtime.progress.until(changed), undefined)
  }

  /** Hands over the updates that are new, and gives their number. */
  #receive(result: ReadonlyArray<unknown>): number {
    const window = this.#window
    const fresh: Array<Update> = []
    for (const update of result) {
      if (!Predicate.isObject(update) || !Number.isSafeInteger(update.update_id)) {
        this.#runtime.log.warnSparingly("no update_id", "Skipped something in a poll's answer that has no update_id.")
      } else if (!window.has(update.update_id as number)) {
        window.add(update.update_id as number)
        fresh.push(update as unknown as Update)
      }
    }
    if (this.#runtime.settings.delivery === "at-most-once") {
      for (const { update_id } of fresh) window.finish(update_id)
      this.#received = fresh
    } else if (fresh.length > 0) {
      this.#intake.accept(fresh, (update_id) => {
        window.finish(update_id)
        if (window.unfinished === 0) this.#runtime.progress.notify()
      })
    }
    return fresh.length
  }

  #count(updates: number): void {
    const { timer, settings, log, storage } = this.#runtime
    if (updates === 0) this.#intake.forgetSeen()
    // What waits in a store is not done with, although Telegram has no more of it.
    if (updates > 0 || (storage.isDurable && !this.#dispatcher.isIdle)) {
      this.#emptyPolls = 0
      this.#lastUpdateAt = timer.now()
    } else if (++this.#emptyPolls >= settings.poll.max_empty_responses) {
      log.write("Info", `Stopping after ${this.#emptyPolls} empty polls in a row, the poll.max_empty_responses.`)
      this.#runtime.halt()
    } else if (timer.now() - this.#lastUpdateAt > FORGET_OFFSET_AFTER) {
      this.#window.reset()
    }
  }

  /** While an update is unconfirmed every poll returns at once, so the pace is ours to set. */
  #awaitProgress(isFull: boolean): Effect.Effect<void> {
    const window = this.#window
    const { progress, log, storage } = this.#runtime
    return Effect.gen(function* () {
      if (yield* progress.until(() => window.canAdvance, isFull ? FULL_WINDOW_PAUSE : SAME_OFFSET_PAUSE)) {
        yield* progress.until(() => window.unfinished === 0, STRAGGLER_PAUSE)
      } else if (isFull && !storage.isDurable) {
        log.warnOnce(
          "window",
          `One unfinished update is holding up every chat: Telegram shows only ${WINDOW_SIZE} updates from the oldest unconfirmed one on, and without a store that is all the bot can see. Give it one, as in store: sqliteStore("bot.db").`
        )
      }
    })
  }
}
