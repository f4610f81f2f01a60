import { type Inbox, PREFIX, takeMail, under } from "@telefect/bot/cluster-parts"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import { mailOf } from "./mail.ts"
import type { Member } from "./member.ts"
import { NEWS, type News } from "./news.ts"
import { LEADER, type Role } from "./shards.ts"

/** Without a wake-up, and for the news. */
const LOOK_EVERY = 250
/** Rows from one shard at a time. */
const PAGE = 20
const MOST_NEWS = 10_000

/** Reads the news, and moves the mail of this node's shards into the inbox. */
export class Mailbox {
  /** Who had each role a moment ago. */
  readonly holders: Map<Role, string> = new Map()
  readonly #member: Member
  readonly #news: News
  readonly #woken = Latch.makeUnsafe()
  /** Opens when the look that begins next has ended. */
  #next = Latch.makeUnsafe()

  constructor(member: Member, news: News) {
    this.#member = member
    this.#news = news
  }

  wake(): void {
    this.#woken.openUnsafe()
  }

  /** Waits for news that is at least as fresh as now. */
  catchUp(): Effect.Effect<void> {
    return Effect.suspend(() => (this.wake(), this.#next.await))
  }

  run(inbox: Inbox, active: ReadonlySet<Role>): Effect.Effect<never> {
    const member = this.#member
    const { timer } = member.env
    return Effect.gen({ self: this }, function* () {
      for (let holders_at = -Infinity; ;) {
        this.#woken.closeUnsafe()
        const looked = this.#next
        this.#next = Latch.makeUnsafe()
        const ranges = [...active].flatMap((role) => (role === LEADER ? [] : { ...under(mailOf(role)), limit: PAGE }))
        // Each kind by itself, so that no number of flood waits can hide a node's beat.
        ranges.push(...NEWS.map((prefix) => ({ ...under(prefix), limit: MOST_NEWS })))
        if (timer.now() - holders_at >= LOOK_EVERY) {
          ranges.push({ ...under(PREFIX.holder), limit: LEADER + 1 })
          holders_at = timer.now()
        }
        const rows = yield* member.persist(member.database, (ask) => ask.scanAll(ranges))
        const of = (prefix: string) => rows.filter(([key]) => key.startsWith(prefix))
        const roleOf = (key: string): Role => Number.parseInt(key.slice(key.indexOf(":") + 1))
        for (const [key, node] of of(PREFIX.holder)) this.holders.set(roleOf(key), node)
        this.#news.read(of(PREFIX.news))
        // A shard that left meanwhile cannot have come back: taking one waits for a later look than this.
        const mail = of(PREFIX.mail).filter(([key]) => active.has(roleOf(key)))
        if (mail.length > 0) yield* takeMail(inbox, mail)
        looked.openUnsafe()
        if (mail.length < PAGE) yield* timer.within(LOOK_EVERY, this.#woken.await, () => Effect.void)
      }
    })
  }
}
