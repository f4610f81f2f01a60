import type { Message } from "@telefect/api"
import type { StoreEntry } from "@telefect/bot"
import { eviction, NODE, part, PREFIX, type StoredRow, unpart } from "@telefect/bot/cluster-parts"
import type { Beat, Member } from "./member.ts"

const FLOOD = `${PREFIX.news}f:`
const MIGRATION = `${PREFIX.news}m:`
/** The prefixes of all the kinds of news. */
export const NEWS: ReadonlyArray<string> = [FLOOD, MIGRATION, NODE.beat]
/** Any node that starts later reads the lasting row. */
const MIGRATION_IS_NEWS_FOR = 600_000
/** A longer gap between two looks is this node's own trouble, and says nothing of the others. */
const LONGEST_GAP = 1000

interface Item {
  readonly until: number
  readonly message?: Message
}

const chatIn = (key: string): string => unpart(key.slice(FLOOD.length, key.lastIndexOf(":")))

/** The row that tells every node of a group that became a supergroup, if that is what a message is about. */
export const migrationNews = (message: Message | undefined, now: number): Array<StoreEntry> => {
  const { chat, migrate_from_chat_id, migrate_to_chat_id } = message ?? {}
  if (chat === undefined || (migrate_from_chat_id ?? migrate_to_chat_id) === undefined) return []
  const item = { until: now + MIGRATION_IS_NEWS_FOR, message: { chat, migrate_from_chat_id, migrate_to_chat_id } }
  return [[MIGRATION + part(chat.id), JSON.stringify(item)]]
}

/** What the nodes tell each other through rows that all of them read: their beats, flood waits and migrations. */
export class News {
  readonly #member: Member
  readonly #onSupergroup: (message: Message) => void
  #rows = new Map<string, string>()
  /** For how long each node has been seen to be silent. */
  #silences = new Map<string, number>()
  #lookedAt = 0

  constructor(member: Member, onSupergroup: (message: Message) => void) {
    this.#onSupergroup = onSupergroup
    this.#member = member
  }

  flooded(chat: string, millis: number): void {
    const { journal, env } = this.#member
    const item: Item = { until: env.now() + millis }
    // A row for each wait: a shared one could be overwritten, or cleared away as old, before the others have read it.
    journal.writeUnsafe([[`${FLOOD}${part(chat.slice(0, 64))}:${item.until}`, JSON.stringify(item)]])
  }

  /** Infinity for a node that has no beat. */
  silenceOf(node: string): number {
    return this.#silences.get(node) ?? Infinity
  }

  /** Takes in all the rows as they are now. */
  read(rows: ReadonlyArray<StoredRow>): void {
    const { env, sender, id } = this.#member
    const now = env.timer.now()
    const gap = Math.min(LONGEST_GAP, now - this.#lookedAt)
    const silences = new Map<string, number>()
    for (const [key, text] of rows) {
      const before = this.#rows.get(key)
      if (key.startsWith(NODE.beat)) {
        const node = key.slice(NODE.beat.length)
        silences.set(node, before === text ? this.silenceOf(node) + gap : 0)
        if (node === id || before === undefined || before === text) continue
        sender.countOthers((JSON.parse(text) as Beat).deliveries - (JSON.parse(before) as Beat).deliveries)
      } else if (before !== text) {
        const { until, message } = JSON.parse(text) as Item
        const left = until - env.now()
        if (message !== undefined) this.#onSupergroup(message)
        else if (key.startsWith(FLOOD) && left > 0) sender.hold(chatIn(key), left)
      }
    }
    this.#rows = new Map(rows)
    this.#silences = silences
    this.#lookedAt = now
  }

  /** The writes that clear away old news, and the nodes that died with no shard that anybody would take from them. */
  leftovers(): Array<StoreEntry> {
    const { env, settings, id } = this.#member
    const dead = [...this.#silences].filter(([node, silence]) => node !== id && silence > 2 * settings.lease)
    const old = [...this.#rows].filter(([, text]) => (JSON.parse(text) as Item).until < env.now())
    return [...dead.flatMap(([node]) => eviction(node)), ...old.map(([key]): StoreEntry => [key, undefined])]
  }
}
