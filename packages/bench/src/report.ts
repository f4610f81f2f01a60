import { whole } from "./table.ts"

/** The middle value. */
export const median = (values: ReadonlyArray<number>): number => {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/** The least value that 99 in 100 do not exceed. */
export const p99 = (values: ReadonlyArray<number>): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.99) - 1]!

/** A median, with the lowest and the highest. */
export const spread = (values: ReadonlyArray<number>, show: (value: number) => string = whole): string =>
  `${show(median(values))} (${show(Math.min(...values))}–${show(Math.max(...values))})`
