import { messageOf, Spacing, type TelegramError } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Semaphore from "effect/Semaphore"
import { Progress } from "../env/progress.ts"
import type { OutboxCall } from "../model/outbox-call.ts"
import { expiryNote } from "../store/expiry.ts"
import { ordered, under } from "../store/keys.ts"
import type { StoreEntry } from "../store/store.ts"
import { readMessage } from "./message.ts"
import { blamesMessage, outcomeOf, Refusals } from "./outcome.ts"
import type { Pacer, Share } from "./pacer.ts"
import type { BroadcastParts } from "./parts.ts"
import { type Begun, type Header, KEPT_FOR, Keys, type Listed, PAGE, pendingOf, type UnreachedRow } from "./rows.ts"

/** How many seconds' worth of recipients may be under way, so that slow answers do not slow the pace. */
const SECONDS_AHEAD = 2

/** One broadcast, from its start or a restart until it ends or the bot stops. */
export class Sending {
  readonly id: string
  readonly header: Header
  /** Opens when nothing more will be sent or counted. */
  readonly over: Latch.Latch = Latch.makeUnsafe()
  readonly #parts: BroadcastParts
  readonly #keys: Keys
  readonly #ending = Latch.makeUnsafe()
  readonly #changes: Progress
  readonly #pacer: Pacer
  readonly #share: Share
  #steps: ReadonlyArray<{ readonly call: OutboxCall; readonly refusals: Refusals }> = []
  #underWay = 0
  /** Until one chat has had the last call, chats go one at a time: files are uploaded, and a bad message reaches few. */
  #isProven = false
  /** The recipients under way that have had to wait for their chat. The next one does not wait for them. */
  readonly #held = new Set<Begun>()
  #refusal: TelegramError | undefined

