import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Latch from "effect/Latch"
import type { Runtime } from "../runtime.ts"
import { unexpired } from "../store/expiry.ts"
import { part, under, unpart } from "../store/keys.ts"
import { randomId } from "../store/open.ts"
import { eachRow } from "../store/pages.ts"
import type { Broadcast, BroadcastOptions } from "./broadcast.ts"
import { handleOf } from "./handle.ts"
import { messageText } from "./message.ts"
import { UNFINISHED } from "./on-demand.ts"
import { Pacer, USUAL_RATE } from "./pacer.ts"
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
  id: Check.orElse(checkId, undefined),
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
  readonly #runtime: Runtime
  readonly #pacer: Pacer
  /** Each stays until its rows are cleared away. */
  readonly #live = new Map<string, Live>()

  constructor(runtime: Runtime) {
    this.#runtime = runtime
    this.#pacer = new Pacer(runtime)
  }

  start(options: BroadcastOptions): Effect.Effect<Broadcast, unknown> {
    const { storage, settings } = this.#runtime
    return Effect.gen({ self: this }, function* () {
      const { id = randomId(), to, message, per_second } = yield* Check.checked(() => checkOptions(options, ""))
      const text = yield* Check.checked(() => messageText(message, per_second, settings.defaults))
      const keys = new Keys(id)
      const save = Effect.gen({ self: this }, function* () {
        yield* storage.write([[keys.work, text]])
        const total = yield* Effect.tapError(saveList(storage, keys, to), () => sweep(storage, keys))
        const counts = { taken: 0, sent: 0, blocked: 0, deactivated: 0, gone: 0, failed: 0 }
        const header: Header = { status: "running", total, per_second, started_at: storage.now, ...counts }
        yield* storage.write([[keys.header, JSON.stringify(header)]])
        return this.#send(id, header)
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
      (id) => this.#runtime.storage.locks.with(new Keys(id).header, this.#find(id))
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

  /** Starts no more sends, and waits until those in flight are noted. */
  windDown(): Effect.Effect<void> {
    const { timer, settings, log, failure } = this.#runtime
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
      failure?.reason._tag === "StoreInUse" ? Effect.void : timer.within(settings.shutdown_timeout, noted, late)
    return Effect.map(wait, () => this.abandon())
  }

  abandon(): void {
    for (const { fiber } of this.#live.values()) fiber.interruptUnsafe()
  }

  #each(prefix: string): Effect.Effect<Array<Broadcast | undefined>> {
    const { journal, locks } = this.#runtime.storage
    return Effect.gen({ self: this }, function* () {
      const ids: Array<string> = []
      yield* eachRow(journal, under(prefix), ([key]) => void ids.push(unpart(key.slice(prefix.length))))
      const find = (id: string) =>
        Effect.catchDefect(locks.with(new Keys(id).header, this.#find(id)), () =>
          Effect.sync(
            () => void this.#runtime.log.write("Error", `The broadcast ${JSON.stringify(id)} cannot be read.`)
          )
        )
      return yield* Effect.forEach(ids, find, { concurrency: 10 })
    })
  }

  /** Finds a broadcast, and takes up whatever work it has left. The caller holds its lock. */
  #find(id: string): Effect.Effect<Broadcast | undefined> {
    const runtime = this.#runtime
    const { storage, log } = runtime
    const keys = new Keys(id)
    return Effect.gen({ self: this }, function* () {
      const live = this.#live.get(id)
      if (live !== undefined) return live.handle
      const row = yield* storage.journal.read(keys.header)
      const header = unexpired<Header>(row, storage.now)
      if (header?.status === "running") return this.#send(id, header)
      if ((yield* storage.journal.read(keys.work)) !== undefined) {
        if (row === undefined) {
          const name = JSON.stringify(id)
          log.write("Warn", `The bot ended while the list of the broadcast ${name} was being saved. Nothing was sent.`)
        }
        yield* sweep(storage, keys)
      }
      return header && handleOf(runtime, { id, header, over: Latch.makeUnsafe(true), end: () => {} })
    })
  }

  #send(id: string, header: Header): Broadcast {
    const runtime = this.#runtime
    const sending = new Sending(runtime, this.#pacer, id, header)
    const handle = handleOf(runtime, sending)
    const clear = Effect.suspend(() =>
      header.status === "running"
        ? Effect.void
        : Effect.map(sweep(runtime.storage, new Keys(id)), () => void this.#live.delete(id))
    )
    // It starts on a later tick, so that it is listed before it can end.
    const work = Effect.yieldNow.pipe(Effect.andThen(sending.run()), Effect.andThen(clear))
    const fiber = runtime.fork(Effect.ensuring(Effect.raceFirst(runtime.stopped.await, work), sending.over.open))
    this.#live.set(id, { sending, handle, fiber })
    return handle
  }
}
