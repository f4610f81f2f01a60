import type { CallbackQuery, Update } from "@telefect/api"
import { type Entry, Roster } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { type Album, Albums } from "./albums.ts"
import { Batch } from "./batch.ts"
import { asPartOf, type Work } from "./current-work.ts"
import type { Incoming } from "./incoming.ts"
import type { Finish } from "./intake.ts"
import { type Errand, finishJob, Job } from "./job.ts"
import { Lanes } from "./lanes.ts"
import type { Runtime } from "./runtime.ts"
import { Claim, Slots } from "./slots.ts"
import { Spinner } from "./spinner.ts"
import type { InboxRow } from "./store/inbox-row.ts"
import { Turn, type TurnEnd } from "./turn.ts"

/** Lanes, and the slots that their turns share. */
interface Track {
  readonly lanes: Lanes<Entry<Job>>
  readonly slots: Slots
}

/** A class for the same reason as a roster's entry. */
class Running {
  readonly work: Work
  /** Those that end with it. */
  readonly jobs: ReadonlyArray<Job>
  fiber: Fiber.Fiber<unknown> | undefined
  isAbandoned: boolean = false

  constructor(work: Work, jobs: ReadonlyArray<Job>) {
    this.work = work
    this.jobs = jobs
  }
}

const laneOf = ({ incoming, interrupt }: Job): string =>
  interrupt === undefined ? incoming.lane : `urgent ${incoming.lane}`

/** Queues jobs in their lanes, and runs a turn whenever a lane and a slot are both ready. */
export class Dispatcher {
  readonly #runtime: Runtime
  readonly #ordinary: Track
  /** With slots of its own, since waiting for a slot would be waiting behind messages. */
  readonly #express: Track
  readonly #running = new Roster<Running>()
  /** A job that is struck from here is passed over when its lane comes to it. */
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

  /** The lane that this work holds, if it is a handler of this bot's. */
  laneOf(work: Work | undefined): string | undefined {
    const job = work?.inUserCode ? this.#find(work)?.jobs[0] : undefined
    return job && laneOf(job)
  }

  /** Queues an update or an event, which came through the inbox or else straight from its source. */
  queue(incoming: Incoming, row: InboxRow | undefined, finish?: Finish): void {
    const job = new Job({ incoming, row, finish, spinner: this.#spinnerFor(incoming) })
    if (this.#isLeftInStore(job)) return job.spinner?.dismiss()
    const rules = this.#runtime.rules.kinds.get(incoming.kind)
    if (rules !== undefined && rules.albums.length > 0) job.album = this.#albums.add(job)
    // A later item runs with the first, in that one's place.
    if (job.album !== undefined && job.album.items[0] !== job) return
    const entry = this.#push(job)
    // Had its lane and a slot been free, it would have started by now, and there would be nothing to go past.
    if (entry.listed && job.album === undefined)
      this.#ifUrgent(job, () => (this.#queued.remove(entry) ? job : undefined))
  }

  /** Sees to what cannot wait of an update that stays in the store for now: its spinner, and the urgent rules. */
  glance(incoming: Incoming, takeRow: () => InboxRow | undefined): void {
    const spinner = this.#spinnerFor(incoming)
    this.#ifUrgent(new Job({ incoming }), () => {
      const row = takeRow()
      return row && new Job({ incoming, row, spinner })
    })
  }

  queueErrand(incoming: Incoming, row: InboxRow | undefined, errand: Errand): void {
    this.#push(new Job({ incoming, row, errand }))
  }

  /** Offers updates to `on_batch`. `again` is called if a reload ends batch mode while they are unfinished. */
  queueBatch(updates: ReadonlyArray<Update>, finish: Finish, again: () => void): void {
    const batch = new Batch(this.#runtime, updates)
    this.#inBatch = true
    const run = this.#runtime.meter?.around(batch, undefined, () => batch.run()) ?? batch.run()
    this.#start(batch, [], run, (confirmed) => {
      this.#inBatch = false
      if (confirmed) for (const { update_id } of updates) finish(update_id)
      else if (!this.#runtime.stopping) again()
    })
  }

  /** Counts a turn's update as finished although the turn goes on. */
  finishEarly(work: Work): void {
    this.#find(work)?.jobs.forEach(finishJob)
  }

  /** No more will come: albums are taken as they are, and what is safe in a store is left for the next run. */
  windDown(): void {
    this.dropLeftInStore()
    this.#albums.closeAll()
  }

  /** Drops the queued jobs that are for another run or another node. */
  dropLeftInStore(): void {
    this.#drop((job) => this.#isLeftInStore(job))
  }

  /** Whether a turn of one of these lanes is running. */
  isBusyIn(isWanted: (lane: string) => boolean): boolean {
    return this.#runningIn(isWanted).length > 0
  }

  /** Interrupts the turns of these lanes, and leaves their rows as they are. */
  abandonIn(isWanted: (lane: string) => boolean): void {
    for (const running of this.#runningIn(isWanted)) {
      running.isAbandoned = true
      for (const { row } of running.jobs) if (row !== undefined) row.isKept = true
      running.fiber?.interruptUnsafe()
    }
  }

  /** Interrupts what is running and drops what is queued. None of it is finished. */
  abandon(): void {
    this.#abandoned = true
    this.#drop(() => true)
    this.#albums.closeAll()
    for (const { work, fiber } of this.#running.items()) {
      fiber?.interruptUnsafe()
      if (work instanceof Turn) work.abandon()
    }
  }

  #isLeftInStore({ row, errand, incoming }: Job): boolean {
    const { stopping, settings, peers } = this.#runtime
    if (row === undefined || errand !== undefined || settings.store === undefined) return false
    return stopping || peers?.owns(incoming.lane) === false
  }

