import { median } from "../report.ts"

/** What the bot's process holds at one moment, after a full collection. */
export interface Reading {
  /** With the buffers that lie outside it. */
  readonly heap_kb: number
  readonly sockets: number
  readonly rows: number
  readonly row_kb: number
  readonly file_kb: number
  readonly cpu_ms: number
}

/** How one meter moved between the early and the late part of a run. */
export interface Drift {
  readonly name: string
  readonly early: number
  readonly late: number
  readonly limit: number
}

const METERS: ReadonlyArray<readonly [keyof Reading, string, (early: number) => number]> = [
  ["heap_kb", "Heap, KiB", (early) => early + 1024],
  ["sockets", "Open sockets", (early) => early + 20],
  ["rows", "Rows", (early) => early * 1.15],
  ["row_kb", "Keys and values, KiB", (early) => early * 1.15],
  ["file_kb", "Database and its log, KiB", (early) => early + 1024]
]

/** Compares the medians of a run's second and last quarters. In the first, code warms up and the store fills. */
export const drifts = (readings: ReadonlyArray<Reading>): Array<Drift> => {
  const quarter = Math.ceil(readings.length / 4)
  return METERS.map(([key, name, limit]) => {
    const values = readings.map((reading) => reading[key])
    const early = median(values.slice(quarter, 2 * quarter))
    return { name, early, late: median(values.slice(-quarter)), limit: limit(early) }
  })
}

/** Whether a meter grew too much. One that could not be read did. */
export const hasGrown = ({ late, limit }: Drift): boolean => !(late <= limit)
