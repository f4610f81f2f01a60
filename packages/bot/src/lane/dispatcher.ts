import { Roster } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { asPartOf, currentWork, type Work } from "../model/work.ts"
import type { InboxRow } from "../store/inbox-row.ts"
import type { Job } from "../turn/job.ts"
import type { TurnParts } from "../turn/parts.ts"
import { Slot, Slots } from "../turn/slots.ts"
import { Turn, type TurnEnd } from "../turn/turn.ts"
import { Lanes } from "./lanes.ts"
import { Probation } from "./probation.ts"

/** The most events whose replies may wait for Telegram before timers are left in the store: about three seconds' worth. */
const EVENTS_SENDING = 100
const LOOK_AGAIN = 250

/** Lanes, and the slots that their turns share. */
interface Track {
  readonly lanes: Lanes<Job>
  readonly slots: Slots
}

/** A lane whose turns only wait out a 429, so that it can go back to the store and lose nothing. */
interface HeldLane {
  /** Those of its turns, and of the stored jobs behind them. */
  readonly rows: ReadonlyArray<InboxRow>
  /** When the first of the waits ends, on the timer. */
  readonly until: number
  /** Whether a new job would run, because every turn trails. */
  readonly isOpen: boolean
  readonly leave: () => void
}

/** Queues jobs in their lanes, and runs a turn whenever a lane and a slot are both ready. */
export class Dispatcher {
  readonly concurrency: number
  readonly #parts: TurnParts
  readonly #ordinary: Track
  /** With slots of its own, since waiting for a slot would be waiting behind messages. */
  readonly #express: Track
  readonly #running = new Roster<Work>()
  /** Jobs whose lane has come to them before they were ready. */
  readonly #parked = new Set<Job>()
  readonly #probation: Probation
  #waiting = 0
  /** How many jobs have been taken from the ordinary lanes, and how many turns have ended. */
  #taken = 0
  #ended = 0
  #pumping = false
  #isAbandoned = false

