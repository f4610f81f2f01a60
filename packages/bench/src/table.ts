import { availableParallelism, cpus } from "node:os"

/** The titles of a table's columns, each with the way to fill its cells. */
export type Columns<Row> = Readonly<Record<string, (row: Row) => string>>

export const whole = (value: number): string => Math.round(value).toLocaleString("en-US")

/** What a timed figure depends on. */
export const machine = (): string =>
  `Node ${process.version}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}`

/** A Markdown table, with all but the first column set to the right. */
export const table = <Row>(columns: Columns<Row>, rows: ReadonlyArray<Row>): string => {
  const padded = Object.entries(columns).map(([title, cell], index) => {
    const cells = rows.map(cell)
    const width = Math.max(title.length, ...cells.map(({ length }) => length))
    return index === 0
      ? [title, "-".repeat(width), ...cells].map((text) => text.padEnd(width))
      : [title, ":".padStart(width, "-"), ...cells].map((text) => text.padStart(width))
  })
  return padded[0]!.map((_, row) => `| ${padded.map((column) => column[row]).join(" | ")} |`).join("\n")
}
