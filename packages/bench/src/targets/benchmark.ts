import type { Choice } from "../contenders.ts"
import { machine } from "../table.ts"
import { bundleRows, typeRows } from "./building.ts"
import { type Row, targetsTable } from "./rows.ts"
import { echoRows, type Findings, latencyRows, realisticRows, roundTripRows, startRows } from "./running.ts"

/** The parts of the table of targets, by their names on the command line. */
export const MEASURES: Readonly<Record<string, (choice: Choice) => Promise<Findings>>> = {
  echo: echoRows,
  realistic: realisticRows,
  "round-trip": roundTripRows,
  latency: latencyRows,
  start: startRows,
  bundle: bundleRows,
  types: typeRows
}

/** Takes these measures, and prints them as one table. A smoke run prints no figures. */
export const targets = async (names: ReadonlyArray<string>, choice: Choice, shows_detail: boolean): Promise<void> => {
  const all: Array<Row> = []
  for (const name of names) {
    if (!choice.smoke) console.error(`Measuring ${name}`)
    const { rows, detail } = await MEASURES[name]!(choice)
    all.push(...rows)
    if (choice.smoke) console.log(`ok  ${name}`)
    else if (shows_detail && detail !== undefined) console.log(`\n${detail}\n`)
  }
  if (names.length > 0 && !choice.smoke)
    console.log(`${machine()}. Medians, with the lowest and the highest.\n\n${targetsTable(all)}`)
}
