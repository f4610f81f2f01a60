import type { Contender } from "./contenders.ts"
import type { Sample } from "./measure.ts"
import type { Scenario } from "./scenarios/scenario.ts"
import { type Columns, table, whole } from "./table.ts"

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

export const medianOf = ({ samples }: Result, key: keyof Sample): number => median(samples.map((sample) => sample[key]))

const cpu = (result: Result): number => medianOf(result, "cpu_us_per_update")

const cheapest = (results: ReadonlyArray<Result>, role: Contender["role"]): Result | undefined =>
  results.filter(({ contender }) => contender.role === role).toSorted((a, b) => cpu(a) - cpu(b))[0]

/** A median, with the lowest and the highest. */
export const spread = (values: ReadonlyArray<number>): string =>
  `${whole(median(values))} (${whole(Math.min(...values))}–${whole(Math.max(...values))})`

/** A Markdown table of medians, and whether each target was met. */
export const report = (scenario: Scenario, results: ReadonlyArray<Result>): string => {
  const peer = cheapest(results, "peer")
  const floor = cheapest(results, "floor")
  const times = (base: Result | undefined) => (result: Result) => (base ? (cpu(result) / cpu(base)).toFixed(2) : "–")
  const columns: Columns<Result> = {
    Bot: ({ contender }) => contender.name,
    "CPU per update, µs": ({ samples }) => spread(samples.map((sample) => sample.cpu_us_per_update)),
    "× best peer": times(peer),
    "× floor": times(floor),
    "Updates/s": (result) => whole(medianOf(result, "updates_per_second")),
    "Peak RSS, MiB": (result) => whole(medianOf(result, "peak_rss_mb")),
    "First reply, ms": (result) => whole(medianOf(result, "first_reply_ms")),
    Connections: (result) => whole(medianOf(result, "connections"))
  }
  const verdicts = results.flatMap((result) => {
    const target = scenario.targets[result.contender.id]
    if (target === undefined || peer === undefined) return []
    const ratio = cpu(result) / cpu(peer)
    return `Target ${ratio <= target ? "met" : "missed"}: ${result.contender.name} takes ${ratio.toFixed(3)} × the CPU of the best peer (${peer.contender.name}); the target is at most ${target}.`
  })
  return [table(columns, results), ...verdicts].join("\n\n")
}