  constructor(parts: TurnParts, concurrency: number) {
    const track = (): Track => ({ lanes: new Lanes(), slots: new Slots(concurrency, () => this.#pump()) })
    this.#parts = parts
    this.#ordinary = track()
    this.#express = track()
    this.concurrency = concurrency
    this.#probation = new Probation(parts, {
      handlers: () => this.#ordinary.slots.handlers + this.#express.slots.handlers,
      isLeftInStore: (job) => this.isLeftInStore(job)
    })
  }

  /** Jobs that are queued, and work that is running. */
  get pending(): number {
    return this.#waiting + this.#running.size
  }

  get running(): number {
    return this.#running.size
  }

  get isIdle(): boolean {
    return this.pending === 0
  }

  /** Whether some lane waits for nothing but a slot. */
  get hasReady(): boolean {
    return this.#ordinary.lanes.hasReady || this.#express.lanes.hasReady
  }

  /** The work that is running. */
  work(): Array<Work> {
    return this.#running.items()
  }

  /** The turns that hold a lane, or trail one. */
  turns(): Array<Turn> {
    return this.work().filter((work): work is Turn => work instanceof Turn && work.holdsLane)
  }

  /** The jobs that are queued. */
  waiting(): Array<Job> {
    const all = [...this.#parked, ...this.#ordinary.lanes.items(), ...this.#express.lanes.items()]
    return all.filter(({ isWaiting }) => isWaiting)
  }

  /** The lanes that have such turns. The caller must see that a lane has no rows in memory but these. */
  heldLanes(): Array<HeldLane> {
    const held = new Map<string, Array<Turn>>()
    for (const turn of this.turns()) {
      const { isStored, lane } = turn.job
      if (turn.heldUntil === undefined || turn.isLeft || !isStored) continue
      if (held.get(lane)?.push(turn) === undefined) held.set(lane, [turn])
    }
    return Array.from(held, ([lane, turns]) => {
      const queued = this.#trackOf(turns[0]!.job).lanes.behind(lane)
      const jobs = queued.filter((job) => job.isWaiting && job.isStored && job.isReady)
      return {
        rows: [...turns.map(({ job }) => job), ...jobs].flatMap(({ rows }) => rows),
        until: Math.min(...turns.map(({ heldUntil }) => heldUntil!)),
        isOpen: turns.every(({ job }) => job.isTrailing),
        leave: () => {
          // A tap's spinner is left running, to be answered in time.
          for (const job of jobs) {
            this.withdraw(job)
            for (const row of job.rows) row.isKept = true
            job.finish()
          }
          for (const turn of turns) turn.leave()
        }
      }
    })
  }

  /**
   * Waits until more timers can fire without getting far ahead of an update that comes next, and gives how many. The lanes
   * that wait for a slot go first, and few events may be waiting for Telegram. One that waits out its chat's 429 does not count.
   */
  roomForTimers(): Effect.Effect<number> {
    const { progress } = this.#parts.env
    const { lanes } = this.#ordinary
    const isSending = (turn: Turn): boolean =>
      turn.job.incoming.kind === "event" && !turn.inUserCode && turn.heldUntil === undefined
    return Effect.gen({ self: this }, function* () {
      const served = this.#taken + lanes.ready
      yield* progress.until(() => this.#taken >= served)
      for (;;) {
        const room = EVENTS_SENDING - this.turns().filter(isSending).length
        if (room > 0) return Math.min(room, Math.max(10, this.concurrency))
        const ended = this.#ended + EVENTS_SENDING / 5
        yield* progress.until(() => this.#ended >= ended, LOOK_AGAIN)
      }
    })
  }

  /** The job of the handler that calls this, if that is one of this bot's. */
  currentJob(): Job | undefined {
    const work = currentWork()
    return work?.inUserCode ? this.turns().find((turn) => turn === work)?.job : undefined
  }

  /** The jobs that wait in a job's lane. */
  behind(job: Job): Array<Job> {
    return this.#trackOf(job).lanes.behind(job.lane)
  }

  /** Puts a job at the end of its lane. It may have started by the time this returns. */
  queue(job: Job): void {
    if (this.#isAbandoned) return
    this.#parts.env.meter?.queued(job)
    this.#trackOf(job).lanes.push(job.lane, this.#enlist(job))
    this.#pump()
    if (job.isWaiting && !job.isStored) job.waiting_since = this.#parts.env.timer.now()
  }

  /** Has a job passed over when its lane comes to it. Tells whether it was still waiting. */
  withdraw(job: Job): boolean {
    if (!job.isWaiting) return false
    job.isWaiting = false
    this.#waiting--
    return true
  }

  /** Told when a job has become ready. */
  resume(job: Job): void {
    if (!this.#parked.delete(job)) return
    this.#release(job, [job])
    this.#pump()
  }

  /** Lets a lane go on, although the turn of this job is not over. */
  trail(job: Job): void {
    job.isTrailing = true
    this.#release(job, undefined)
    this.#pump()
  }

  /** Runs work at once, whatever the lanes and slots are doing. `end` gets undefined if it failed. */
  start<A>(work: Work, effect: Effect.Effect<A>, end: (result: A | undefined) => void): void {
    const place = this.#running.add(work)
    const { observer, fork, log } = this.#parts.env
    const fiber = asPartOf(work, () => fork(observer?.around(work, effect) ?? effect))
    work.fiber = fiber
    fiber.addObserver((exit) => {
      this.#running.remove(place)
      if (exit._tag === "Success") end(exit.value)
      else if (!this.#isAbandoned) {
        // A turn handles every failure it can foresee. Whatever this is, it must not block the lane for good.
        if (!(work instanceof Turn && work.isLeft))
          log.write("Error", `An update ended unexpectedly: ${Cause.pretty(exit.cause)}`)
        if (work instanceof Turn) work.abandon()
        end(undefined)
      }
      this.#pump()
    })
  }

  /** Whether a job is for another run or another process, which will find it in the store. */
  isLeftInStore({ isStored, incoming }: Job): boolean {
    const { env, storage } = this.#parts
    return isStored && storage.isLasting && (env.life.stopping || !storage.lease.owns(incoming.lane))
  }

  /** Drops the queued jobs of which that has become true. */
  dropLeftInStore(): void {
    this.#drop((job) => this.isLeftInStore(job))
  }

  /** Interrupts what is running, drops what is queued, and takes no more. None of it is finished. */
  abandon(): void {
    this.#isAbandoned = true
    this.#drop(() => true)
    this.#probation.acquitAll()
    for (const work of this.work()) {
      work.fiber?.interruptUnsafe()
      if (work instanceof Turn) work.abandon()
    }
  }

  #trackOf(job: Job): Track {
    return job.incoming.express || job.isAhead ? this.#express : this.#ordinary
  }

  #enlist(job: Job): Job {
    job.isWaiting = true
    this.#waiting++
    return job
  }

  /** Frees a job's lane, with these at its head. */
  #release(job: Job, first: ReadonlyArray<Job> | undefined): void {
    const { lanes } = this.#trackOf(job)
    if (first !== undefined) lanes.putFirst(job.lane, first)
    lanes.release(job.lane)
  }

  #drop(isDropped: (job: Job) => boolean): void {
    for (const job of this.waiting()) if (isDropped(job) && this.withdraw(job)) job.answer?.dismiss()
    this.#pump()
  }

  #pump(): void {
    // A turn may free its slot, or even end, before `#startNext` returns.
    if (this.#pumping) return
    this.#pumping = true
    while (!this.#isAbandoned && (this.#startNext(this.#express) || this.#startNext(this.#ordinary)));
    this.#pumping = false
    this.#parts.env.progress.notify()
  }

  #startNext({ lanes, slots }: Track): boolean {
    const job = slots.hasFree ? lanes.take() : undefined
    if (job === undefined) return false
    if (lanes === this.#ordinary.lanes) this.#taken++
    if (!job.isReady) this.#parked.add(job)
    else if (!this.withdraw(job)) lanes.release(job.lane)
    else if (this.isLeftInStore(job)) {
      job.answer?.dismiss()
      lanes.release(job.lane)
    } else {
      const turn = new Turn(this.#parts, job, new Slot(slots))
      const run = this.#probation.run(turn)
      this.start(turn, this.#parts.env.meter?.around(turn, job, run) ?? run, (end) => this.#end(job, end))
    }
    return true
  }

  #end(job: Job, end: TurnEnd = "finished"): void {
    this.#ended++
    if (end === "finished") job.end()
    if (job.isTrailing) return
    const next = end === "again" ? [job] : end === "unwanted" ? job.fallback : undefined
    this.#release(job, next?.map(this.#enlist, this))
  }
}
