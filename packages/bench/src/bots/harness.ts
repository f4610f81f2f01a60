// All that the benchmark adds to a bot's process: where the server is, and a way to read the meters.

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

process.on("message", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
  process.send?.({ cpu_us: userCPUTime + systemCPUTime, peak_rss_mb: maxRSS / 1024 } satisfies Usage)
})
process.on("disconnect", () => process.exit())
