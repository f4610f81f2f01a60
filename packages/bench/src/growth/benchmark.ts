import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { inFreshFolder } from "../bot-process.ts"
import { botFile } from "../compile.ts"
import type { Choice } from "../contenders.ts"
import { BOT_TOKEN } from "../server/api-server.ts"
import { type Columns, machine, table, whole } from "../table.ts"
import { CASES, type Cost, cpuRatio, FACTOR, faultsOf, type Result, type Workload } from "./cases.ts"

/** The bot's transport opens no socket, so this is never reached. */
const BASE_URL = "http://127.0.0.1:1"
const SMOKE_SIZE = 100
/** Only a guard against hangs. */
const DEADLINE = 600_000

const costOf = (workload: Workload, warm_up: number, size: number): Promise<Cost> =>
  inFreshFolder(async (cwd) => {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--expose-gc", botFile("growth", "bot"), BASE_URL, BOT_TOKEN, workload, `${warm_up}`, `${size}`],
      { cwd, env: { NODE_ENV: "production" }, timeout: DEADLINE, killSignal: "SIGKILL" }
    )
    return JSON.parse(stdout.trimEnd().split("\n").at(-1)!) as Cost
  })

const perUnit = (cost: Cost, units: number): string => (cost.cpu_us / units).toFixed(cost.cpu_us < 10 * units ? 2 : 0)
const heaps = (small: number | undefined, large: number | undefined): string =>
  small === undefined ? "–" : `${small.toFixed(1)} → ${large?.toFixed(1)}`

const COLUMNS: Columns<Result> = {
  What: ({ name }) => name,
  Size: ({ usual }) => `${whole(usual)} → ${whole(usual * FACTOR)}`,
  "CPU per unit, µs": ({ usual, times = 1, small, large }) =>
    `${perUnit(small, usual * times)} → ${perUnit(large, usual * times * FACTOR)}`,
  "×": (result) => cpuRatio(result).toFixed(2),
  "Heap while waiting, MiB": ({ small, large }) => heaps(small.waiting_mb, large.waiting_mb),
  "Heap afterwards, MiB": ({ small, large }) => heaps(small.after_mb, large.after_mb)
}

/** Runs each case at two sizes. Rejects if time grows faster than the work, or memory with anything but active work. */
export const growth = async ({ smoke }: Choice): Promise<void> => {
  if (smoke) {
    for (const { workload } of CASES) await costOf(workload, SMOKE_SIZE, SMOKE_SIZE)
    return console.log(`ok  growth: ${CASES.length} workloads got the right replies`)
  }
  const results: Array<Result> = []
  for (const each of CASES) {
    const { name, workload, usual } = each
    console.error(`growth: ${name}`)
    const warm_up = workload.startsWith("chats") ? usual / 10 : usual
    const small = await costOf(workload, warm_up, usual)
    results.push({ ...each, small, large: await costOf(workload, warm_up, usual * FACTOR) })
  }
  const total = results.reduce((sum, { small, large }) => sum + small.process_cpu_us + large.process_cpu_us, 0)
  console.log(`\ngrowth: ${whole(total / 1e6)} s of CPU in all. ${machine()}\n\n${table(COLUMNS, results)}`)
  const faults = results.flatMap(faultsOf)
  if (faults.length > 0) throw new Error(`growth: past the limits.\n${faults.join("\n")}`)
}
