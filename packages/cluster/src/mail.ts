import type { StoreEntry } from "@telefect/bot"
import { type NewRow, ordered, PREFIX, SeenIds, SINGLE } from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import { type Member, STAMP } from "./member.ts"
import { migrationNews } from "./news.ts"
import { partOf, shardOf } from "./shards.ts"

/** The prefix of a shard's mail. */
export const mailOf = (shard: number): string => `${PREFIX.mail}${partOf(shard)}:`

const byShard = (rows: ReadonlyArray<NewRow>): Map<number, Array<NewRow>> => {
  const shards = new Map<number, Array<NewRow>>()
  for (const { lane, entry } of rows) {
    const shard = shardOf(lane)
    if (shards.get(shard)?.push({ lane, entry }) === undefined) shards.set(shard, [{ lane, entry }])
  }
  return shards
}

/**
 * Only its owner numbers a lane's rows. So what any node has for a lane goes first into the mail of its shard, a row for
 * each batch, and the owner is woken.
 */
export class Mail {
  readonly #member: Member
  readonly #wake: (shards: Iterable<number>) => void
  readonly #work = Latch.makeUnsafe()
  #waiting: Array<{ readonly rows: ReadonlyArray<NewRow>; readonly onSaved: () => void }> = []
  #lastStamp = 0

  constructor(member: Member, wake: (shards: Iterable<number>) => void) {
    this.#member = member
    this.#wake = wake
  }

  /** Posts events with the journal's next commit. */
  events(rows: ReadonlyArray<NewRow>, also: ReadonlyArray<StoreEntry>): Effect.Effect<void> {
    return Effect.suspend(() => {
      const shards = byShard(rows)
      const mail = this.#rows(shards, this.#nextStamp(0))
      return this.#member.journal.write([...mail, ...also], () => this.#wake(shards.keys()))
    })
  }

  updates(rows: ReadonlyArray<NewRow>, onSaved: () => void): void {
    this.#waiting.push({ rows, onSaved })
    this.#work.openUnsafe()
  }

  /**
   * Posts the updates. Each commit expects the stamp of the one before, whichever node made that. So they are in order and
   * none is there twice, even with a webhook on every node, or a poller that has been replaced and does not know it.
   */
  run(): Effect.Effect<never> {
    const { connection } = this.#member.journal
    const read = (key: string) => connection.persist("read", (raw) => raw.get(key))
    return Effect.gen({ self: this }, function* () {
      for (let known: { stamp: string | undefined; seen: string | undefined } | undefined; ;) {
        if (this.#waiting.length === 0) this.#work.closeUnsafe()
        yield* this.#work.await
        known ??= { stamp: yield* read(STAMP), seen: yield* read(SINGLE.seen) }
        const batch = [...this.#waiting]
        const now = this.#member.env.now()
        const seen = new SeenIds(known.seen, this.#member.env.log)
        const fresh = batch
          .flatMap(({ rows }) => rows)
          .filter(({ entry: { update } }) => seen.add(update!.update_id, now))
        const shards = byShard(fresh)
        // One that is damaged is made anew from the clock.
        const stamp = this.#nextStamp(Number.isSafeInteger(Number(known.stamp)) ? Number(known.stamp) : 0)
        const expect: Array<StoreEntry> = [[STAMP, known.stamp]]
        const news = new Map(fresh.flatMap(({ entry }) => migrationNews(entry.update!.message, now)))
        const writes: Array<StoreEntry> = [
          ...this.#rows(shards, stamp),
          ...news,
          [STAMP, `${stamp}`],
          [SINGLE.seen, `${seen}`]
        ]
        const is_saved: boolean = yield* connection.persist("commit", (raw) => raw.commit({ expect, writes }))
        known = is_saved ? { stamp: `${stamp}`, seen: `${seen}` } : undefined
        if (!is_saved) continue
        this.#waiting = this.#waiting.slice(batch.length)
        this.#wake(shards.keys())
        for (const { onSaved } of batch) onSaved()
      }
    })
  }

  /** It follows the clock where it can, so that events and updates from different nodes keep their order. */
  #nextStamp(above: number): number {
    return (this.#lastStamp = Math.max(above + 1, this.#lastStamp + 1, this.#member.env.now() * 1000))
  }

  #rows(shards: ReadonlyMap<number, ReadonlyArray<NewRow>>, stamp: number): Array<StoreEntry> {
    return Array.from(shards, ([shard, list]) => [
      `${mailOf(shard)}${ordered(stamp)}:${this.#member.id}`,
      JSON.stringify(list)
    ])
  }
}
