// What `npm run bench` runs. This process is the server; each bot gets one of its own.
import { parseArgs } from "node:util"
import { clusterFaults, clusterSpeed } from "./cluster/benchmark.ts"
import { compileBots } from "./compile.ts"
import type { Choice } from "./contenders.ts"
import { CRASH_CONTENDERS, crash } from "./crash/benchmark.ts"
import { FAIRNESS_CONTENDERS, fairness } from "./fairness/benchmark.ts"
import { FILES_FULL, FILES_SMOKE, measureFiles } from "./files.ts"
import { growth } from "./growth/benchmark.ts"
import { measureKit } from "./kit.ts"
import { echo } from "./scenarios/echo.ts"
import { soak } from "./soak/benchmark.ts"
import { MEASURES, NETWORK, targets, USUAL } from "./targets/benchmark.ts"

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    smoke: { type: "boolean", default: false },
    rounds: { type: "string" },
    only: { type: "string" },
    minutes: { type: "string" }
  }
})

const choice: Choice = {
  smoke: values.smoke,
  rounds: values.rounds === undefined ? undefined : Number(values.rounds),
  only: values.only?.split(","),
  minutes: values.minutes === undefined ? undefined : Number(values.minutes)
}

const BENCHMARKS: Readonly<Record<string, () => unknown>> = {
  crash: () => crash(choice),
  fairness: () => fairness(choice),
  cluster: () => clusterFaults(choice),
  "cluster-speed": () => clusterSpeed(choice),
  files: async () => console.log(await measureFiles(values.smoke ? FILES_SMOKE : FILES_FULL)),
  growth: () => growth(choice),
  soak: () => soak(choice),
  kit: () => console.log(measureKit(values.smoke ? 2 : 31))
}

const refuseUnknown = (what: string, names: ReadonlyArray<string>, known: ReadonlyArray<string>): void => {
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Error(`There is no ${what} "${unknown}". There are: ${[...new Set(known)].join(", ")}.`)
}

const all = [...Object.keys(MEASURES), ...Object.keys(BENCHMARKS)]
const ids = [...echo.contenders, ...CRASH_CONTENDERS, ...FAIRNESS_CONTENDERS].map(({ id }) => id)
refuseUnknown("benchmark", positionals, [...all, "network"])
refuseUnknown("contender", choice.only ?? [], ids)
for (const option of ["rounds", "minutes"] as const) {
  if (!/^[1-9]\d*$/.test(values[option] ?? "1"))
    throw new Error(`--${option} takes a whole number from 1 on, not "${values[option]}".`)
}

const named = new Set(positionals.flatMap((name) => (name === "network" ? NETWORK : [name])))
const names = named.size > 0 ? [...named] : choice.smoke ? all : USUAL
await compileBots()
await targets(
  names.filter((name) => name in MEASURES),
  choice,
  positionals.length > 0
)
for (const name of names) await BENCHMARKS[name]?.()
