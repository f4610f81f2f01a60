import type { Message, Update } from "@telefect/api"
import * as Effect from "effect/Effect"
import type { Dispatcher } from "./dispatcher.ts"
import { type Incoming, readUpdate } from "./incoming.ts"
import { callErrorHook } from "./report.ts"
import type { Runtime } from "./runtime.ts"
import { ShortStayMap } from "./short-stay-map.ts"
import { takeAllMail } from "./store/after-cluster.ts"
import type { Arrival, Inbox } from "./store/inbox.ts"
import { SINGLE } from "./store/keys.ts"
import type { Entry } from "./store/row.ts"
import { SeenIds } from "./store/seen-ids.ts"

/** Tells an update's source that it need not be seen again. */
export type Finish = (update_id: number) => void

/** A class for the same reason as a roster's entry. */
class UpdateEntry implements Entry {
  readonly update: Update

  constructor(update: Update) {
    this.update = update
  }
}

/**
 * Where every source hands its updates in. One is finished for its source when it is saved or, without a store that
 * keeps updates, when its turn is over.
 */
export class Intake {
  readonly #runtime: Runtime
  readonly #dispatcher: Dispatcher
  readonly #inbox: Inbox
  #seen = new SeenIds()
  /** Without such a store: who waits for each update that `take` has under way. */
  readonly #waiting = new ShortStayMap<number, Array<() => void>>()

  constructor(runtime: Runtime, dispatcher: Dispatcher, inbox: Inbox) {
    this.#runtime = runtime
    this.#dispatcher = dispatcher
    this.#inbox = inbox
  }

  /** Takes up what an earlier run left. */
  recover(): Effect.Effect<void> {
    const { journal, migrations, hadCrashed } = this.#runtime.storage
    return Effect.gen({ self: this }, function* () {
      yield* migrations.load()
      // A node takes up each lane when it comes to own it.
      if (this.#runtime.peers !== undefined) return
      this.#seen = new SeenIds(yield* journal.read(SINGLE.seen))
      this.#inbox.countFrom(Number((yield* journal.read(SINGLE.sequence)) ?? 0))
      yield* this.#inbox.recover(() => (hadCrashed ? "crashed" : "stopped"))
      if (this.#runtime.storage.isDurable) yield* takeAllMail(journal, this.#inbox)
    })
  }

  /** Takes updates from a source that does not repeat one within a run. */
  accept(updates: ReadonlyArray<Update>, finish: Finish): void {
    const { program, observer, meter, storage } = this.#runtime
    observer?.received(updates)
    meter?.received(updates)
    if (program.mode === "batch")
      return this.#dispatcher.queueBatch(updates, finish, () => this.accept(updates, finish))
    if (storage.isDurable) return this.#save(updates, finish)
    for (const update of updates) {
      const incoming = this.#read(update)
      if (incoming === undefined) finish(update.update_id)
      else this.#dispatcher.queue(incoming, undefined, finish)
    }
  }

  /**
   * Takes one update from a source that may repeat it, as a webhook does, and waits until it may be acknowledged. Gives
   * `false` if the bot stops first. Interrupting the wait does not stop the update.
   */
  take(update: Update): Effect.Effect<boolean> {
    const runtime = this.#runtime
    const id = update.update_id
    const taken = Effect.callback<boolean>((resume) => {
      const done = (): void => resume(Effect.succeed(true))
      if (runtime.stopping) return resume(Effect.succeed(false))
      if (runtime.storage.isDurable) return this.accept([update], done)
      if (this.#waiting.has(id)) return void this.#waiting.get(id)!.push(done)
      if (this.#seen.has(id, runtime.storage.now)) return done()
      this.#waiting.set(id, [done])
      this.accept([update], () => {
        const waiting = this.#waiting.get(id)
        if (waiting === undefined) return
        this.#waiting.delete(id)
        this.#seen.add(id, runtime.storage.now)
        for (const each of waiting) each()
      })
    })
    return runtime.whileUp(taken, () => Effect.succeed(false))
  }

  /** The source has said that it holds nothing, so nothing can come again. */
  forgetSeen(): void {
    this.#seen.clear()
  }

  #save(updates: ReadonlyArray<Update>, finish: Finish): void {
    const { storage, peers } = this.#runtime
    const arrivalOf = (update: Update): Arrival | [] => {
      const incoming = this.#read(update)
      return incoming === undefined ? [] : { lane: incoming.lane, entry: new UpdateEntry(update), incoming }
    }
    // A repeated one waits too: its first copy may not be saved yet.
    const onSaved = (): void => updates.forEach(({ update_id }) => finish(update_id))
    if (peers !== undefined) return peers.receive(updates.flatMap(arrivalOf), onSaved)
    const { now } = storage
    const arrivals = updates.flatMap((update) => {
      if (this.#seen.has(update.update_id, now)) return []
      this.#seen.add(update.update_id, now)
      return arrivalOf(update)
    })
    this.#inbox.keep(arrivals, [[SINGLE.seen, this.#seen.toString()]], onSaved)
  }

  /** Gives undefined for an update that needs no turn. */
  #read(update: Update): Incoming | undefined {
    const runtime = this.#runtime
    const { log } = runtime
    const incoming = readUpdate(update)
    if (log.showsDebug) log.write("Debug", `Update ${update.update_id}: ${JSON.stringify(update)}`)
    if ("problem" in incoming) {
      const text = `Skipped update ${update.update_id}: ${incoming.problem}.`
      log.warnSparingly("unreadable", text)
      runtime.fork(callErrorHook(runtime, { stage: "update", error: new Error(text), update, ctx: undefined }))
      return undefined
    }
    const { kind, missing, payload } = incoming
    if (kind === "message") runtime.storage.migrations.notice(payload as Message)
    // A tap's spinner has to be stopped, rules or none.
    if (kind !== "callback_query" && !runtime.rules.kinds.has(kind)) return undefined
    if (missing !== undefined) {
      log.warnSparingly(
        "incomplete",
        `The ${kind} in update ${update.update_id} lacks the required field ${missing}. It goes to the rules as it is.`
      )
    }
    return incoming
  }
}
