// All that the benchmark adds to a bot's process: where the server is, and a way to read the meters.
import { readFileSync } from "node:fs"

/** What a bot's process has used since it began. */
export interface Usage {
  /** User and system time of all its threads. */
  readonly cpu_us: number
  readonly peak_rss_mb: number
}

/** What a bot's process holds after a full collection. */
export interface Memory {
  readonly heap_mb: number
  readonly rss_mb: number
  /** Unfinished updates that are in memory. */
  readonly pending: number
}

/** A reply on a bot's list of undelivered ones. */
export interface Listed {
  readonly text: string
  readonly reason: "unknown" | "given_up"
}

/** One request to send a text, from when it was written to a socket until its answer or the socket's end. */
export interface Attempt {
  readonly text: string
  readonly began: number
  ended?: number
  /** With a 5xx, or with no answer. */
  failed: boolean
}

/** What a bot can be asked. Only `usage` is answered by all. */
export interface Answers {
  readonly usage: Usage
  readonly memory: Memory
  /** The texts of their messages. */
  readonly dead_letters: ReadonlyArray<string>
  readonly undelivered: ReadonlyArray<Listed>
  readonly attempts: ReadonlyArray<Attempt>
  readonly most_jobs_at_once: number
  readonly cluster: { readonly shards: number; readonly is_leader: boolean } | null
}

const [url = "", token = ""] = process.argv.slice(2)

/** The stand-in server. Without one this throws, so that no library falls back on Telegram's. */
export const base_url: string = new URL(url).origin
export const bot_token: string = token

// On Linux, maxRSS starts from the size of the process that forked this one.
const peakKilobytes = (): number =>
  process.platform === "linux"
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1])
    : process.resourceUsage().maxRSS

/** Answers a question of the benchmark's. */
export const answer = <Question extends keyof Answers>(
  question: Question,
  respond: () => Answers[Question] | Promise<Answers[Question]>
): void =>
  void process.on("message", async (asked) => {
    if (asked === question) process.send?.(await respond())
  })

answer("usage", () => {
  const { user, system } = process.cpuUsage()
  return { cpu_us: user + system, peak_rss_mb: peakKilobytes() / 1024 }
})
process.on("disconnect", () => process.exit())
