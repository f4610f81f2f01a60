import type { Update } from "@telefect/api"
import type { CallOptions, Params, TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { BotError } from "../model/bot-error.ts"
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

/** The source that long-polls Telegram. */
export class Poller implements Source {
  readonly #parts: SourceParts
  readonly #settings: PollSettings
  readonly #confirmsFirst: boolean
  /** When the last poll succeeded, or else when the bot started, on the timer. */
  #lastPollAt: number
  readonly #window = new Window()
  /** With at-most-once delivery: updates that wait for their confirmation to be certain. */
  #received: Array<Update> = []
  #sentOffset = 0
  #confirmedOffset = 0
  #lastUpdateAt = 0
  #emptyPolls = 0

  constructor(parts: SourceParts, settings: PollSettings, delivery: "at-least-once" | "at-most-once") {
    this.#parts = parts
    this.#settings = settings
    this.#confirmsFirst = delivery === "at-most-once"
    this.#lastPollAt = parts.env.timer.now()
  }

  run(): Effect.Effect<void, BotError> {
    const { env, errors } = this.#parts
    const poll = Effect.catch(this.#cycle(), (error) => Effect.flatMap(errors.pauseAfter(error), Effect.sleep))
    return Effect.whileLoop({ while: () => !env.life.stopping, body: () => poll, step: () => {} })
  }

  health(): SourceHealth {
    const ms_since_last_poll = Math.round(this.#parts.env.timer.now() - this.#lastPollAt)
    return { is_working: ms_since_last_poll <= this.#settings.poll_timeout * 2000 + HEALTH_MARGIN, ms_since_last_poll }
  }

  /** Hands over what still waits for its confirmation, which the final one will cover. */
  flush(): void {
    const received = this.#received
    this.#received = []
    if (received.length > 0) this.#parts.intake.accept(received, () => {})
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
          this.#parts.env.log.write(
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
    const sent = Effect.sync(() => (this.#sentOffset = params.offset))
    const answer = Effect.andThen(sent, this.#parts.client.executeUntyped("get_updates", params, options))
    return Effect.flatMap(answer, (result) => {
      if (!Array.isArray(result)) return unreadable("get_updates", "a list of updates")
      this.#confirmedOffset = params.offset
      return Effect.succeed(result)
    })
  }

  /** One poll, the hand-over of what it brought, and the wait until the next is worth making. */
  #cycle(): Effect.Effect<void, TelegramError> {
    const { env, intake, program, errors } = this.#parts
    const { progress, timer } = env
    return Effect.gen({ self: this }, function* () {
      yield* progress.until(() => intake.hasRoom)
      this.#window.advance()
      const { offset, held } = this.#window
      const allowed_updates = program.allowedUpdates()
      const isConfirmation = this.#received.length > 0
      const limit = Math.min(WINDOW_SIZE, held + this.#settings.batch_size)
      const timeout = isConfirmation ? 0 : this.#settings.poll_timeout
      const began = timer.now()
      const result = yield* Effect.raceFirst(
        this.#getUpdates({ offset, limit, timeout, allowed_updates }, ONCE),
        // The kinds of update that a waiting poll filters out are lost for good.
        Effect.as(program.untilAllowedDiffer(allowed_updates), undefined)
      )
      if (result === undefined) return
      this.#lastPollAt = timer.now()
      errors.cleared("poll")
      this.flush()
      // A reload has made the intake serial, so they are left with Telegram until the turns before them are over.
      if (intake.isSerial && this.#window.unfinished > 0) return
      const fresh = this.#receive(result)
      if (result.length === 0 && isConfirmation) return
      this.#count(result.length)
      if (this.#window.held > 0) return yield* this.#awaitProgress(fresh === 0 && result.length >= WINDOW_SIZE)
      // A server that never waits, or that keeps giving what cannot be confirmed, must not cause a hot loop.
      if (result.length > 0 || this.#lastPollAt - began < SAME_OFFSET_PAUSE) yield* Effect.sleep(SAME_OFFSET_PAUSE)
    })
  }

  /** Hands over the updates that are new, and gives their number. */
  #receive(result: ReadonlyArray<unknown>): number {
    const window = this.#window
    const fresh: Array<Update> = []
    for (const update of result) {
      if (!Predicate.isObject(update) || !Number.isSafeInteger(update.update_id)) {
        this.#parts.env.log.warnSparingly("no update_id", "Skipped something in a poll's answer that has no update_id.")
      } else if (!window.has(update.update_id as number)) {
        window.add(update.update_id as number)
        fresh.push(update as unknown as Update)
      }
    }
    if (this.#confirmsFirst) {
      for (const { update_id } of fresh) window.finish(update_id)
      this.#received = fresh
    } else if (fresh.length > 0) {
      this.#parts.intake.accept(fresh, (update_id) => {
        window.finish(update_id)
        if (window.unfinished === 0) this.#parts.env.progress.notify()
      })
    }
    return fresh.length
  }

  #count(updates: number): void {
    const { env, intake } = this.#parts
    const { timer, log, life } = env
    if (updates === 0) intake.forgetSeen()
    // What waits in a store is not done with, although Telegram has no more of it.
    if (updates > 0 || (intake.isDurable && !intake.isIdle)) {
      this.#emptyPolls = 0
      this.#lastUpdateAt = timer.now()
    } else if (++this.#emptyPolls >= this.#settings.max_empty_responses) {
      log.write("Info", `Stopping after ${this.#emptyPolls} empty polls in a row, the poll.max_empty_responses.`)
      life.halt()
    } else if (timer.now() - this.#lastUpdateAt > FORGET_OFFSET_AFTER) {
      this.#window.reset()
    }
  }

  /** While an update is unconfirmed every poll returns at once, so the pace is ours to set. */
  #awaitProgress(isFull: boolean): Effect.Effect<void> {
    const window = this.#window
    const { env, intake } = this.#parts
    const { progress, log } = env
    return Effect.gen(function* () {
      if (yield* progress.until(() => window.canAdvance, isFull ? FULL_WINDOW_PAUSE : SAME_OFFSET_PAUSE)) {
        yield* progress.until(() => window.unfinished === 0, STRAGGLER_PAUSE)
      } else if (isFull && !intake.isDurable) {
        log.warnOnce(
          "window",
          `One unfinished update is holding up every chat: Telegram shows only ${WINDOW_SIZE} updates from the oldest unconfirmed one on, and without a store that is all the bot can see. Give it one, as in store: sqliteStore("bot.db").`
        )
      }
    })
  }
}
