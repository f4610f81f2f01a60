import { isOutage, methodOf, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Incoming } from "../model/incoming.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { type Expiring, expiryNote } from "../store/expiry.ts"
import { rowsUnder, type StoredRow } from "../store/journal.ts"
import { part, PREFIX, randomId, under } from "../store/keys.ts"
import { callText, MAX_OUTBOX, type NewRow } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import type { StoreEntry } from "../store/store.ts"

/** A reply that may not have reached Telegram. */
export interface UndeliveredReply {
  readonly id: string
  /** `"unknown"`: it was sent, and no answer came, so it may have arrived. `"given_up"`: it has not arrived. */
  readonly reason: "unknown" | "given_up"
  /** When it was listed, in milliseconds since 1970. */
  readonly at: number
  /** The update that it answers. An event has none. */
  readonly update_id: number | undefined
  /** In snake case: `send_message`. */
  readonly method: string
  /** Those that could be stored: an upload of bytes or of a stream is left out. */
  readonly params: Readonly<Record<string, unknown>>
  /** Whether `params` is whole, so that it can be sent again. */
  readonly can_retry: boolean
  /** What went wrong. */
  readonly error: string
}

/** The replies that a bot could not deliver, or does not know to have. The latest 10,000 are kept, each for 7 days. */
export interface Undelivered {
  /** Oldest first. */
  list(): Promise<Array<UndeliveredReply>>
  /** Sends one again, at the end of its chat's queue. Gives `false` if there is none with that id. */
  retry(id: string): Promise<boolean>
  /** Deletes one. Gives `false` if there is none with that id. */
  drop(id: string): Promise<boolean>
}

/** One as its row holds it. With its `update_id` and `outbox`, that is also a row for the inbox. */
interface Stored extends Pick<UndeliveredReply, "reason" | "at" | "error" | "can_retry">, Expiring {
  readonly lane: string
  readonly update_id: number
  readonly outbox: readonly [OutboxCall]
}

const MAX_LISTED = 10_000
const KEPT_FOR = 7 * 86_400_000
/** What other processes add is noticed after at most this. */
const COUNT_EVERY = 60_000
const TRIM_EVERY = 1000

const CANNOT_RETRY =
  "This reply cannot be sent again: it had an upload of bytes or of a stream, which cannot be stored. Drop it."

/** Telegram's own refusals are final, and sending again would change nothing. */
const reasonFor = (error: TelegramError): UndeliveredReply["reason"] | undefined => {
  if (error.is("OutcomeUnknown") || error.error_code === 502) return "unknown"
  return isOutage(error) || error.is("Flood") ? "given_up" : undefined
}

/** A call as text, or else as much of it as can be stored. */
const textOf = (call: OutboxCall): readonly [text: string, is_whole: boolean] => {
  const fits = (each: OutboxCall, limit: number): string | undefined => {
    const text = callText(each)
    return text !== undefined && text.length <= limit ? text : undefined
  }
  const whole = fits(call, MAX_OUTBOX)
  if (whole !== undefined) return [whole, true]
  const { method, params } = call
  const kept = Object.entries(params).filter(([key, value]) => fits({ method, params: { [key]: value } }, 16_384))
  return [callText({ method, params: Object.fromEntries(kept) })!, false]
}

/** Reads a row of the list. Gives undefined for one that is damaged or has expired. */
export const readUndelivered = (key: string, text: string, now: number): (UndeliveredReply & NewRow) | undefined => {
  try {
    const { reason, at, error, can_retry, lane, update_id, outbox, expires_at } = JSON.parse(text) as Stored
    const [{ method, params }] = outbox
    const id = key.slice(PREFIX.undelivered.length)
    const reply = { id, reason, at, update_id: update_id || undefined, method, params, can_retry, error }
    return expires_at! > now && typeof lane === "string" ? { ...reply, lane, entry: { update_id, outbox } } : undefined
  } catch {
    return undefined
  }
}

/** The rows of the replies that a bot could not deliver. */
export class UndeliveredList {
  readonly #env: Pick<Env, "life" | "log" | "timer">
  readonly #storage: Storage
  /** At most how many there are, as far as this process knows. */
  #count = 0
  #counted_at = -Infinity
  #isTrimming = false

