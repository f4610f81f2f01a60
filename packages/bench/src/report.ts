import type { Contender } from "./contenders.ts"
import type { Sample } from "./measure.ts"
import type { Scenario } from "./scenarios/scenario.ts"

/** A contender's runs, one from each round. */
export interface Result {
  readonly contender: Contender
  readonly samples: Array<Sample>
}

/** The middle value. */
export const median = (values: ReadonlyArray<number>): number => {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

const medianOf = ({ samples }: Result, key: keyof Sample): number => median(samples.map((sample) => sample[key]))

const cpu = (result: Result): number => medianOf(result, "cpu_us_per_update")

const cheapest = (results: ReadonlyArray<Result>, role: Contender["role"]): Result => {
  const [best] = results.filter(({ contender }) => contender.role === role).toSorted((a, b) => cpu(a) - cpu(b))
  if (best === undefined) throw new Error(`No contender has the role "${role}".`)
  return best
}

const whole = (value: number): string => Math.round(value).toLocaleString("en-US")

const spread = ({ samples }: Result): string => {
  const values = samples.map((sample) => sample.cpu_us_per_update)
  return `${whole(Math.min(...values))}–${whole(Math.max(...values))}`
}

/** A Markdown table of medians, and whether the target was met. */
export const report = (scenario: Scenario, results: ReadonlyArray<Result>): string => {
  const peer = cheapest(results, "peer")
  const floor = cheapest(results, "floor")
  const columns: Record<string, (result: Result) => string> = {
    Bot: ({ contender }) => contender.name,
    "CPU per update, µs": (result) => `${whole(cpu(result))} (${spread(result)})`,
    "× best peer": (result) => (cpu(result) / cpu(peer)).toFixed(2),
    "× floor": (result) => (cpu(result) / cpu(floor)).toFixed(2),
    "Updates/s": (result) => whole(medianOf(result, "updates_per_second")),
    "Peak RSS, MiB": (result) => whole(medianOf(result, "peak_rss_mb")),
    "First reply, ms": (result) => whole(medianOf(result, "first_reply_ms")),
    Connections: (result) => whole(medianOf(result, "connections"))
  }
  const padded = Object.entries(columns).map(([title, cell], index) => {
    const cells = results.map(cell)
    const width = Math.max(title.length, ...cells.map(({ length }) => length))
    return index === 0
      ? [title, "-".repeat(width), ...cells].map((text) => text.padEnd(width))
      : [title, ":".padStart(width, "-"), ...cells].map((text) => text.padStart(width))
  })
  const table = padded[0]!.map((_, row) => `| ${padded.map((column) => column[row]).join(" | ")} |`)

  const ratio = cpu(cheapest(results, "subject")) / cpu(peer)
  const verdict = ratio <= scenario.target ? "met" : "missed"
  return `${table.join("\n")}\n\nTarget ${verdict}: Telefect takes ${ratio.toFixed(3)} × the CPU of the best peer (${peer.contender.name}); the target is at most ${scenario.target}.`
}
