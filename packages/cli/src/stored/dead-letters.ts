import type { StoreConnection, StoreEntry } from "@telefect/bot"
import { type NewRow, ordered, PREFIX, randomId, under } from "@telefect/bot/cluster-parts"
import { partOf, shardOf } from "@telefect/cluster/shards"
import { parsed, rowsIn } from "./rows.ts"

type Entry = NewRow["entry"]

/** A dead letter as the command shows it. */
export interface Letter extends Pick<Entry, "update" | "event" | "outbox"> {
  readonly id: string
  readonly reason: string
  readonly at: number | undefined
  readonly lane: string
  /** What was stored, if it cannot be read. */
  readonly text?: string
}

const letterOf = (key: string, text: string): Letter => {
  const stored = parsed<{ reason: string; at: number; lane: string; entry: Entry | string }>(text)
  const { reason = "unreadable", at, lane = "", entry = text } = stored ?? {}
  const head = { id: `${Number(key.slice(PREFIX.dead_letter.length))}`, reason, at, lane }
  // A newer version may read what an older one set aside as text.
  const { tries: _, ...body } = (typeof entry === "string" ? parsed<Entry>(entry) : entry) ?? {}
  return (body.update ?? body.event ?? body.outbox) ? { ...head, ...body } : { ...head, text: `${entry}` }
}

/** Oldest first. */
export const lettersIn = async (rows: StoreConnection): Promise<Array<Letter>> => {
  const letters: Array<Letter> = []
  for await (const [key, text] of rowsIn(rows, under(PREFIX.dead_letter))) letters.push(letterOf(key, text))
  return letters
}

let stamp = 0

/** Only a running bot may number its inbox. So the letter goes into the mail, as if another node had sent it. */
const mailFor = ({ id: _id, reason: _reason, at: _at, lane, ...entry }: Letter): StoreEntry => {
  stamp = Math.max(stamp + 1, Date.now() * 1000)
  return [`${PREFIX.mail}${partOf(shardOf(lane))}:${ordered(stamp)}:${randomId()}`, JSON.stringify([{ lane, entry }])]
}

/** Retries or drops a letter in one commit, which holds only if nobody else has settled it meanwhile. */
export const settle = async (
  rows: StoreConnection,
  action: "retry" | "drop",
  id: string
): Promise<"done" | "missing" | "unreadable"> => {
  const key = PREFIX.dead_letter + id.padStart(16, "0")
  const text = await rows.get(key)
  if (text === undefined) return "missing"
  const letter = letterOf(key, text)
  if (action === "retry" && (letter.text !== undefined || letter.lane === "")) return "unreadable"
  const writes: Array<StoreEntry> = [[key, undefined], ...(action === "retry" ? [mailFor(letter)] : [])]
  return (await rows.commit({ expect: [[key, text]], writes })) ? "done" : "missing"
}
