import type { CallbackQuery, Update } from "@telefect/api"
import { type Entry, Roster } from "@telefect/client"
import * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { type Album, Albums, asOneUpdate } from "./albums.ts"
import { Batch } from "./batch.ts"
import { asPartOf, type Work } from "./current-work.ts"
import { readUpdate } from "./incoming.ts"
import { Lanes } from "./lanes.ts"
import { callErrorHook } from "./report.ts"
import type { ReadyRule } from "./rules/rulebook.ts"
import type { Runtime } from "./runtime.ts"
import { Claim, Slots } from "./slots.ts"
import { Spinner } from "./spinner.ts"
import { type Occasion, Turn } from "./turn.ts"

/** Tells an update's inbox that it need not be seen again. */
export type Finish = (update_id: number) => void

interface Job extends Occasion {
  readonly finish: Finish
  /** The album that it is the first item of. */
  album?: Album<Job> | undefined
}

const finishJob = ({ finish, incoming }: Job): void => finish(incoming.update.update_id)

/** Lanes, and the slots that their turns share. */
interface Track {
  readonly lanes: Lanes<Entry<Job>>
  readonly slots: Slots
}

interface Running {
  readonly work: Work
  /** The updates that end with it. */
  readonly jobs: ReadonlyArray<Job>
  fiber: Fiber.Fiber<unknown> | undefined
}

/** Queues updates in their lanes, and runs a turn whenever a lane and a slot are both ready. */
export class Dispatcher {
  readonly #runtime: Runtime
  readonly #ordinary: Track
  /** With slots of its own, since waiting for a slot would be waiting behind messages. */
  readonly #express: Track
  readonly #running = new Roster<Running>()
  readonly #queued = new Roster<Job>()
  readonly #albums: Albums<Job>
  /** Albums whose lane has come to them before they were whole. */
  readonly #awaited = new Map<Album<Job>, Entry<Job>>()
  #pumping = false
  #abandoned = false
  #inBatch = false

  constructor(runtime: Runtime) {
    const track = (): Track => ({
      lanes: new Lanes(),
      slots: new Slots(runtime.settings.concurrency, () => this.#pump())
    })
    this.#runtime = runtime
    this.#ordinary = track()
    this.#express = track()
    this.#albums = new Albums(runtime.timer, runtime.settings.album_wait, (album) => this.#resume(album))
  }

  /** Turns and batches that are queued or running. */
  get pending(): number {
    return this.#queued.size + this.#running.size
  }

  get running(): number {
    return this.#running.size
  }

  get isIdle(): boolean {
    return this.pending === 0
  }

  get isInBatch(): boolean {
    return this.#inBatch
  }

  /** Whether some lane waits for nothing but a slot. */
  get hasReady(): boolean {
    return this.#ordinary.lanes.hasReady || this.#express.lanes.hasReady
  }

  /** The turns and batches that are running. */
  work(): Array<Work> {
    return this.#running.items().map(({ work }) => work)
  }

  /** Whether this work is this bot's, and still under way. */
  isRunning(work: Work): boolean {
    return this.#find(work) !== undefined
  }

  /** Takes new updates from a source. */
  accept(updates: ReadonlyArray<Update>, finish: Finish): void {
    this.#runtime.observer?.received(updates)
    if (this.#runtime.program.mode === "batch") return this.#startBatch(updates, finish)
    for (const update of updates) this.#queue(update, finish)
    this.#pump()
  }

  /** Counts a turn's update as finished although the turn goes on. */
  finishEarly(work: Work): void {
    this.#find(work)?.jobs.forEach(finishJob)
  }

  /** Stops waiting for the rest of any album. */
  closeAlbums(): void {
    this.#albums.closeAll()
  }

  /** Interrupts what is running and drops what is queued. None of it is finished. */
  abandon(): void {
    this.#abandoned = true
    this.closeAlbums()
    for (let entry = this.#queued.first; entry !== undefined; entry = this.#queued.first) {
      entry.item.spinner?.dismiss()
      this.#queued.remove(entry)
    }
    for (const { work, fiber } of this.#running.items()) {
      fiber?.interruptUnsafe()
      if (work instanceof Turn) work.abandon()
    }
  }

  #find(work: Work): Running | undefined {
    return this.#running.items().find((running) => running.work === work)
  }

  #queue(update: Update, finish: Finish): void {
    const runtime = this.#runtime
    const { log } = runtime
    const incoming = readUpdate(update)
    if (log.showsDebug) log.write("Debug", `Update ${update.update_id}: ${JSON.stringify(update)}`)
    if ("problem" in incoming) {
      const text = `Skipped update ${update.update_id}: ${incoming.problem}.`
      log.warnSparingly("unreadable", text)
      runtime.fork(callErrorHook(runtime, { stage: "update", error: new Error(text), update, ctx: undefined }))
      return finish(update.update_id)
    }
    const { kind, missing } = incoming
    const tap = kind === "callback_query" ? (incoming.payload as CallbackQuery).id : undefined
    const rules = runtime.rules.kinds.get(kind)
    if (tap === undefined && rules === undefined) return finish(update.update_id)
    if (missing !== undefined) {
      log.warnSparingly(
        "incomplete",
        `The ${kind} in update ${update.update_id} lacks the required field ${missing}. It goes to the rules as it is.`
      )
    }
    const job: Job = { incoming, spinner: tap === undefined ? undefined : new Spinner(runtime, tap), finish }
    if (rules !== undefined && rules.albums.length > 0) job.album = this.#albums.add(job)
    // A later item runs with the first, in that one's place.
    if (job.album !== undefined && job.album.items[0] !== job) return
    const { lanes } = incoming.express ? this.#express : this.#ordinary
    const entry = this.#queued.add(job)
    lanes.push(incoming.lane, entry)
    if (rules !== undefined && rules.urgent.length > 0 && job.album === undefined) this.#hurry(entry, rules.urgent)
  }

