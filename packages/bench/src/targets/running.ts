// The measures that run bots.
import {
  type Choice,
  chosen,
  type Contender,
  FLOOR,
  GRAMMY,
  GRAMMY_RUNNER,
  PEERS,
  TELEFECT,
  TELEFECT_SQLITE
} from "../contenders.ts"
import { measure, measureLone, measureStart, type Sample, type Size } from "../measure.ts"
import { p99, spread } from "../report.ts"
import { echo, WITH_SESSION, WITH_TELEMETRY } from "../scenarios/echo.ts"
import { realistic } from "../scenarios/realistic.ts"
import { table } from "../table.ts"
import { interleave, type Result, roundsOf } from "./rounds.ts"
import { atMost, Figures, type Findings, type Limit, type Row, under } from "./rows.ts"

const sized = ({ smoke }: Choice, warm_up: number, updates: number): Size =>
  smoke ? { warm_up: 20, updates: 100 } : { warm_up, updates }

const detailOf = (results: ReadonlyArray<Result<Sample>>): string => {
  const column = (key: keyof Sample) => (result: Result<Sample>) => spread(result.samples.map((sample) => sample[key]))
  return table<Result<Sample>>(
    {
      Bot: ({ contender }) => contender.name,
      "CPU per update, µs": column("cpu_us_per_update"),
      "Updates/s": column("updates_per_second"),
      "Peak RSS, MiB": column("peak_rss_mb"),
      "Connections to the stand-in": column("connections")
    },
    results
  )
}

/** Runs the echo bots, and gives the ways to set one's figures against the best peer's. */
const compareEcho = async (contenders: ReadonlyArray<Contender>, choice: Choice, rounds: number, tls: boolean) => {
  const size = sized(choice, 10_000, 20_000)
  const results = await interleave(chosen(contenders, choice), roundsOf(choice, rounds), (each) =>
    measure(echo, each, size, { tls })
  )
  const cpu = new Figures(results, (sample) => sample.cpu_us_per_update)
  const rss = new Figures(results, (sample) => sample.peak_rss_mb)
  const cpuRow = (what: string, subject: Contender): Row => ({
    measure: `CPU per update, µs: ${what}`,
    ours: cpu.of(subject),
    other: cpu.peer("lowest"),
    by: "ratio"
  })
  const rssRow = (what: string, subject: Contender): Row => ({
    measure: `Peak RSS, MiB: ${what}`,
    ours: rss.of(subject),
    other: rss.peer("lowest"),
    by: "ratio",
    limit: under(1)
  })
  return { cpu, cpuRow, rssRow, detail: detailOf(results) }
}

/** CPU and peak memory of the echo bot. */
export const echoRows = async (choice: Choice): Promise<Findings> => {
  const { cpu, cpuRow, rssRow, detail } = await compareEcho(echo.contenders, choice, 9, false)
  const rows: Array<Row> = [
    { ...cpuRow("echo", TELEFECT), limit: atMost(0.6) },
    { ...cpuRow("echo", TELEFECT), other: cpu.of(FLOOR), limit: atMost(1.3), is_aim: true },
    { ...cpuRow("echo, SQLite", TELEFECT_SQLITE), limit: atMost(0.8) },
    { ...cpuRow("echo, SQLite", TELEFECT_SQLITE), limit: atMost(0.5), is_aim: true },
    cpuRow("echo, SQLite, a session write", WITH_SESSION),
    { ...cpuRow("echo, telemetry on", WITH_TELEMETRY), other: cpu.of(TELEFECT) },
    rssRow("echo", TELEFECT),
    rssRow("echo, SQLite", TELEFECT_SQLITE),
    rssRow("echo, SQLite, a session write", WITH_SESSION),
    rssRow("echo, telemetry on", WITH_TELEMETRY)
  ]
  return { rows, detail }
}

