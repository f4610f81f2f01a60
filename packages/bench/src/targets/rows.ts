import type { Contender } from "../contenders.ts"
import { median, spread } from "../report.ts"
import { table, whole } from "../table.ts"
import type { Result } from "./rounds.ts"

/** One figure of one bot, from each round. */
export interface Series {
  readonly name: string
  readonly values: ReadonlyArray<number>
}

/** What a figure is held to. */
export interface Limit {
  readonly is: keyof typeof HOLDS
  readonly value: number
}

/** A line of the table of targets. */
export interface Row {
  readonly measure: string
  /** Places after the decimal point. */
  readonly digits?: number
  /** Undefined if `--only` left it out, and then the row is not shown. */
  readonly ours: Series | undefined
  /** The figure that is judged: ours as a multiple of another, our excess over another, or ours as it is. */
  readonly by: "ratio" | "excess" | "itself"
  readonly other?: Series | undefined
  /** Without one, the figure is only reported. */
  readonly limit?: Limit
  /** A limit that is hoped for, and not required. */
  readonly is_aim?: true
}

/** What one measure adds to the report. */
export interface Findings {
  readonly rows: ReadonlyArray<Row>
  /** Every contender's figures, for when the measure is asked for by name. */
  readonly detail?: string
  /** What the bot got wrong, whatever its speed. It fails the command. */
  readonly failures?: ReadonlyArray<string>
}

export const atMost = (value: number): Limit => ({ is: "at most", value })
export const under = (value: number): Limit => ({ is: "under", value })

const HOLDS = {
  "at most": (figure: number, limit: number): boolean => figure <= limit,
  under: (figure: number, limit: number): boolean => figure < limit,
  "at least": (figure: number, limit: number): boolean => figure >= limit
}

/** Picks one figure out of a benchmark's results. */
export class Figures<A> {
  readonly #all: ReadonlyArray<Series & Contender>

  constructor(results: ReadonlyArray<Result<A>>, figure: (sample: A) => number) {
    this.#all = results
      .map(({ contender, samples }) => ({ ...contender, values: samples.map(figure) }))
      .toSorted((a, b) => median(a.values) - median(b.values))
  }

  of({ id }: Contender): Series | undefined {
    return this.#all.find((series) => series.id === id)
  }

  /** The peer with the lowest or the highest median. */
  peer(end: "lowest" | "highest"): Series | undefined {
    return this.#all.filter(({ role }) => role === "peer").at(end === "lowest" ? 0 : -1)
  }
}

const figureOf = ({ ours, other, by }: Row): number | undefined => {
  if (by === "itself") return ours && median(ours.values)
  if (ours === undefined || other === undefined) return undefined
  return by === "ratio" ? median(ours.values) / median(other.values) : median(ours.values) - median(other.values)
}

/** Judges medians, before any rounding. */
export const verdictOf = (row: Row): "met" | "missed" | "–" => {
  const figure = figureOf(row)
  if (figure === undefined || row.limit === undefined) return "–"
  return HOLDS[row.limit.is](figure, row.limit.value) ? "met" : "missed"
}

const shown = ({ values }: Series, digits: number | undefined): string => {
  const show = digits === undefined ? whole : (value: number) => value.toFixed(digits)
  return new Set(values).size === 1 ? show(values[0]!) : spread(values, show)
}

const written = ({ by }: Row, number: string): string =>
  by === "ratio" ? `${number} ×` : by === "excess" && !number.startsWith("-") ? `+${number}` : number

/** The table of targets, in Markdown. */
export const targetsTable = (rows: ReadonlyArray<Row>): string =>
  table<Row>(
    {
      Measure: ({ measure }) => measure,
      Telefect: ({ ours, digits }) => shown(ours!, digits),
      Against: ({ other, digits }) => (other ? `${other.name}: ${shown(other, digits)}` : "–"),
      Result: (row) => {
        const figure = figureOf(row)
        return figure === undefined ? "–" : written(row, figure.toFixed(row.by === "ratio" ? 2 : (row.digits ?? 0)))
      },
      Target: (row) =>
        row.limit ? `${row.is_aim ? "aim: " : ""}${row.limit.is} ${written(row, `${row.limit.value}`)}` : "–",
      Verdict: verdictOf
    },
    rows.filter(({ ours }) => ours !== undefined)
  )
