import { Check, USUAL_RATE } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import { unexpired } from "../store/expiry.ts"
import type { StoredRow } from "../store/journal.ts"
import { part, randomId, under, unpart } from "../store/keys.ts"
import type { Broadcast, BroadcastOptions } from "./broadcast.ts"
import { CANCELLED, follow, LOOK_EVERY } from "./follow.ts"
import { handleOf } from "./handle.ts"
import { messageText } from "./message.ts"
import { Pacer } from "./pacer.ts"
import { type BroadcastParts, UNFINISHED } from "./parts.ts"
import { checkList, saveList } from "./recipients.ts"
import { type Header, HEADERS, Keys, sweep } from "./rows.ts"
import { Sending } from "./sending.ts"

const PAID_RATE = 1000
/** As a part of a key. */
const MAX_ID = 400

const checkId: Check.Check<string> = (value, key) => {
  const id = typeof value === "string" || Number.isSafeInteger(value) ? `${value as string}` : ""
  if (id !== "" && id.length <= MAX_ID && part(id).length <= MAX_ID) return id
  throw Check.refuse(key, "a whole number, or a text of up to 400 Latin letters or 80 other characters", value)
}

const checkOptions = Check.group({
  id: Check.optional(checkId),
  to: checkList,
  message: (value: unknown) => value,
  per_second: Check.orElse(Check.integer(1, PAID_RATE), USUAL_RATE)
})

interface Live {
  readonly sending: Sending
  readonly handle: Broadcast
  readonly fiber: Fiber.Fiber<void>
}

/** All the broadcasts of one running bot. */
export class Broadcaster {
  readonly #parts: BroadcastParts
  readonly #pacer: Pacer
  /** Each stays until its rows are cleared away. */
  readonly #live = new Map<string, Live>()
  readonly #followed = new Map<string, Broadcast>()

  constructor(parts: BroadcastParts) {
    this.#parts = parts
    this.#pacer = new Pacer(parts)
  }

