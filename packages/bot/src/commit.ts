import * as Effect from "effect/Effect"
import { type Courier, deliver } from "./deliver.ts"
import type { OutboxCall } from "./outbox.ts"
import type { Runtime } from "./runtime.ts"
import type { Transaction } from "./state/transaction.ts"
import type { InboxRow } from "./store/inbox-row.ts"
import { callText, MAX_OUTBOX, outboxText } from "./store/row.ts"
import type { StoreEntry } from "./store/store.ts"

/** All that a turn wants done. A class for the same reason as a roster's entry. */
export class Decision {
  readonly outbox: ReadonlyArray<OutboxCall>
  readonly writes: ReadonlyArray<StoreEntry>

  constructor(outbox: ReadonlyArray<OutboxCall>, writes: ReadonlyArray<StoreEntry>) {
    this.outbox = outbox
    this.writes = writes
  }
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

/** The calls of a turn that are stored in its row. */
class StoredCalls {
  readonly #update_id: number
  readonly #row: InboxRow
  readonly #texts: ReadonlyArray<string>

  constructor(update_id: number, row: InboxRow, outbox: ReadonlyArray<OutboxCall>) {
    this.#update_id = update_id
    this.#row = row
    this.#texts = storableTail(outbox)
  }

  get count(): number {
    return this.#texts.length
  }

  /** A turn's writes, with those that put the calls in its first row and delete its others. */
  with(writes: ReadonlyArray<StoreEntry>, rows: ReadonlyArray<InboxRow>): Array<StoreEntry> {
    const all = [this.#from(0), ...writes]
    for (const row of rows) if (row !== this.#row) all.push(row.holding(undefined))
    return all
  }

  /** Delivers them, and strikes each off before the next is made. */
  deliver(runtime: Runtime, calls: ReadonlyArray<OutboxCall>, courier: Courier): Effect.Effect<void> {
    return deliver(runtime, calls, courier, (index) =>
      // The last is struck off with the row. The lane's next commit comes after that in any case.
      this.#row.isKept ? false : index + 1 < this.count ? runtime.storage.write([this.#from(index + 1)]) : Effect.void
    )
  }

  /** The write that leaves those from this one on in the row. */
  #from(index: number): StoreEntry {
    return this.#row.holding(index < this.count ? outboxText(this.#update_id, this.#texts.slice(index)) : undefined)
  }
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
  const row = rows[0]
  if (row === undefined) {
    const saved = writes.length === 0 ? Effect.void : storage.write(writes)
    transaction?.end()
    return Effect.flatMapEager(saved, () => deliver(runtime, outbox, courier))
  }

  const stored = new StoredCalls(update_id, row, outbox)
  const first_stored = outbox.length - stored.count
  const commit = (): Effect.Effect<void> => {
    if (row.isKept) return Effect.sync(() => transaction?.end())
    const is_resumed = row.entry.outbox !== undefined
    const saved = is_resumed ? Effect.void : storage.write(stored.with(writes, rows))
    transaction?.end()
    for (const each of rows) each.acquit()
    return Effect.flatMap(saved, () => stored.deliver(runtime, outbox.slice(first_stored), courier))
  }
  return first_stored === 0
    ? commit()
    : Effect.flatMap(deliver(runtime, outbox.slice(0, first_stored), courier), commit)
}
