// All that the benchmark adds to a bot's process: where the server is, and a way to read the meters.
import { readFileSync } from "node:fs"

/** What a bot's process has used since it began. */
export interface Usage {
  /** User and system time of all its threads. */
  readonly cpu_us: number
  readonly peak_rss_mb: number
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

process.on("message", () => {
  const { user, system } = process.cpuUsage()
  process.send?.({ cpu_us: user + system, peak_rss_mb: peakKilobytes() / 1024 } satisfies Usage)
})
process.on("disconnect", () => process.exit())
