import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { Roster } from "../roster.ts"
import type { Timer } from "../timer.ts"
import { Budget, USUAL_RATE } from "./budget.ts"
import type { Call } from "./call.ts"
import type { Outage, OutageParts } from "./outage.ts"
import { Pace } from "./pace.ts"

/** A download comes early because an upload that is in flight may be reading it. */
const RANKS = { answer: 0, download: 1, reply: 2, timer: 3, broadcast: 4 } as const
/** A line that could have gone, and was passed over this often in a row, goes next. */
const MOST_PASSED = 9

interface Line {
  readonly rank: number
  readonly waiters: Roster<{ readonly call: Call; readonly grant: () => void }>
  passed: number
}

const rankOf = ({ method: { kind }, owner }: Call): number =>
  kind === "answer" || kind === "download" ? RANKS[kind] : RANKS[owner?.priority ?? "reply"]

/** Paid messages have a limit of their own. */
const isPaced = ({ cost, params }: Call): boolean => cost > 0 && params.allow_paid_broadcast !== true

/** Decides when each call may go: by its priority, within the connections, the pace and an outage's pause. */
export class Gate {
  readonly pace: Pace = new Pace()
  readonly budget: Budget = new Budget()
  /** A 429 to a broadcast stops them all until then. */
  broadcasts_at: number = -Infinity
  readonly #timer: Timer
  readonly #fork: OutageParts["fork"]
  readonly #outage: Outage | undefined
  /** By rank: how many may be in flight in all. The last connections are kept for those that cannot wait. */
  readonly #caps: ReadonlyArray<number>
  /** Timers fall due in crowds. Fewer in flight means fewer 429s before the first is seen. */
  readonly #timer_cap: number
  /** Two for each rank, so that calls which are no messages do not wait for the pace. */
  readonly #lines: ReadonlyArray<Line>
  #in_flight = 0
  #timers = 0
  #waiting = 0
  #isPumping = false
  #alarm: { readonly at: number; readonly fiber: Fiber.Fiber<void> } | undefined

  constructor(timer: Timer, fork: OutageParts["fork"], max_connections: number, outage: Outage | undefined) {
    const kept = Math.ceil(max_connections / 16)
    const usual = max_connections - kept
    this.#timer = timer
    this.#fork = fork
    this.#outage = outage
    this.#caps = [max_connections, max_connections - Math.floor(kept / 2), usual, usual, usual]
    this.#timer_cap = Math.ceil(max_connections / 4)
    this.#lines = Array.from({ length: 10 }, (_, index) => ({ rank: index >> 1, waiters: new Roster(), passed: 0 }))
  }

  /** Lets a call in if that needs no wait and passes nobody by. */
  tryEnter(call: Call): boolean {
    const rank = rankOf(call)
    const now = this.#timer.now()
    if ((this.#waiting > 0 && this.#lineOf(call, rank).waiters.size > 0) || this.#wait(call, rank, now) > 0)
      return false
    // A message might take the moment that another line is waiting for.
    if (this.#waiting > 0 && isPaced(call) && this.pace.rate(now) !== Infinity) return false
    this.#admit(call, rank, now)
    return true
  }

  /** Waits in line. Once it is in, the call has a `rank`, even if this is interrupted. */
  enter(call: Call): Effect.Effect<void> {
    return Effect.callback((resume) => {
      const { waiters } = this.#lineOf(call, rankOf(call))
      const place = waiters.add({ call, grant: () => resume(Effect.void) })
      this.#waiting++
      this.pump()
      return Effect.sync(() => {
        if (waiters.remove(place)) this.#waiting--
        this.pump()
      })
    })
  }

  /** A call is in flight no more, if it was. */
  leave(call: Call): void {
    if (call.rank === undefined) return
    this.#in_flight--
    if (call.rank === RANKS.timer) this.#timers--
    call.rank = undefined
    if (this.#waiting > 0) this.pump()
  }

  /** Lets in all that may go now, and sets an alarm for the next. */
  pump(): void {
    if (this.#isPumping) return
    this.#isPumping = true
    let soonest = Infinity
    while (this.#waiting > 0) {
      const now = this.#timer.now()
      const waits = this.#lines.map(({ waiters: { first }, rank }) =>
        first ? this.#wait(first.item.call, rank, now) : Infinity
      )
      const ready = this.#lines.filter((_, index) => waits[index]! <= 0)
      const line = ready.find(({ passed }) => passed >= MOST_PASSED) ?? ready[0]
      if (line === undefined) {
        soonest = now + Math.min(...waits)
        break
      }
      for (const other of ready) other.passed = other === line ? 0 : other.passed + 1
      const place = line.waiters.first!
      line.waiters.remove(place)
      this.#waiting--
      this.#admit(place.item.call, line.rank, now)
      place.item.grant()
    }
    this.#isPumping = false
    this.#setAlarm(soonest)
  }

  #lineOf(call: Call, rank: number): Line {
    return this.#lines[2 * rank + Number(isPaced(call))]!
  }

  /** Milliseconds until a call may go, or Infinity if that depends on something else than time. */
  #wait(call: Call, rank: number, now: number): number {
    if (this.#in_flight >= this.#caps[rank]! || (rank === RANKS.timer && this.#timers >= this.#timer_cap))
      return Infinity
    // An answer is safe to repeat, and worthless after a pause.
    const is_exempt = rank === RANKS.answer || call.policy.in_outage === "go"
    const pause = this.#outage?.wait(now, this.#in_flight) ?? 0
    const wait = Math.max(is_exempt ? 0 : pause, isPaced(call) ? this.pace.wait(now) : 0)
    if (rank !== RANKS.broadcast || wait > 0) return wait
    return now < this.broadcasts_at ? this.broadcasts_at - now : this.budget.wait(now, call.cost, this.#limitOf(call))
  }

  #limitOf({ owner }: Call): number {
    return Math.max(USUAL_RATE, owner?.per_second ?? 0)
  }

  #admit(call: Call, rank: number, now: number): void {
    call.rank = rank
    this.#in_flight++
    if (rank === RANKS.timer) this.#timers++
    if (rank === RANKS.broadcast) this.budget.spend(now, call.cost, this.#limitOf(call))
    else this.budget.others += call.cost
    if (isPaced(call)) this.pace.spend(now, call.cost)
    this.#outage?.admitted(now)
  }

  /** It is a sleep and not one of the timer's deadlines, which a test's clock may skip. */
  #setAlarm(at: number): void {
    if (at !== Infinity && this.#alarm !== undefined && this.#alarm.at <= at + 1) return
    this.#alarm?.fiber.interruptUnsafe()
    this.#alarm = undefined
    if (at === Infinity) return
    const ring = Effect.sync(() => {
      this.#alarm = undefined
      this.pump()
    })
    this.#alarm = { at, fiber: this.#fork(Effect.delay(ring, Math.max(1, Math.ceil(at - this.#timer.now() - 0.001)))) }
  }
}