  constructor(parts: BroadcastParts, pacer: Pacer, id: string, header: Header) {
    this.id = id
    this.header = header
    this.#parts = parts
    this.#keys = new Keys(id)
    this.#changes = new Progress(parts.env.timer)
    this.#pacer = pacer
    this.#share = {
      per_second: header.per_second,
      queue: Semaphore.makeUnsafe(1),
      spacing: new Spacing(),
      ending: this.#ending
    }
  }

  /** Sends until the end or a `halt`. */
  run(): Effect.Effect<void> {
    return Effect.gen({ self: this }, function* () {
      yield* this.#failOnDefect(this.#feed())
      yield* this.#changes.until(() => this.#underWay === 0)
      if (!this.#isEnding) {
        if (this.header.sent === 0 && this.#refusal !== undefined) this.#fail(this.#refusal.message)
        else this.end("done")
      } else if (this.header.status === "running" && !this.#parts.storage.isLasting) this.#warnOfLoss()
      yield* this.#parts.storage.journal.saved()
      yield* this.over.open
    })
  }

  /** Starts no more calls. The rest of the list is kept. */
  halt(): void {
    this.#ending.openUnsafe()
    this.#changes.notify()
  }

  /** Ends it for good, unless it has ended. */
  end(status: Header["status"], error?: string): void {
    if (this.header.status !== "running") return
    const { storage } = this.#parts
    const expires_at = storage.now + KEPT_FOR
    Object.assign(this.header, { status, error, expires_at })
    this.#saveUnsafe([expiryNote(storage, this.#keys.header, expires_at)])
    this.halt()
  }

  get #isEnding(): boolean {
    return this.#ending.isOpen() || this.#parts.env.life.stopping
  }

  #feed(): Effect.Effect<void> {
    const { journal } = this.#parts.storage
    const { header } = this
    const keys = this.#keys
    const hasRoom = () =>
      this.#isEnding ||
      (this.#underWay < header.per_second * SECONDS_AHEAD && (this.#isProven || this.#underWay === this.#held.size))
    const room = Effect.map(this.#changes.until(hasRoom), () => !this.#isEnding)
    const read = (key: string) =>
      Effect.flatMap(journal.read(key), (row) =>
        row === undefined ? Effect.die(new Error(`The store has lost the row ${key}.`)) : Effect.succeed(row)
      )

    return Effect.gen({ self: this }, function* () {
      this.#steps = readMessage(yield* read(keys.work)).map((call) => ({ call, refusals: new Refusals() }))
      const left: Array<Begun> = []
      yield* journal.each(under(keys.begun), ([, row]) => void left.push(JSON.parse(row) as Begun))
      // A store without transactions may have a row that the header does not know of. Its page still has it.
      for (const begun of left) if (begun.index < header.taken && (yield* room)) yield* this.#beginUnsafe(begun)

      while (header.taken < header.total) {
        const page = JSON.parse(yield* read(keys.page(Math.floor(header.taken / PAGE)))) as Array<Listed>
        for (const listed of page.slice(header.taken % PAGE)) {
          if (!(yield* room)) return
          const begun = {
            index: header.taken++,
            to: typeof listed === "number" ? { chat_id: listed } : listed,
            step: 0
          }
          // Nobody waits for this: if a crash loses it, the recipient is taken from the page again.
          this.#saveUnsafe([[this.#rowOf(begun), JSON.stringify(begun)]])
          yield* this.#beginUnsafe(begun)
        }
      }
    })
  }

  #beginUnsafe(begun: Begun): Effect.Effect<unknown> {
    this.#underWay++
    const finished = Effect.sync(() => {
      this.#underWay--
      this.#held.delete(begun)
      this.#changes.notify()
    })
    return Effect.forkChild(Effect.andThen(this.#failOnDefect(this.#sendTo(begun)), finished))
  }

  /** Each call is struck off before the next is made, so a crash repeats at most one. */
  #sendTo(begun: Begun): Effect.Effect<void> {
    const { storage } = this.#parts
    const row = this.#rowOf(begun)
    const onHeld = (): void => {
      this.#held.add(begun)
      this.#changes.notify()
    }
    return Effect.gen({ self: this }, function* () {
      for (let { step, to } = begun; ;) {
        const { call, refusals } = this.#steps[step]!
        const delivery = yield* this.#pacer.deliver(this.#share, call, to, onHeld)
        if (delivery._tag === "Kept") return
        if (delivery._tag !== "Sent") {
          const { error } = delivery
          if (delivery._tag === "SourceGone") return this.#fail(`The bot cannot read from_chat_id. ${error.message}`)
          const saved = this.#missedUnsafe(begun, error)
          if (refusals.refused(error)) this.#fail(error.message)
          return yield* saved
        }
        refusals.accepted()
        to = delivery.to
        if (++step === this.#steps.length) break
        yield* storage.journal.write([[row, JSON.stringify({ ...begun, step })]])
      }
      this.#isProven = true
      this.header.sent++
      yield* this.#saveUnsafe([[row, undefined]])
    })
  }

  #missedUnsafe(begun: Begun, error: TelegramError): Effect.Effect<void> {
    const { storage } = this.#parts
    const { reason, description } = error
    const key = this.#keys.unreached + ordered(begun.index)
    const outcome = outcomeOf(error)
    const expires_at = storage.now + KEPT_FOR
    const row: UnreachedRow = { to: begun.to, outcome, reason: reason._tag, description, expires_at }
    if (blamesMessage(error)) this.#refusal = error
    this.header[outcome]++
    return this.#saveUnsafe([
      [key, JSON.stringify(row)],
      expiryNote(storage, key, expires_at),
      [this.#rowOf(begun), undefined]
    ])
  }

  #fail(why: string): void {
    if (this.header.status !== "running") return
    this.#parts.env.log.write("Error", `The broadcast ${JSON.stringify(this.id)} was given up. ${why}`)
    this.end("failed", why)
  }

  #warnOfLoss(): void {
    const { header, id } = this
    this.#parts.env.log.write(
      "Warn",
      `The bot stopped before the broadcast ${JSON.stringify(id)} had reached ${pendingOf(header)} of ${header.total} chats. Give the bot a store to have broadcasts go on after a restart.`
    )
  }

  /** A damaged row ends its broadcast, and not the bot. */
  #failOnDefect(effect: Effect.Effect<void>): Effect.Effect<void> {
    return Effect.catchDefect(effect, (defect) =>
      Effect.sync(() => this.#fail(this.#parts.env.redact(messageOf(defect))))
    )
  }

  #rowOf({ index }: Begun): string {
    return this.#keys.begun + ordered(index)
  }

  /** Writes now, with the header in the same transaction. */
  #saveUnsafe(entries: ReadonlyArray<StoreEntry>): Effect.Effect<void> {
    return this.#parts.storage.journal.writeUnsafe([...entries, [this.#keys.header, JSON.stringify(this.header)]])
  }
}
