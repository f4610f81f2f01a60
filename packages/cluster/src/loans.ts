// A function cannot travel to another node. So `inChat` runs where it was called, and the lane is lent to it meanwhile.
import {
  type Decision,
  InboxRow,
  Job,
  type Post,
  PREFIX,
  randomId,
  readRow,
  type Storage
} from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type { Mail } from "./mail.ts"

const LOAN = "telefect.loan"
const GRANTED = "{}"
const LOOK_AGAIN = Schedule.min([Schedule.exponential(5, 1.5), Schedule.spaced(250)])

/** Holds the loan's lock from before the request until the turn is over, so the owner sees its end however that comes. */
export const borrow = (
  storage: Storage,
  mail: Mail,
  ...[lane, run]: Parameters<Post["borrow"]>
): Effect.Effect<void, unknown> =>
  Effect.suspend(() => {
    const key = PREFIX.loan + randomId()
    const event = { name: LOAN, data: key, to: { chat_id: 0 }, chat: { id: 0, type: "private" } } as const
    const borrowed = Effect.gen(function* () {
      yield* mail.events([{ lane, entry: { event } }], [])
      yield* Effect.repeat(storage.journal.read(key), { until: (row) => row !== undefined, schedule: LOOK_AGAIN })
      // The lane itself is held by its owner's turn, which may be on this very node. This turn keeps its outbox in the
      // loan's row, and the owner sends what a crash leaves there.
      yield* run(`borrowed ${lane}`, new InboxRow({ storage, released: () => {} }, key, {}))
    })
    return storage.locks.with(key, borrowed)
  })

/** The owner's side: a job that keeps its lane still while that is borrowed. */
class Loan extends Job {
  readonly #storage: Storage

  constructor(storage: Storage, { incoming, rows }: Job) {
    super(incoming, rows)
    this.#storage = storage
  }

  override decided(): Effect.Effect<Decision> {
    const { journal, locks } = this.#storage
    const key = this.incoming.event!.data as string
    return Effect.gen(function* () {
      if ((yield* journal.read(key)) === undefined) yield* journal.write([[key, GRANTED]])
      const left = (yield* locks.with(key, journal.read(key))) ?? GRANTED
      return { outbox: left === GRANTED ? [] : readRow(left).outbox!, writes: [[key, undefined]] }
    })
  }
}

/** The job that lends its lane, if that is what this one's event asks for. */
export const lending = (storage: Storage, job: Job): Job =>
  job.incoming.event?.name === LOAN ? new Loan(storage, job) : job
