import { expect, it } from "vitest"
import type { Contender } from "./contenders.ts"
import { report, type Result } from "./report.ts"
import { echo } from "./scenarios/echo.ts"

const result = (name: string, role: Contender["role"], ...cpu: Array<number>): Result => ({
  contender: { id: name.toLowerCase().replace(" + ", "-"), name, role },
  samples: cpu.map((cpu_us_per_update) => ({
    cpu_us_per_update,
    updates_per_second: 1,
    peak_rss_mb: 1,
    first_reply_ms: 1,
    connections: 1
  }))
})

const others = [result("Slow", "peer", 5, 200, 200), result("Quick", "peer", 90, 110), result("Bare", "floor", 30)]

it.each([
  { cpu: 60, verdict: "Target met: Telefect takes 0.600 × the CPU of the best peer (Quick)" },
  { cpu: 61, verdict: "Target missed: Telefect takes 0.610 × the CPU of the best peer (Quick)" }
])("judges a median of $cpu µs against the best peer's median, not the floor's", ({ cpu, verdict }) => {
  expect(report(echo, [result("Telefect", "subject", 900, 9, cpu), ...others])).toContain(verdict)
})

it("judges the bot with a store by its own target, with or without the floor", () => {
  const text = report(echo, [result("Telefect", "subject", 70), result("Telefect + SQLite", "subject", 80), others[1]!])
  expect(text).toContain("Target missed: Telefect takes 0.700")
  expect(text).toContain("Target met: Telefect + SQLite takes 0.800")
})
