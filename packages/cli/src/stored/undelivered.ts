import type { StoreConnection, StoreEntry, UndeliveredReply } from "@telefect/bot"
import { type NewRow, part, PREFIX, readUndelivered, under } from "@telefect/bot/cluster-parts"
import { mailFor, type Settled } from "./dead-letters.ts"
import { rowsIn } from "./rows.ts"

/** Oldest first. */
export const undeliveredIn = async (rows: StoreConnection): Promise<Array<UndeliveredReply & Pick<NewRow, "lane">>> => {
  const replies = []
  for await (const [key, text] of rowsIn(rows, under(PREFIX.undelivered))) {
    const found = readUndelivered(key, text, Date.now())
    if (found === undefined) continue
    const { entry: _, ...reply } = found
    replies.push(reply)
  }
  return replies
}

/** Retries or drops a reply in one commit, which holds only if nobody else has settled it meanwhile. */
export const settleUndelivered = async (
  rows: StoreConnection,
  action: "retry" | "drop",
  id: string
): Promise<Settled> => {
  const key = PREFIX.undelivered + part(id)
  const text = await rows.get(key)
  const reply = text === undefined ? undefined : readUndelivered(key, text, Date.now())
  if (reply === undefined) return "missing"
  if (action === "retry" && !reply.can_retry) return "unreadable"
  const writes: Array<StoreEntry> = [[key, undefined], ...(action === "retry" ? [mailFor(reply)] : [])]
  return (await rows.commit({ expect: [[key, text]], writes })) ? "done" : "missing"
}
