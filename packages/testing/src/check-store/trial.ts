import type { Store, StoreConnection, StoreEntry } from "@telefect/bot"

/** A stored row. */
export type Row = readonly [key: string, value: string]

/** A fresh store, for the length of one check. */
export interface Trial {
  readonly keeps: Store["keeps"]
  readonly seed: number
  /** A connection, which is closed at the end if the check has not done so. */
  readonly open: (bot_id?: number) => Promise<StoreConnection>
  /** A connection that has the claim, as a running bot's does. */
  readonly start: (bot_id?: number) => Promise<StoreConnection>
}

/** Checks by name. */
export type Checks = Readonly<Record<string, (trial: Trial) => Promise<void>>>

const BOT_ID = 7_000_000_001

/** Fails unless two values have the same JSON, showing where they part. */
export const same = (what: string, actual: unknown, expected: unknown): void => {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value) ?? "undefined") as [string, string]
  if (got === wanted) return
  let at = 0
  while (got[at] === wanted[at]) at++
  const start = Math.max(0, at - 60)
  const near = (text: string) =>
    `${start > 0 ? "…" : ""}${text.slice(start, at + 100)}${text.length > at + 100 ? "…" : ""}`
  throw new Error(`${what} should be ${near(wanted)}, but is ${near(got)}`)
}

/** Commits with no expectations. */
export const write = async (connection: StoreConnection, writes: ReadonlyArray<StoreEntry>): Promise<void> =>
  same("The result of a commit that expects nothing", await connection.commit({ expect: [], writes }), true)

/** Every row that the checks can have written. */
export const allRows = async (connection: StoreConnection): Promise<ReadonlyArray<Row>> =>
  connection.scan({ from: " ", to: "~~~", limit: 10_000 })

/** Rows in the order of their keys' bytes. */
export const sorted = (rows: Iterable<Row>): Array<Row> => [...rows].sort(([a], [b]) => (a < b ? -1 : 1))

/** Runs one check, and closes what it opened. */
export const runTrial = async (store: Store, seed: number, check: Checks[string]): Promise<void> => {
  const opened = new Set<Promise<StoreConnection>>()
  const open = async (bot_id: number = BOT_ID): Promise<StoreConnection> => {
    const opening = (async () => store.open(bot_id))()
    opened.add(opening)
    const connection = await opening
    return {
      get: (key) => connection.get(key),
      scan: (range) => connection.scan(range),
      commit: (commit) => connection.commit(commit),
      claim: () => connection.claim(),
      close: () => (opened.delete(opening), connection.close())
    }
  }
  const start = async (bot_id?: number): Promise<StoreConnection> => {
    const connection = await open(bot_id)
    same("The result of a claim that nobody else has", await connection.claim(), true)
    return connection
  }
  try {
    await check({ keeps: store.keeps, seed, open, start })
  } finally {
    await Promise.allSettled([...opened].map(async (opening) => (await opening).close()))
  }
}
