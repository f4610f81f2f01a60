// A function cannot travel to another node. So `inChat` runs where it was called, and the lane is lent to it meanwhile.
import {
  type Decision,
  InboxRow,
  type Incoming,
  PREFIX,
  randomId,
  readEntry,
  type Surroundings
} from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"

const LOAN = "telefect.loan"
const GRANTED = "{}"
const LONGEST_PAUSE = 250

/** Holds the loan's lock from before the request until the turn is over, so the owner sees its end however that comes. */
export const borrow = (
  { runtime: { storage }, inbox }: Surroundings,
  lane: string,
  run: (row: InboxRow) => Effect.Effect<void, unknown>
): Effect.Effect<void, unknown> => {
  const key = PREFIX.loan + randomId()
  const event = { name: LOAN, data: key, to: { chat_id: 0 }, chat: { id: 0, type: "private" } } as const
  const borrowed = Effect.gen(function* () {
    yield* inbox.add([{ lane, entry: { event } }], [])
    for (
      let pause = 5;
      (yield* storage.journal.read(key)) === undefined;
      pause = Math.min(LONGEST_PAUSE, pause * 1.5)
    ) {
      yield* Effect.sleep(pause)
    }
    // The turn keeps its outbox in the loan's row, and the owner sends what a crash leaves there.
    yield* run(new InboxRow({ storage, released: () => {} }, key, {}))
  })
  return storage.locks.with(key, borrowed)
}

/** The turn that keeps a lane still while it is borrowed, if an event asks for that. */
export const lend = (
  { runtime: { storage } }: Surroundings,
  { event }: Incoming
): Effect.Effect<Decision> | undefined => {
  if (event?.name !== LOAN) return undefined
  const key = event.data as string
  const read = Effect.suspend(() => storage.journal.read(key))
  return Effect.gen(function* () {
    if ((yield* read) === undefined) yield* storage.write([[key, GRANTED]])
    const left = (yield* storage.locks.with(key, read)) ?? GRANTED
    return { outbox: left === GRANTED ? [] : readEntry(left).outbox!, writes: [[key, undefined]] }
  })
}
