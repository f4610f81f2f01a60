import type { ReplyParameters } from "@telefect/api"
import { type ApiCall, methodOf, type Timer } from "@telefect/client"
import type * as Effect from "effect/Effect"
import { Progress } from "../env/progress.ts"
import type { Job } from "./job.ts"

/** A shorter 429 is simply waited out, with its lane. */
const LONGEST_BLOCK = 5000
/** The most turns that may trail one lane, and all of a bot's. Beyond that, a lane waits. */
const PER_LANE = 32
const IN_ALL = 1000

const kindOf = ({ method }: ApiCall): string | undefined => methodOf(method)?.kind

/** The messages and the users that a call is about. A quote that can do without its message is about none. */
const subjectsOf = ({ params }: ApiCall): Array<unknown> => {
  const quote = params.reply_parameters as ReplyParameters | undefined
  const quoted = quote?.allow_sending_without_reply ? undefined : quote?.message_id
  const { message_id, message_ids, inline_message_id, user_id } = params
  return [message_id, message_ids, inline_message_id, user_id, quoted].flat().filter((each) => each != null)
}

/** What is left of a turn's outbox. */
export interface Remainder {
  readonly job: Job
  /** The first is the one that it is at. */
  readonly calls: () => ReadonlyArray<ApiCall>
  /** Whether that one is waiting out a 429. */
  readonly isHeld: () => boolean
}

/** Whether a call of a later turn may be made before an earlier turn's outbox is done. */
const mayPass = (call: ApiCall, earlier: Remainder): boolean => {
  const kind = kindOf(call)
  if (kind === "answer" || kind === "read" || kind === "preview") return true
  const calls = earlier.calls()
  const subjects = subjectsOf(call)
  if (calls.some((other) => subjectsOf(other).some((subject) => subjects.includes(subject)))) return false
  if (kind === "edit" || kind === "moderate") return true
  // Messages keep their order, unless they stand behind something else that may be held for an hour.
  const held = earlier.isHeld() ? kindOf(calls[0]!) : "send"
  return held !== "send" && held !== "edit" && held !== kind
}

/**
 * Lets a lane go on while a committed turn waits out a long 429, so that only that kind of call waits. Such a turn trails
 * its lane, and the later ones wait for it only with the calls that must not pass it.
 */
export class Trails {
  readonly #lanes = new Map<string, { readonly turns: Array<Remainder>; readonly progress: Progress }>()
  readonly #timer: Timer
  readonly #release: (job: Job) => void
  #count = 0

  /** `release` lets a job's lane go on without it. */
  constructor(timer: Timer, release: (job: Job) => void) {
    this.#timer = timer
    this.#release = release
  }

  /** Told that a turn's next call has to wait for so long. */
  waits(turn: Remainder, millis: number): void {
    const { job } = turn
    const lane = this.#lanes.get(job.lane) ?? { turns: [], progress: new Progress(this.#timer) }
    if (job.isTrailing) return lane.progress.notify()
    if (millis <= LONGEST_BLOCK || lane.turns.length >= PER_LANE || this.#count >= IN_ALL) return
    this.#lanes.set(job.lane, lane)
    lane.turns.push(turn)
    this.#count++
    this.#release(job)
  }

  /** What a job has to wait for before it makes a call, if anything. With no call, that is every earlier turn. */
  before(job: Job, call?: ApiCall): Effect.Effect<unknown> | undefined {
    const lane = this.#lanes.size === 0 ? undefined : this.#lanes.get(job.lane)
    if (lane === undefined) return undefined
    const isClear = (): boolean => {
      const own = lane.turns.findIndex((turn) => turn.job === job)
      return lane.turns
        .slice(0, own === -1 ? undefined : own)
        .every((turn) => call !== undefined && mayPass(call, turn))
    }
    return isClear() ? undefined : lane.progress.until(isClear)
  }

  /** Told that a trailing turn has made a call, or with `is_over` that it has ended. */
  moved(job: Job, is_over: boolean): void {
    const lane = this.#lanes.get(job.lane)
    const index = lane?.turns.findIndex((turn) => turn.job === job) ?? -1
    if (lane === undefined || index === -1) return
    if (is_over) {
      lane.turns.splice(index, 1)
      this.#count--
      if (lane.turns.length === 0) this.#lanes.delete(job.lane)
    }
    lane.progress.notify()
  }
}