  #drop(isDropped: (job: Job) => boolean): void {
    for (const entry of this.#queued.entries()) {
      if (!isDropped(entry.item)) continue
      entry.item.spinner?.dismiss()
      this.#queued.remove(entry)
    }
    this.#pump()
  }

  #runningIn(isWanted: (lane: string) => boolean): Array<Running> {
    return this.#running.items().filter(({ jobs: [job] }) => job && !job.errand && isWanted(job.incoming.lane))
  }

  #find(work: Work): Running | undefined {
    return this.#running.items().find((running) => running.work === work)
  }

  #spinnerFor({ kind, payload }: Incoming): Spinner | undefined {
    return kind === "callback_query" ? new Spinner(this.#runtime, (payload as CallbackQuery).id) : undefined
  }

  #push(job: Job): Entry<Job> {
    this.#runtime.meter?.queued(job)
    const entry = this.#queued.add(job)
    const { lanes } = job.incoming.express || job.interrupt !== undefined ? this.#express : this.#ordinary
    lanes.push(laneOf(job), entry)
    this.#pump()
    return entry
  }

  /** If an urgent rule wants a job, and it is still there to take, sends it past its lane. */
  #ifUrgent(asked: Job, take: () => Job | undefined): void {
    const { kind, lane } = asked.incoming
    const urgent = this.#runtime.rules.kinds.get(kind)?.urgent ?? []
    if (urgent.length === 0 || asked.row?.entry.outbox !== undefined) return
    const interrupt = (): boolean => {
      const running = this.#running.items().find(({ jobs: [first] }) => first !== undefined && laneOf(first) === lane)
      return running?.work instanceof Turn && running.work.cancel()
    }
    const probe = new Turn(this.#runtime, [asked])
    this.#start(probe, [], probe.probe(urgent), (is_urgent) => {
      const job = is_urgent && !this.#abandoned ? take() : undefined
      if (job !== undefined) this.#push(new Job({ ...job, interrupt }))
    })
  }

  #resume(album: Album<Job>): void {
    const entry = this.#awaited.get(album)
    if (entry === undefined) return
    this.#awaited.delete(album)
    this.#ordinary.lanes.putFirst(laneOf(entry.item), [entry])
    this.#ordinary.lanes.release(laneOf(entry.item))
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
    const lane = laneOf(job)
    if (job.album?.isWhole === false) {
      this.#awaited.set(job.album, entry)
    } else if (!this.#queued.remove(entry) || this.#isLeftInStore(job)) {
      if (this.#isLeftInStore(job)) job.spinner?.dismiss()
      lanes.release(lane)
    } else {
      // Not a literal, for the same reason as a roster's entry.
      const jobs = job.album?.items ?? Array.of(job)
      const turn = new Turn(this.#runtime, jobs, new Claim(slots))
      const run = this.#runtime.meter?.around(turn, job, () => turn.run()) ?? turn.run()
      this.#start(turn, jobs, run, (end: TurnEnd = "finished") => {
        // An album that no album rule wants is a few ordinary messages.
        const next =
          end === "again" ? [job] : end === "unwanted" ? jobs.map((item) => new Job({ ...item, album: undefined })) : []
        if (end === "finished") {
          jobs.forEach(finishJob)
          job.errand?.end(Effect.void)
        } else
          lanes.putFirst(
            lane,
            next.map((item) => this.#queued.add(item))
          )
        lanes.release(lane)
      })
    }
    return true
  }

  #start<A>(
    work: Work,
    jobs: ReadonlyArray<Job>,
    effect: Effect.Effect<A>,
    end: (result: A | undefined) => void
  ): void {
    const running = new Running(work, jobs)
    const entry = this.#running.add(running)
    const { observer, fork } = this.#runtime
    const fiber = asPartOf(work, () => fork(observer?.around(work, effect) ?? effect))
    running.fiber = fiber
    fiber.addObserver((exit) => {
      this.#running.remove(entry)
      if (exit._tag === "Success") end(exit.value)
      else if (!this.#abandoned) {
        // A turn handles every failure it can foresee. Whatever this is, it must not block the lane for good.
        if (!running.isAbandoned)
          this.#runtime.log.write("Error", `An update ended unexpectedly: ${Cause.pretty(exit.cause)}`)
        if (work instanceof Turn) work.abandon()
        end(undefined)
      }
      this.#pump()
    })
  }
}
