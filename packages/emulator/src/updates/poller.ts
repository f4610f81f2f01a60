import { Success } from "../wire/envelope.ts"
import { Refusal } from "../wire/refusal.ts"
import type { QueuedUpdate, UpdateQueue } from "./queue.ts"

export interface PollRequest {
  readonly offset: number
  readonly limit: number
  /** In seconds. */
  readonly timeout: number
}

/** A getUpdates call that Telegram has taken on. It lives on whether or not anyone still waits for the answer. */
export interface Poll {
  readonly offset: number
  readonly limit: number
  /** The latest that `answer_at` can become. */
  deadline: number
  answer_at: number
  /** Set once it is decided. A held 409 is decided before it is due. */
  answer: Success | Refusal | undefined
  /** Called when `answer_at` or `answer` has changed. */
  onChange: (() => void) | undefined
}

const MAX_RESPONSE_BYTES = 4 * 1024 * 1024
const BYTES_PER_UPDATE = 50
const CONFLICT_HOLD = 3000
const REPLACED = "terminated by other getUpdates request; make sure that only one bot instance is running"

const pollUntil = (deadline: number, offset = 0, limit = 0): Poll => ({
  offset,
  limit,
  deadline,
  answer_at: deadline,
  answer: undefined,
  onChange: undefined
})

const decide = (poll: Poll, answer: Success | Refusal, at: number): Poll => {
  poll.answer = answer
  poll.answer_at = at
  poll.onChange?.()
  return poll
}

const batchOf = (updates: ReadonlyArray<QueuedUpdate>): Success => {
  let bytes = 0
  const fitting = updates.filter(({ json }) => (bytes += json.length + BYTES_PER_UPDATE) <= MAX_RESPONSE_BYTES)
  return new Success(`[${fitting.map(({ json }) => json).join(",")}]`)
}

/** The rules of getUpdates for one bot. It has no timers: a poll that is overdue is settled by the next `catchUp`. */
export class Poller {
  readonly #queue: UpdateQueue
  #waiting: Poll | undefined
  #previous = { offset: Number.NaN, at: -Infinity }
  #last_prompt_conflict_at = -Infinity

  constructor(queue: UpdateQueue) {
    this.#queue = queue
  }

  start(request: PollRequest, now: number): Poll {
    this.catchUp(now)
    // Telegram throttles a bot that repeats its offset, and throttled calls restart the clock too.
    const since = request.offset === this.#previous.offset ? now - this.#previous.at : Infinity
    const limit = since < 500 ? 1 : request.limit
    const timeout = since < 3000 ? Math.max(request.timeout, 3) : request.timeout
    this.#previous = { offset: request.offset, at: now }

    if (request.offset < 0) this.#queue.keepNewest(-request.offset, now)
    const poll = pollUntil(now + timeout * 1000, request.offset, limit)
    const updates = this.#read(poll, now)
    if (updates.length > 0 || timeout === 0) return decide(poll, batchOf(updates), now)
    this.terminate(REPLACED, now)
    this.#waiting = poll
    return poll
  }

  /** Answers the waiting poll if its time has come. */
  catchUp(now: number): void {
    const poll = this.#waiting
    if (poll === undefined || now < poll.answer_at) return
    this.#waiting = undefined
    decide(poll, batchOf(this.#read(poll, now)), now)
  }

  /** Updates are batched: the answer goes 1 ms after the latest one, and at most 2 ms after the first. */
  noticeUpdate(now: number): void {
    const poll = this.#waiting
    if (poll === undefined) return
    poll.deadline = Math.min(poll.deadline, now + 2)
    const answer_at = Math.min(poll.deadline, now + 1)
    if (answer_at === poll.answer_at) return
    poll.answer_at = answer_at
    poll.onChange?.()
  }

  /** Gives a poll a 409: at once, unless another went at once a moment ago. */
  conflict(text: string, now: number, poll: Poll = pollUntil(now)): Poll {
    const held = now - this.#last_prompt_conflict_at < CONFLICT_HOLD
    if (!held) this.#last_prompt_conflict_at = now
    return decide(poll, new Refusal(409, `Conflict: ${text}`), held ? now + CONFLICT_HOLD : now)
  }

  /** Ends the waiting poll, if there is one, with a 409 of this text or with another refusal. */
  terminate(reason: string | Refusal, now: number): void {
    this.catchUp(now)
    const poll = this.#waiting
    this.#waiting = undefined
    if (poll === undefined) return
    if (typeof reason === "string") this.conflict(reason, now, poll)
    else decide(poll, reason, now)
  }

  /** The offset is applied again when a wait ends, which is how one slightly ahead deletes updates unseen. */
  #read({ offset, limit }: Poll, now: number): Array<QueuedUpdate> {
    this.#queue.confirm(offset)
    return this.#queue.read(limit, now)
  }
}