  start(options: BroadcastOptions): Effect.Effect<Broadcast, unknown> {
    const { storage, settings } = this.#parts
    return Effect.gen({ self: this }, function* () {
      const { id = randomId(), to, message, per_second } = yield* Check.checked(() => checkOptions(options, ""))
      const text = yield* Check.checked(() => messageText(message, per_second, settings.defaults))
      const keys = new Keys(id)
      const save = Effect.gen({ self: this }, function* () {
        yield* storage.journal.write([[keys.work, text]])
        const total = yield* Effect.tapError(saveList(storage, keys, to), () => sweep(storage, keys))
        const counts = { taken: 0, sent: 0, blocked: 0, deactivated: 0, gone: 0, failed: 0 }
        const header: Header = { status: "running", total, per_second, started_at: storage.now, ...counts }
        yield* storage.journal.write([[keys.header, JSON.stringify(header)]])
        return this.#handleOf(id, header)
      })
      return yield* storage.locks.with(
        keys.header,
        Effect.flatMap(this.#find(id), (known) => (known === undefined ? save : Effect.succeed(known)))
      )
    })
  }

  get(given: string | number): Effect.Effect<Broadcast | undefined, unknown> {
    return Effect.flatMap(
      Check.checked(() => checkId(given, "id")),
      (id) => this.#parts.storage.locks.with(new Keys(id).header, this.#find(id))
    )
  }

  list(): Effect.Effect<Array<Broadcast>> {
    return Effect.map(this.#each(HEADERS), (found) =>
      found.filter((each) => each !== undefined).toSorted((a, b) => a.progress().started_at - b.progress().started_at)
    )
  }

  /** Takes up what an earlier run left. */
  resume(): Effect.Effect<void> {
    return Effect.asVoid(this.#each(UNFINISHED))
  }

  /** Sends the broadcasts of a whole cluster, so that they share one budget, until it is interrupted. */
  lead(): Effect.Effect<never> {
    const { storage } = this.#parts
    const look = Effect.gen({ self: this }, function* () {
      for (const id of yield* this.#idsUnder(UNFINISHED)) {
        const row = this.#live.has(id) ? undefined : yield* storage.journal.read(new Keys(id).header)
        const header = unexpired<Header>(row, storage.now)
        if (header?.status === "running") this.#send(id, header)
      }
      for (const id of yield* this.#idsUnder(CANCELLED)) {
        this.#live.get(id)?.sending.end("cancelled")
        yield* storage.journal.write([[CANCELLED + part(id), undefined]])
      }
    })
    const looking = Effect.forever(Effect.andThen(Effect.ignoreCause(look), Effect.sleep(LOOK_EVERY)))
    const stop = Effect.map(
      Effect.suspend(() => this.windDownUnsafe()),
      () => this.#live.clear()
    )
    return Effect.ensuring(Effect.andThen(Effect.forkChild(this.resume()), looking), stop)
  }

  /** Starts no more sends, and waits until those in flight are noted. */
  windDownUnsafe(): Effect.Effect<void> {
    const { env, settings } = this.#parts
    const { timer, log, life } = env
    const all = [...this.#live.values()].map(({ sending }) => sending)
    for (const sending of all) sending.halt()
    const late = () =>
      Effect.sync(() =>
        log.write(
          "Warn",
          "Gave up on a broadcast's sends in flight at the shutdown_timeout. A restart may repeat them."
        )
      )
    const noted = Effect.forEach(all, ({ over }) => over.await, { discard: true })
    // Without its store, a bot can note nothing.
    const wait =
      life.failure?.reason._tag === "StoreInUse" ? Effect.void : timer.within(settings.shutdown_timeout, noted, late)
    return Effect.map(wait, () => this.abandon())
  }

  abandon(): void {
    for (const { fiber } of this.#live.values()) fiber.interruptUnsafe()
  }

  #idsUnder(prefix: string): Effect.Effect<Array<string>> {
    return Effect.suspend(() => {
      const ids: Array<string> = []
      const add = ([key]: StoredRow): void => void ids.push(unpart(key.slice(prefix.length)))
      return Effect.as(this.#parts.storage.journal.each(under(prefix), add), ids)
    })
  }

  #each(prefix: string): Effect.Effect<Array<Broadcast | undefined>> {
    const { locks } = this.#parts.storage
    return Effect.gen({ self: this }, function* () {
      const ids = yield* this.#idsUnder(prefix)
      const find = (id: string) =>
        Effect.catchDefect(locks.with(new Keys(id).header, this.#find(id)), () =>
          Effect.sync(
            () => void this.#parts.env.log.write("Error", `The broadcast ${JSON.stringify(id)} cannot be read.`)
          )
        )
      return yield* Effect.forEach(ids, find, { concurrency: 10 })
    })
  }

  /** Finds a broadcast, and takes up whatever work it has left. The caller holds its lock. */
  #find(id: string): Effect.Effect<Broadcast | undefined> {
    const parts = this.#parts
    const { storage, env } = parts
    const keys = new Keys(id)
    return Effect.gen({ self: this }, function* () {
      const live = this.#followed.get(id) ?? (storage.lease.isShared ? undefined : this.#live.get(id)?.handle)
      if (live !== undefined) return live
      const row = yield* storage.journal.read(keys.header)
      const header = unexpired<Header>(row, storage.now)
      if (header?.status === "running") return this.#handleOf(id, header)
      if ((yield* storage.journal.read(keys.work)) !== undefined) {
        if (row === undefined) {
          const name = JSON.stringify(id)
          env.log.write(
            "Warn",
            `The bot ended while the list of the broadcast ${name} was being saved. Nothing was sent.`
          )
        }
        yield* sweep(storage, keys)
      }
      return header && handleOf(parts, { id, header, over: Latch.makeUnsafe(true), end: () => {} })
    })
  }

  /** In a cluster, the node that sends may change, so every handle goes by the store. */
  #handleOf(id: string, header: Header): Broadcast {
    if (!this.#parts.storage.lease.isShared) return this.#send(id, header)
    const handle = follow(this.#parts, id, header, () => this.#followed.delete(id))
    this.#followed.set(id, handle)
    return handle
  }

  #send(id: string, header: Header): Broadcast {
    const parts = this.#parts
    const sending = new Sending(parts, this.#pacer, id, header)
    const handle = handleOf(parts, sending)
    const clear = Effect.suspend(() =>
      header.status === "running"
        ? Effect.void
        : Effect.map(sweep(parts.storage, new Keys(id)), () => void this.#live.delete(id))
    )
    // It starts on a later tick, so that it is listed before it can end.
    const work = Effect.yieldNow.pipe(Effect.andThen(sending.run()), Effect.andThen(clear))
    const fiber = parts.env.life.background(Effect.ensuring(work, sending.over.open))
    this.#live.set(id, { sending, handle, fiber })
    return handle
  }
}