/** The same through nginx, with TLS. */
export const echoTlsRows = async (choice: Choice): Promise<Findings> => {
  const { cpuRow, rssRow, detail } = await compareEcho([TELEFECT, TELEFECT_SQLITE, ...PEERS], choice, 3, true)
  const rows: Array<Row> = [
    { ...cpuRow("echo, TLS", TELEFECT), limit: atMost(0.6) },
    { ...cpuRow("echo, TLS, SQLite", TELEFECT_SQLITE), limit: atMost(0.8) },
    { ...cpuRow("echo, TLS, SQLite", TELEFECT_SQLITE), limit: atMost(0.5), is_aim: true },
    rssRow("echo, TLS", TELEFECT),
    rssRow("echo, TLS, SQLite", TELEFECT_SQLITE)
  ]
  return { rows, detail }
}

/** CPU and peak memory of a bot with rules, middleware, a session and a keyboard. */
export const realisticRows = async (choice: Choice): Promise<Findings> => {
  const size = sized(choice, 10_000, 10_000)
  const results = await interleave(chosen(realistic.contenders, choice), roundsOf(choice, 3), (each) =>
    measure(realistic, each, size)
  )
  const row = (title: string, key: keyof Sample, limit: Limit): Row => {
    const figures = new Figures(results, (sample) => sample[key])
    return { measure: title, ours: figures.of(TELEFECT), other: figures.peer("lowest"), by: "ratio", limit }
  }
  const rows = [
    row("CPU per update, µs: realistic bot", "cpu_us_per_update", atMost(0.6)),
    row("Peak RSS, MiB: realistic bot", "peak_rss_mb", under(1))
  ]
  return { rows, detail: detailOf(results) }
}

/** Updates per second over a slow network, beside the peers that keep a chat's order. */
export const roundTripRows = async (choice: Choice): Promise<Findings> => {
  const contenders = chosen([TELEFECT_SQLITE, GRAMMY_RUNNER, GRAMMY], choice)
  const rows: Array<Row> = []
  const details: Array<string> = []
  // The second is the runner's default.
  for (const concurrency of choice.smoke ? [100] : [100, 500]) {
    const setting = { benchmark: "round-trip", round_trip: 40, env: { CONCURRENCY: `${concurrency}` } }
    const results = await interleave(contenders, roundsOf(choice, 3), (each) =>
      // Plain grammY takes a round trip for each update.
      measure(echo, each, each === GRAMMY ? { warm_up: 1, updates: 20 } : sized(choice, 2000, 4000), setting)
    )
    const rate = new Figures(results, (sample) => sample.updates_per_second)
    rows.push({
      measure: `Updates/s at a 40 ms round trip: SQLite, concurrency ${concurrency}`,
      ours: rate.of(TELEFECT_SQLITE),
      other: rate.peer("highest"),
      by: "ratio",
      limit: { is: "at least", value: 1 }
    })
    details.push(`Concurrency ${concurrency}\n\n${detailOf(results)}`)
  }
  return { rows, detail: details.join("\n\n") }
}

/** What the engine adds to the wait of an update that comes alone. */
export const latencyRows = async (choice: Choice): Promise<Findings> => {
  const size = choice.smoke ? { warm_up: 5, updates: 5 } : { warm_up: 1000, updates: 500 }
  const results = await interleave(chosen([TELEFECT, TELEFECT_SQLITE, FLOOR], choice), roundsOf(choice, 3), (each) =>
    measureLone(echo, each, size)
  )
  const wait = new Figures(results, p99)
  const over = { other: wait.of(FLOOR), by: "excess", digits: 2 } as const
  return {
    rows: [
      { measure: "A lone update, p99, ms", ours: wait.of(TELEFECT), ...over, limit: under(2) },
      { measure: "A lone update, p99, ms: SQLite", ours: wait.of(TELEFECT_SQLITE), ...over }
    ]
  }
}

/** From the start of the process to the first reply. */
export const startRows = async (choice: Choice): Promise<Findings> => {
  const results = await interleave(chosen([TELEFECT, TELEFECT_SQLITE, GRAMMY], choice), roundsOf(choice, 15), (each) =>
    measureStart(echo, each)
  )
  const start = new Figures(results, (ms) => ms)
  const beside = { other: start.of(GRAMMY), by: "ratio" } as const
  return {
    rows: [
      { measure: "Start to first reply, ms", ours: start.of(TELEFECT), ...beside, limit: atMost(2) },
      { measure: "Start to first reply, ms: SQLite", ours: start.of(TELEFECT_SQLITE), ...beside }
    ]
  }
}