  /** If an urgent rule wants an update that is still waiting, takes it out of its lane and onto the express track. */
  #hurry(entry: Entry<Job>, urgent: ReadonlyArray<ReadyRule>): void {
    // Had its lane and a slot been free, it would have started by now, and there would be nothing to go past.
    this.#pump()
    if (!entry.listed) return
    const job = entry.item
    const probe = new Turn(this.#runtime, job)
    this.#start(probe, [], probe.probe(urgent), (is_urgent) => {
      if (!is_urgent || !this.#queued.remove(entry)) return
      const { lane } = job.incoming
      const interrupt = (): boolean => {
        const running = this.#running
          .items()
          .find(({ jobs: [first] }) => first?.incoming.lane === lane && !first.interrupt)
        return running?.work instanceof Turn && running.work.cancel()
      }
      this.#express.lanes.push(`urgent ${lane}`, this.#queued.add({ ...job, interrupt }))
    })
  }

  #resume(album: Album<Job>): void {
    const entry = this.#awaited.get(album)
    if (entry === undefined) return
    const { lane } = entry.item.incoming
    this.#awaited.delete(album)
    this.#ordinary.lanes.putFirst(lane, [entry])
    this.#ordinary.lanes.release(lane)
    this.#pump()
  }

  #pump(): void {
    // A turn may free its slot, or even end, before `#startTurn` returns.
    if (this.#pumping) return
    this.#pumping = true
    while (!this.#abandoned && (this.#startTurn(this.#express) || this.#startTurn(this.#ordinary)));
    this.#pumping = false
    this.#runtime.progress.notify()
  }

  #startTurn({ lanes, slots }: Track): boolean {
    const entry = slots.hasFree ? lanes.take() : undefined
    if (entry === undefined) return false
    const job = entry.item
    const { album, interrupt } = job
    const lane = interrupt === undefined ? job.incoming.lane : `urgent ${job.incoming.lane}`
    if (album?.isWhole === false) {
      this.#awaited.set(album, entry)
    } else if (!this.#queued.remove(entry)) {
      lanes.release(lane)
    } else {
      const jobs = album?.items ?? [job]
      const rules = this.#runtime.rules.kinds.get(job.incoming.kind)
      const turn = new Turn(this.#runtime, album ? { ...job, incoming: asOneUpdate(jobs) } : job, new Claim(slots))
      this.#start(turn, jobs, turn.run(rules?.[album ? "albums" : interrupt ? "urgent" : "all"] ?? []), () => {
        // An album that no album rule wants is a few ordinary messages.
        if (album && turn.isUnmatched)
          lanes.putFirst(
            lane,
            jobs.map((item) => this.#queued.add({ ...item, album: undefined }))
          )
        else jobs.forEach(finishJob)
        lanes.release(lane)
      })
    }
    return true
  }

  #startBatch(updates: ReadonlyArray<Update>, finish: Finish): void {
    const batch = new Batch(this.#runtime, updates)
    this.#inBatch = true
    this.#start(batch, [], batch.run(), (confirmed) => {
      this.#inBatch = false
      if (confirmed) for (const { update_id } of updates) finish(update_id)
      // A reload ended batch mode while these waited to be offered again.
      else if (!this.#runtime.stopping) this.accept(updates, finish)
    })
  }

  #start<A>(
    work: Work,
    jobs: ReadonlyArray<Job>,
    effect: Effect.Effect<A>,
    end: (result: A | undefined) => void
  ): void {
    const running: Running = { work, jobs, fiber: undefined }
    const entry = this.#running.add(running)
    const { observer, fork } = this.#runtime
    const fiber = asPartOf(work, () => fork(observer?.around(work, effect) ?? effect))
    running.fiber = fiber
    fiber.addObserver((exit) => {
      this.#running.remove(entry)
      if (exit._tag === "Success") end(exit.value)
      else if (!this.#abandoned) {
        // A turn handles every failure it can foresee. Whatever this is, it must not block the lane for good.
        this.#runtime.log.write("Error", `An update ended unexpectedly: ${Cause.pretty(exit.cause)}`)
        end(undefined)
      }
      this.#pump()
    })
  }
}