  constructor(env: Pick<Env, "life" | "log" | "timer">, storage: Storage) {
    this.#env = env
    this.#storage = storage
  }

  /** Lists a call that has failed, if that is called for, ahead of whatever is saved next. Gives its id. */
  add({ lane, update }: Incoming, call: OutboxCall, error: TelegramError): string | undefined {
    const storage = this.#storage
    const reason = reasonFor(error)
    const kind = methodOf(call.method)?.kind
    // Answers and previews are worthless when late, and a read leaves nothing behind.
    if (reason === undefined || kind === "answer" || kind === "preview" || kind === "read") return undefined
    const at = storage.now
    const id = `${at.toString(36).padStart(9, "0")}-${storage.nextOrdinal().slice(-6)}-${randomId().slice(0, 4)}`
    const [text, can_retry] = textOf(call)
    const rest = {
      reason,
      at,
      error: error.message,
      can_retry,
      lane,
      update_id: update.update_id,
      expires_at: at + KEPT_FOR
    }
    const key = PREFIX.undelivered + id
    storage.journal.writeUnsafe([
      [key, `${JSON.stringify(rest).slice(0, -1)},"outbox":[${text}]}`],
      expiryNote(storage, key, rest.expires_at)
    ])
    const is_stale = this.#env.timer.now() - this.#counted_at > COUNT_EVERY
    if ((++this.#count > MAX_LISTED || is_stale) && !this.#isTrimming) this.#env.life.background(this.#trim())
    return id
  }

  /** A running bot's `undelivered`. `post` saves a row for its lane, along with other writes. */
  api(post: (rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>) => Effect.Effect<void>): Undelivered {
    const { life } = this.#env
    const { journal, locks } = this.#storage
    const read = ([key, text]: StoredRow) => readUndelivered(key, text, this.#storage.now)
    const settle = (
      id: string,
      act: (reply: UndeliveredReply & NewRow, gone: StoreEntry) => Effect.Effect<void, unknown>
    ) => {
      const key = PREFIX.undelivered + part(`${id}`.slice(0, 40))
      const settling = Effect.flatMap(journal.read(key), (text) => {
        const reply = text === undefined ? undefined : read([key, text])
        return reply === undefined ? Effect.succeed(false) : Effect.as(act(reply, [key, undefined]), true)
      })
      return life.serve(locks.with(key, settling))
    }
    return {
      list: async () => {
        const replies: Array<UndeliveredReply> = []
        for await (const row of rowsUnder(PREFIX.undelivered, (range) => life.serve(journal.scan(range)))) {
          const found = read(row)
          if (found === undefined) continue
          const { lane: _lane, entry: _entry, ...reply } = found
          replies.push(reply)
        }
        return replies
      },
      retry: (id) =>
        settle(id, ({ can_retry, lane, entry }, gone) =>
          can_retry ? post([{ lane, entry }], [gone]) : Effect.fail(new Error(CANNOT_RETRY))
        ),
      drop: (id) => settle(id, (_, gone) => journal.write([gone]))
    }
  }

  /** Deletes the oldest, until there are no more than the bound. */
  #trim(): Effect.Effect<void> {
    const { journal } = this.#storage
    return Effect.gen({ self: this }, function* () {
      this.#isTrimming = true
      do {
        if (this.#count > MAX_LISTED) yield* Effect.sleep(TRIM_EVERY)
        const keys: Array<string> = []
        this.#count = 0
        yield* journal.each(under(PREFIX.undelivered), ([key]) => void keys.push(key))
        const oldest = keys.slice(0, -MAX_LISTED)
        this.#count += keys.length - oldest.length
        this.#counted_at = this.#env.timer.now()
        if (oldest.length === 0) continue
        const text = `More than ${MAX_LISTED} replies are listed as undelivered, so the oldest are deleted. Retry or drop them sooner.`
        this.#env.log.warnSparingly("undelivered", text)
        yield* journal.write(oldest.map((key) => [key, undefined]))
      } while (this.#count > MAX_LISTED)
      this.#isTrimming = false
    })
  }
}
