// What `npm run bench` runs. This process is the server; each bot gets one of its own.
import { availableParallelism, cpus } from "node:os"
import { parseArgs } from "node:util"
import { compileBots } from "./compile.ts"
import { CONTENDERS } from "./contenders.ts"
import { FILES_FULL, FILES_SMOKE, measureFiles } from "./files.ts"
import { measureKit } from "./kit.ts"
import { measure, type Size } from "./measure.ts"
import { report, type Result } from "./report.ts"
import { echo } from "./scenarios/echo.ts"
import type { Scenario } from "./scenarios/scenario.ts"

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean" }, rounds: { type: "string", default: "5" }, only: { type: "string" } }
})

const ROUNDS = Number(values.rounds)
const CHOSEN = CONTENDERS.filter(({ id }) => values.only?.split(",").includes(id) ?? true)
const FULL: Size = { warm_up: 10_000, updates: 20_000 }
const SMOKE: Size = { warm_up: 50, updates: 250 }

const smoke = async (scenario: Scenario): Promise<void> => {
  for (const contender of CHOSEN) {
    await measure(scenario, contender, SMOKE)
    console.log(`ok  ${scenario.name}: ${contender.name} answered every update`)
  }
}

const compare = async (scenario: Scenario): Promise<void> => {
  const results = CHOSEN.map((contender): Result => ({ contender, samples: [] }))
  for (let round = 0; round < ROUNDS; round++) {
    console.error(`${scenario.name}: round ${round + 1} of ${ROUNDS}`)
    // Each round begins with another contender, so that a drift in the machine's speed favours none.
    for (let turn = 0; turn < results.length; turn++) {
      const { contender, samples } = results[(round + turn) % results.length]!
      samples.push(await measure(scenario, contender, FULL))
    }
  }
  console.log(
    `\n${scenario.name}: ${FULL.updates} updates after ${FULL.warm_up} to warm up, medians of ${ROUNDS} rounds`
  )
  console.log(`Node ${process.version}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`)
  console.log(report(scenario, results))
}

const BENCHMARKS: Readonly<Record<string, () => unknown>> = {
  echo: () => (values.smoke ? smoke(echo) : compare(echo)),
  files: async () => console.log(await measureFiles(values.smoke ? FILES_SMOKE : FILES_FULL)),
  kit: () => console.log(measureKit(values.smoke ? 2 : 31))
}

const unknown = positionals.find((name) => !Object.hasOwn(BENCHMARKS, name))
if (unknown !== undefined)
  throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(", ")}.`)
await compileBots()
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) await BENCHMARKS[name]!()
