import type { StoreConnection, StoreEntry } from "@telefect/bot"
import { type NewRow, ordered, PREFIX, randomId, under } from "@telefect/bot/cluster-parts"
import { partOf, shardOf } from "@telefect/cluster/shards"
import { parsed, rowsIn } from "./rows.ts"

type RowValue = NewRow["entry"]

/** A dead letter as the command shows it. */
export interface Letter extends Pick<RowValue, "update" | "event" | "outbox"> {
  readonly id: string
  readonly reason: string
  readonly at: number | undefined
  readonly lane: string
  /** What was stored, if it cannot be read. */
  readonly text?: string
}

const letterOf = (key: string, text: string): Letter => {
  const stored = parsed<{ reason: string; at: number; lane: string; entry: RowValue | string }>(text)
  const { reason = "unreadable", at, lane = "", entry = text } = stored ?? {}
  const head = { id: `${Number(key.slice(PREFIX.dead_letter.length))}`, reason, at, lane }
  // A newer version may read what an older one set aside as text.
  const { tries: _, ...body } = (typeof entry === "string" ? parsed<RowValue>(entry) : entry) ?? {}
  return (body.update ?? body.event ?? body.outbox) ? { ...head, ...body } : { ...head, text: `${entry}` }
}

/** Oldest first. */
export const lettersIn = async (rows: StoreConnection): Promise<Array<Letter>> => {
  const letters: Array<Letter> = []
  for await (const [key, text] of rowsIn(rows, under(PREFIX.dead_letter))) letters.push(letterOf(key, text))
  return letters
}

let stamp = 0

/** Only a running bot may number its inbox. So a row goes into the mail, as if another node had sent it. */
export const mailFor = ({ lane, entry }: NewRow): StoreEntry => {
  stamp = Math.max(stamp + 1, Date.now() * 1000)
  return [`${PREFIX.mail}${partOf(shardOf(lane))}:${ordered(stamp)}:${randomId()}`, JSON.stringify([{ lane, entry }])]
}

/** What came of a retry or a drop. */
export type Settled = "done" | "missing" | "unreadable"

/** Retries or drops a letter in one commit, which holds only if nobody else has settled it meanwhile. */
export const settle = async (rows: StoreConnection, action: "retry" | "drop", id: string): Promise<Settled> => {
  const key = PREFIX.dead_letter + id.padStart(16, "0")
  const text = await rows.get(key)
  if (text === undefined) return "missing"
  const letter = letterOf(key, text)
  if (action === "retry" && (letter.text !== undefined || letter.lane === "")) return "unreadable"
  const { id: _id, reason: _reason, at: _at, lane, ...entry } = letter
  const writes: Array<StoreEntry> = [[key, undefined], ...(action === "retry" ? [mailFor({ lane, entry })] : [])]
  return (await rows.commit({ expect: [[key, text]], writes })) ? "done" : "missing"
}
