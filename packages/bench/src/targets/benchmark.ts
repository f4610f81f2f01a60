import type { Choice } from "../contenders.ts"
import { checkoutRows } from "../network/checkout.ts"
import { faultRows } from "../network/faults.ts"
import { outageRows } from "../network/outage.ts"
import { reminderRows } from "../network/reminders.ts"
import { machine } from "../table.ts"
import { bundleRows, typeRows } from "./building.ts"
import { type Findings, type Row, targetsTable } from "./rows.ts"
import { echoRows, echoTlsRows, latencyRows, realisticRows, roundTripRows, startRows } from "./running.ts"

/** The parts of the table of targets, by their names on the command line. */
export const MEASURES: Readonly<Record<string, (choice: Choice) => Promise<Findings>>> = {
  echo: echoRows,
  "echo-tls": echoTlsRows,
  realistic: realisticRows,
  "round-trip": roundTripRows,
  latency: latencyRows,
  start: startRows,
  bundle: bundleRows,
  types: typeRows,
  faults: faultRows,
  reminders: reminderRows,
  checkout: checkoutRows,
  outage: outageRows
}

/** The measures that are taken when none is named. */
export const USUAL: ReadonlyArray<string> = [
  "echo",
  "echo-tls",
  "realistic",
  "round-trip",
  "latency",
  "start",
  "bundle",
  "types"
]

/** The measures that `network` stands for. */
export const NETWORK: ReadonlyArray<string> = ["faults", "reminders", "checkout", "outage", "echo", "echo-tls", "start"]

/** Takes these measures, and prints them as one table. A smoke run prints no figures. Rejects if a bot misbehaved. */
export const targets = async (names: ReadonlyArray<string>, choice: Choice, shows_detail: boolean): Promise<void> => {
  const all: Array<Row> = []
  const failed: Array<string> = []
  for (const name of names) {
    if (!choice.smoke) console.error(`Measuring ${name}`)
    const { rows, detail, failures = [] } = await MEASURES[name]!(choice)
    all.push(...rows)
    failed.push(...failures.map((failure) => `${name}: ${failure}`))
    if (choice.smoke) console.log(`${failures.length > 0 ? "failed" : "ok"}  ${name}`)
    else if (shows_detail && detail !== undefined) console.log(`\n${detail}\n`)
  }
  if (names.length > 0 && !choice.smoke)
    console.log(`${machine()}. Medians, with the lowest and the highest.\n\n${targetsTable(all)}`)
  if (failed.length > 0) throw new Error(`The run failed.\n${failed.join("\n")}`)
}
