import * as Effect from "effect/Effect"
import { type Courier, deliver } from "./deliver.ts"
import type { OutboxCall } from "./outbox.ts"
import type { Runtime } from "./runtime.ts"
import type { Transaction } from "./state/transaction.ts"
import type { InboxRow } from "./store/inbox-row.ts"
import { callText, MAX_OUTBOX, outboxText } from "./store/row.ts"
import type { StoreEntry } from "./store/store.ts"

/** All that a turn wants done. */
export interface Decision {
  readonly outbox: ReadonlyArray<OutboxCall>
  readonly writes: ReadonlyArray<StoreEntry>
}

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
 * is struck off before the next is made, so a crash repeats at most one.
 */
export const commitAndDeliver = (
  runtime: Runtime,
  update_id: number,
  rows: ReadonlyArray<InboxRow>,
  transaction: Transaction | undefined,
  { outbox, writes }: Decision,
  courier: Courier
): Effect.Effect<void> => {
  const { storage } = runtime
  const [row, ...others] = rows
  if (row === undefined) {
    const saved = writes.length === 0 ? Effect.void : storage.write(writes)
    transaction?.end()
    return Effect.flatMapEager(saved, () => deliver(runtime, outbox, courier))
  }

  const texts = storableTail(outbox)
  const first_stored = outbox.length - texts.length
  const holding = (from: number): StoreEntry =>
    row.holding(from < texts.length ? outboxText(update_id, texts.slice(from)) : undefined)
  const strikeOff = (index: number): Effect.Effect<void> | false =>
    // The last is struck off with the row. The lane's next commit comes after that in any case.
    !row.isKept && (index + 1 < texts.length ? storage.write([holding(index + 1)]) : Effect.void)

  const commit = (): Effect.Effect<void> => {
    if (row.isKept) return Effect.sync(() => transaction?.end())
    const is_resumed = row.entry.outbox !== undefined
    const saved = is_resumed
      ? Effect.void
      : storage.write([...writes, holding(0), ...others.map((other) => other.holding(undefined))])
    transaction?.end()
    for (const each of rows) each.acquit()
    return Effect.flatMap(saved, () => deliver(runtime, outbox.slice(first_stored), courier, strikeOff))
  }
  return first_stored === 0
    ? commit()
    : Effect.flatMap(deliver(runtime, outbox.slice(0, first_stored), courier), commit)
}
