import type { Message, Update } from "@telefect/api"
import { ShortStayMap } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { Env } from "../env/env.ts"
import type { Dispatcher } from "../lane/dispatcher.ts"
import { type Incoming, readUpdate } from "../model/incoming.ts"
import type { NewRow, RowValue } from "../store/row.ts"
import type { Storage } from "../store/storage.ts"
import { type Finish, Job } from "../turn/job.ts"
import type { Post } from "./post.ts"
import type { JobQueue } from "./room.ts"
import { SeenIds } from "./seen-ids.ts"

/** Something that can take whole polls in place of the lanes, one poll at a time. */
export interface Bypass {
  isOn(): boolean
  isBusy(): boolean
  /** `again` is called if it is switched off while the updates are unfinished. */
  take(updates: ReadonlyArray<Update>, finish: Finish, again: () => void): void
}

interface Needs {
  readonly env: Pick<Env, "observer" | "meter" | "life" | "log" | "fork" | "user">
  readonly storage: Storage
  readonly dispatcher: Pick<Dispatcher, "pending">
  readonly jobs: JobQueue
  readonly post: Post
  readonly bypass: Bypass
}

/** A class, since V8 would put this literal in its old generation, where a dead one keeps its update alive. */
class UpdateValue implements RowValue {
  readonly update: Update

  constructor(update: Update) {
    this.update = update
  }
}

/** Where updates are confirmed before they are handled, polling pauses while this many wait in memory alone. */
const MAX_BACKLOG = 10_000

/**
 * Where every source hands its updates in. One is finished for its source when it is saved or, without a store that
 * keeps updates, when its turn is over.
 */
export class Intake {
  readonly #parts: Needs
  /** Without such a store: the updates that `take` has finished, and who waits for each that it has under way. */
  readonly #seen = new SeenIds()
  readonly #waiting = new ShortStayMap<number, Array<() => void>>()

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Whether updates are saved, and so finished for their source before they are handled. */
  get isDurable(): boolean {
    return this.#parts.storage.isDurable
  }

  /** Whether nothing that was handed in is queued or running. */
  get isIdle(): boolean {
    return this.#parts.dispatcher.pending === 0
  }

  /** Whether it takes no updates until all those before them are finished. */
  get isSerial(): boolean {
    return this.#parts.bypass.isOn()
  }

  /** Whether it is worth fetching more. */
  get hasRoom(): boolean {
    const { bypass, dispatcher } = this.#parts
    return this.isSerial ? this.isIdle : this.isDurable || (!bypass.isBusy() && dispatcher.pending < MAX_BACKLOG)
  }

  /** Takes updates from a source that does not repeat one within a run. */
  accept(updates: ReadonlyArray<Update>, finish: Finish): void {
    const { env, bypass, post, jobs } = this.#parts
    env.observer?.received(updates)
    env.meter?.received(updates)
    if (bypass.isOn()) return bypass.take(updates, finish, () => this.accept(updates, finish))
    if (this.isDurable) {
      const rowOf = (update: Update): NewRow | [] => {
        const incoming = this.#read(update)
        return incoming === undefined ? [] : { lane: incoming.lane, entry: new UpdateValue(update) }
      }
      // A repeated one waits too: its first copy may not be saved yet.
      return post.updates(updates, rowOf, () => updates.forEach(({ update_id }) => finish(update_id)))
    }
    for (const update of updates) {
      const incoming = this.#read(update)
      if (incoming === undefined) finish(update.update_id)
      else jobs.queue(new Job(incoming, undefined, finish))
    }
  }

  /**
   * Takes one update from a source that may repeat it, as a webhook does, and waits until it may be acknowledged. Gives
   * `false` if the bot stops first. Interrupting the wait does not stop the update.
   */
  take(update: Update): Effect.Effect<boolean> {
    const { env, storage } = this.#parts
    const id = update.update_id
    const taken = Effect.callback<boolean>((resume) => {
      const done = (): void => resume(Effect.succeed(true))
      if (env.life.stopping) return resume(Effect.succeed(false))
      if (this.isDurable) return this.accept([update], done)
      if (this.#waiting.has(id)) return void this.#waiting.get(id)!.push(done)
      if (this.#seen.has(id, storage.now)) return done()
      this.#waiting.set(id, [done])
      this.accept([update], () => {
        const waiting = this.#waiting.get(id)
        if (waiting === undefined) return
        this.#waiting.delete(id)
        this.#seen.add(id, storage.now)
        for (const each of waiting) each()
      })
    })
    return env.life.whileUp(taken, () => Effect.succeed(false))
  }

  /** The source has said that it holds nothing, so nothing can come again. */
  forgetSeen(): void {
    this.#seen.clear()
    this.#parts.post.forgetSeen?.()
  }

  /** Gives undefined for an update that needs no turn. */
  #read(update: Update): Incoming | undefined {
    const { env, storage, jobs } = this.#parts
    const { log } = env
    const incoming = readUpdate(update)
    if (log.showsDebug) log.write("Debug", `Update ${update.update_id}: ${JSON.stringify(update)}`)
    if ("problem" in incoming) {
      const text = `Skipped update ${update.update_id}: ${incoming.problem}.`
      log.warnSparingly("unreadable", text)
      env.fork(env.user.report("update", new Error(text), update))
      return undefined
    }
    const { kind, missing, payload } = incoming
    if (kind === "message") storage.supergroups.notice(payload as Message)
    if (!jobs.wants(kind)) return undefined
    if (missing !== undefined) {
      log.warnSparingly(
        "incomplete",
        `The ${kind} in update ${update.update_id} lacks the required field ${missing}. It goes to the rules as it is.`
      )
    }
    return incoming
  }
}
