import type { StoreConnection } from "@telefect/bot"
import { ADDRESS_FIELDS, after, type NewRow, part, PREFIX, under, unpart } from "@telefect/bot/cluster-parts"
import { waitingIn } from "./backlog.ts"
import { parsed, rowsIn } from "./rows.ts"

type Entry = NewRow["entry"]

/** One stored value of a session. */
export interface SessionValue {
  readonly name: string
  readonly address: Readonly<Record<string, string | number>>
  readonly version?: number
  readonly expires_at?: number
  readonly data?: unknown
  /** What is stored, if it cannot be read. */
  readonly text?: string
}

/** What a store holds for one chat. */
export interface ChatState {
  readonly chat_id: number
  readonly sessions: Array<SessionValue>
  readonly timers: Array<Pick<Entry, "event" | "outbox"> & { readonly at: number }>
  /** Updates, events and unsent replies in its lane. */
  waiting: number
}

const valueOf = (key: string, text: string): SessionValue => {
  const [, name = "", ...pieces] = key.split(":")
  const fields = pieces.map((piece) => {
    const [tag, rest] = [piece.charAt(0), piece.slice(1)]
    return [ADDRESS_FIELDS[tag] ?? tag, "bk".includes(tag) ? unpart(rest) : Number(rest)]
  })
  return { name, address: Object.fromEntries(fields), ...(parsed<SessionValue>(text) ?? { text }) }
}

/** The prefix of each session, found by skipping from one to the next. */
async function* sessionsIn(rows: StoreConnection): AsyncGenerator<string> {
  for (let { from, to } = under(PREFIX.session); ;) {
    const [[key] = []] = await rows.scan({ from, to, limit: 1 })
    if (key === undefined) return
    const prefix = `${key.split(":", 2).join(":")}:`
    yield prefix
    from = key.startsWith(prefix) ? under(prefix).to : after(key)
  }
}

/** The keys that are this one, or that go on after a separator. */
const rangesAt = (key: string, ...separators: Array<string>) => [
  { from: key, to: after(key) },
  ...separators.map((separator) => ({ from: key + separator, to: `${key}${separator}\x7f` }))
]

/** A private chat's id is also its user's. A session with keys of its own counts where a key starts with the id. */
export const chatStateOf = async (rows: StoreConnection, chat_id: number, now: number): Promise<ChatState> => {
  // A supergroup's rows stay under the id of the group that it was.
  const stored_id = Number((await rows.get(PREFIX.supergroup + chat_id)) ?? chat_id)
  const state: ChatState = { chat_id, sessions: [], timers: [], waiting: 0 }
  for await (const prefix of sessionsIn(rows)) {
    const ranges = [
      ...rangesAt(`${prefix}c${stored_id}`, ":"),
      ...rangesAt(`${prefix}k${chat_id}`, part(":"), "_"),
      ...rangesAt(`${prefix}u${chat_id}`)
    ]
    for (const range of ranges) {
      for await (const [key, text] of rowsIn(rows, range)) {
        const value = valueOf(key, text)
        if ((value.expires_at ?? Infinity) > now) state.sessions.push(value)
      }
    }
  }
  const isHere = (id: unknown): boolean => id === chat_id || id === stored_id
  for await (const [key, text] of rowsIn(rows, under(PREFIX.timer))) {
    const entry = parsed<Entry>(text)
    if (isHere(entry?.event?.to?.chat_id ?? (entry?.outbox?.[0]?.params as { chat_id?: unknown })?.chat_id))
      state.timers.push({ at: Number.parseInt(key.slice(PREFIX.timer.length)), ...entry })
  }
  for await (const { lane } of waitingIn(rows)) if (isHere(Number(lane))) state.waiting++
  return state
}
