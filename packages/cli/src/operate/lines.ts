// The look of what the operating commands print.
import { inLine, print, tell } from "../output.ts"

/** Prints aligned columns. No cell can start a line of its own. */
export const printTable = (rows: ReadonlyArray<ReadonlyArray<string | number>>): void => {
  const cells = rows.map((row) => row.map((cell) => inLine(`${cell}`)))
  const widths: Array<number> = []
  for (const row of cells) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)))
  for (const row of cells)
    print(row.map((cell, column) => (column === row.length - 1 ? cell : cell.padEnd(widths[column]!))).join("  "))
}

/** A time in UTC, to the second. */
export const timeOf = (millis: number | undefined): string =>
  new Date(millis ?? Number.NaN).toJSON()?.replace(/\.\d+Z$/, "Z") ?? "unknown"

/** `1 row`, `2,000 rows`. */
export const counted = (count: number, noun: string, plural: string = `${noun}s`): string =>
  `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`

/** Gives a function to call with the rows done so far. It tells of them once a second. */
export const progress = (verb: string): ((done: number) => void) => {
  let told_at = performance.now()
  return (done) => {
    if (performance.now() - told_at < 1000) return
    told_at = performance.now()
    tell(`${verb} ${counted(done, "row")}…`)
  }
}
