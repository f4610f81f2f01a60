import { execFileSync } from "node:child_process"
import { botFile } from "./compile.ts"
import { median } from "./report.ts"

const TARGET_MS = 50

/** Times a test of 20 messages and 20 answers through `testBot`, its start and stop included. */
export const measureKit = (runs: number): string => {
  const printed = execFileSync(process.execPath, [botFile("kit", "conversation"), `${runs}`], { encoding: "utf8" })
  const [first, ...later] = JSON.parse(printed) as [number, ...Array<number>]
  const usual = median(later)
  return `kit: a 20-message test takes ${usual.toFixed(1)} ms (median of ${later.length}; the first in a process, ${first.toFixed(1)} ms). The target of ${TARGET_MS} ms is ${usual < TARGET_MS ? "met" : "missed"}.`
}
