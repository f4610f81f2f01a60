import type { StoreConnection } from "@telefect/bot"
import { after, NODE, PREFIX, SINGLE, type StoredRow, under } from "@telefect/bot/cluster-parts"
import { setTimeout as sleep } from "node:timers/promises"

const PAGE = 200
/** Three beats of a node that is alive. */
const LISTEN_FOR = 1500
const OF_A_PROCESS = [NODE.alive, NODE.fence, PREFIX.holder, PREFIX.news]

/** Every key is printable ASCII. */
export const EVERYTHING = { from: " ", to: "\x7f" } as const

/** The rows of a range, a page at a time. */
export async function* rowsIn(rows: StoreConnection, range: { from: string; to: string }): AsyncGenerator<StoredRow> {
  for (let { from } = range; ;) {
    const page = await rows.scan({ from, to: range.to, limit: PAGE })
    yield* page
    if (page.length < PAGE) return
    from = after(page.at(-1)![0])
  }
}

/** Whether a row is the bot's own, and not a mark of the store or of a process that ran on it. */
export const isData = (key: string): boolean =>
  key !== SINGLE.format &&
  key !== SINGLE.owner &&
  key !== "stamp" &&
  !OF_A_PROCESS.some((prefix) => key.startsWith(prefix))

/** A row's value, or undefined if it is damaged. */
export const parsed = <A extends object>(text: string): Partial<A> | undefined => {
  try {
    const value: unknown = JSON.parse(text)
    return typeof value === "object" && value !== null ? value : undefined
  } catch {
    return undefined
  }
}

/** Keeps any bot or cluster from starting until the connection closes. Gives `false` if one is running. */
export const holdStill = async (rows: StoreConnection): Promise<boolean> => {
  if (!(await rows.claim())) return false
  const beats = async () => `${await rows.scan({ ...under(NODE.beat), limit: 1000 })}`
  const before = await beats()
  return before === "" || (await sleep(LISTEN_FOR).then(beats)) === before
}
