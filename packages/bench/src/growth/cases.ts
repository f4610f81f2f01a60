/** What the bot in `bots/growth` can be made to do. */
export type Workload =
  | `${"chats" | "timers"}${"" | "-sqlite"}`
  | `backlog-${"deep" | "wide"}`
  | `rules-${"match" | "load"}`
  | `stream-${"plain" | "markdown" | "line" | "code" | "rich"}`

/** What one workload cost at one size. Heaps are in MiB, after a full collection. */
export interface Cost {
  readonly cpu_us: number
  /** While all its work was waiting, if it ever does. */
  readonly waiting_mb: number | undefined
  readonly after_mb: number
  /** With the start and the warm-up. */
  readonly process_cpu_us: number
}

/** One thing that a bot may have much of. */
export interface Case {
  readonly workload: Workload
  readonly name: string
  readonly usual: number
  /** How many units of work there are for each of its size. */
  readonly times?: number
  /** What the heap may gain for each of its size, in bytes, where memory is the right place for it. */
  readonly may_hold?: { readonly waiting?: number; readonly after?: number }
}

export const CASES: ReadonlyArray<Case> = [
  { workload: "chats", name: "Chats, no store", usual: 100_000 },
  { workload: "chats-sqlite", name: "Chats with a session, SQLite", usual: 100_000 },
  { workload: "backlog-deep", name: "Backlog in 50 chats, SQLite", usual: 5000 },
  { workload: "backlog-wide", name: "Backlog of one for each chat, SQLite", usual: 10_000, may_hold: { waiting: 500 } },
  { workload: "rules-match", name: "Rules, matching", usual: 200, times: 2000, may_hold: { after: 2000 } },
  { workload: "rules-load", name: "Rules, loading", usual: 200, times: 101, may_hold: { after: 2000 } },
  { workload: "timers", name: "Timers, no store", usual: 2000, may_hold: { waiting: 1000 } },
  { workload: "timers-sqlite", name: "Timers, SQLite", usual: 2000 },
  { workload: "stream-plain", name: "Stream, plain", usual: 100_000 },
  { workload: "stream-markdown", name: "Stream, Markdown", usual: 100_000 },
  { workload: "stream-line", name: "Stream, one line of Markdown", usual: 100_000 },
  { workload: "stream-code", name: "Stream, one code block", usual: 100_000 },
  { workload: "stream-rich", name: "Stream, rich", usual: 100_000 }
]

export const FACTOR = 10
/** Quadratic work would come to `FACTOR`. */
const CPU_LIMIT = 1.5
const HEAP_SLACK_MB = 1

/** A case at its usual size, and at `FACTOR` times that. */
export interface Result extends Case {
  readonly small: Cost
  readonly large: Cost
}

/** The CPU time of a unit of work at the large size, over that at the usual one. */
export const cpuRatio = ({ small, large }: Result): number => large.cpu_us / FACTOR / small.cpu_us

/** What grew more than it may. */
export const faultsOf = (result: Result): Array<string> => {
  const { name, usual, may_hold, small, large } = result
  const faults = cpuRatio(result) <= CPU_LIMIT ? [] : [`${name}: a unit took ${cpuRatio(result).toFixed(2)} × the CPU`]
  for (const moment of ["waiting", "after"] as const) {
    const gain = (large[`${moment}_mb`] ?? 0) - (small[`${moment}_mb`] ?? 0)
    const limit = HEAP_SLACK_MB + ((may_hold?.[moment] ?? 0) * usual * (FACTOR - 1)) / 2 ** 20
    if (gain > limit)
      faults.push(`${name}: the heap (${moment}) gained ${gain.toFixed(1)} MiB, over ${limit.toFixed(1)}`)
  }
  return faults
}
