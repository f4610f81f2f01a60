// What `npm run bench` runs. This process is the server; each bot gets one of its own.
import { parseArgs } from "node:util"
import { clusterFaults, clusterSpeed } from "./cluster/benchmark.ts"
import { compare } from "./compare.ts"
import { compileBots } from "./compile.ts"
import type { Choice } from "./contenders.ts"
import { CRASH_CONTENDERS, crash } from "./crash/benchmark.ts"
import { FAIRNESS_CONTENDERS, fairness } from "./fairness/benchmark.ts"
import { FILES_FULL, FILES_SMOKE, measureFiles } from "./files.ts"
import { measureKit } from "./kit.ts"
import { echo } from "./scenarios/echo.ts"

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { smoke: { type: "boolean", default: false }, rounds: { type: "string" }, only: { type: "string" } }
})

const choice: Choice = {
  smoke: values.smoke,
  rounds: values.rounds === undefined ? undefined : Number(values.rounds),
  only: values.only?.split(",")
}

const BENCHMARKS: Readonly<Record<string, () => unknown>> = {
  echo: () => compare(echo, choice),
  crash: () => crash(choice),
  fairness: () => fairness(choice),
  cluster: () => clusterFaults(choice),
  "cluster-speed": () => clusterSpeed(choice),
  files: async () => console.log(await measureFiles(values.smoke ? FILES_SMOKE : FILES_FULL)),
  kit: () => console.log(measureKit(values.smoke ? 2 : 31))
}

const refuseUnknown = (what: string, names: ReadonlyArray<string>, known: ReadonlyArray<string>): void => {
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Error(`There is no ${what} "${unknown}". There are: ${[...new Set(known)].join(", ")}.`)
}

const ids = [...echo.contenders, ...CRASH_CONTENDERS, ...FAIRNESS_CONTENDERS].map(({ id }) => id)
refuseUnknown("benchmark", positionals, Object.keys(BENCHMARKS))
refuseUnknown("contender", choice.only ?? [], ids)
if (!/^[1-9]\d*$/.test(values.rounds ?? "1"))
  throw new Error(`--rounds takes a whole number from 1 on, not "${values.rounds}".`)

await compileBots()
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) await BENCHMARKS[name]!()
