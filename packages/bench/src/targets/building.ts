// The measures that build bots.
import { BUNDLE_BUDGET, measureBundle } from "../bundle/measure.ts"
import type { Choice } from "../contenders.ts"
import type { Findings, Row, Series } from "./rows.ts"
import { roundsOf } from "./rounds.ts"
import { measureTypeCheck, type TypeCheck } from "./type-check.ts"

/** The echo bot's size, over both ways of writing it and both bundlers. The largest is judged. */
export const bundleRows = async (): Promise<Findings> => {
  const sizes = await measureBundle()
  const row = (what: string, splits: boolean): Row => {
    const largest = Math.max(...sizes.filter((size) => size.splits === splits).map(({ gzipped }) => gzipped))
    return {
      measure: `Echo bot, kB gzipped: ${what}`,
      ours: { name: "Telefect", values: [largest / 1000] },
      digits: 1,
      by: "itself",
      limit: { is: "at most", value: BUNDLE_BUDGET / 1000 }
    }
  }
  return { rows: [row("split, as for a browser", true), row("one file, as for a Worker", false)] }
}

/** The compiler's work on a large bot, and on one of twice the size. */
export const typeRows = async (choice: Choice): Promise<Findings> => {
  const flows = choice.smoke ? 1 : 20
  const usual: Array<TypeCheck> = []
  const double: Array<TypeCheck> = []
  for (let round = 0; round < roundsOf(choice, 3); round++) {
    usual.push(await measureTypeCheck(flows))
    double.push(await measureTypeCheck(flows * 2))
  }
  const name = `${flows * 10} rules, ${flows} flows`
  const series = (checks: ReadonlyArray<TypeCheck>, key: keyof TypeCheck): Series => ({
    name,
    values: checks.map((check) => check[key])
  })
  const growth = (what: string, key: keyof TypeCheck): Row => ({
    measure: `${what}: twice the size`,
    ours: series(double, key),
    other: series(usual, key),
    by: "ratio",
    limit: { is: "at most", value: 2 }
  })
  return {
    rows: [
      {
        measure: `Type check, s: ${name}`,
        ours: series(usual, "seconds"),
        digits: 2,
        by: "itself",
        limit: { is: "under", value: 3 }
      },
      { ...growth("Type check, s", "seconds"), digits: 2 },
      growth("Type instantiations", "instantiations")
    ]
  }
}
