import * as Effect from "effect/Effect"
import type { OutboxCall } from "../model/outbox-call.ts"
import { callText, MAX_OUTBOX, outboxText } from "../store/row.ts"
import type { StoreEntry } from "../store/store.ts"
import type { Decision } from "./job.ts"
import type { Turn } from "./turn.ts"

/** The calls at the end of an outbox that can be stored, as text. */
const storableTail = (outbox: ReadonlyArray<OutboxCall>): Array<string> => {
  const texts: Array<string> = []
  for (let index = outbox.length - 1, size = 0; index >= 0; index--) {
    const text = callText(outbox[index]!)
    if (text === undefined || (size += text.length) > MAX_OUTBOX) break
    texts.push(text)
  }
  return texts.toReversed()
}

/**
 * Saves a turn's writes, its outbox and the end of its rows in one transaction, and then delivers the outbox. Each call
 * is struck off before the next is made, so a crash repeats at most one. Calls that cannot be stored go first.
 */
export const commitAndDeliverUnsafe = (turn: Turn, { outbox, writes }: Decision): Effect.Effect<void> => {
  const { storage, deliverer } = turn.parts
  const { journal } = storage
  const { rows, incoming } = turn.job
  const transaction = turn.scope.begun
  const row = rows[0]
  if (row === undefined) {
    const saved = writes.length === 0 ? Effect.void : journal.writeUnsafe(writes)
    transaction?.end()
    return Effect.flatMapEager(saved, () => deliverer.deliverUnsafe(outbox, turn.caller))
  }

  const stored = storableTail(outbox)
  const first_stored = outbox.length - stored.length
  /** The write that leaves the stored calls from this one on in the row. */
  const leaving = (index: number): StoreEntry =>
    row.holding(index < stored.length ? outboxText(incoming.update.update_id, stored.slice(index)) : undefined)
  // The last is struck off with the row. The lane's next commit comes after that in any case.
  const strikeOff = (index: number): Effect.Effect<void> | false =>
    !row.isKept && (index + 1 < stored.length ? journal.write([leaving(index + 1)]) : Effect.void)

  const commit = (): Effect.Effect<void> => {
    if (row.isKept) return Effect.sync(() => transaction?.end())
    const ends = rows.map((each) => (each === row ? leaving(0) : each.holding(undefined)))
    // An outbox that is taken up again is in its row already.
    const saved =
      row.value.outbox === undefined
        ? journal.writeUnsafe(writes.length === 0 ? ends : ends.concat(writes))
        : Effect.void
    transaction?.end()
    for (const each of rows) each.clearSuspicion()
    return Effect.flatMap(saved, () => deliverer.deliverUnsafe(outbox.slice(first_stored), turn.caller, strikeOff))
  }
  return first_stored === 0
    ? commit()
    : Effect.flatMap(deliverer.deliverUnsafe(outbox.slice(0, first_stored), turn.caller), commit)
}
