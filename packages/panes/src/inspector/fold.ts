import type { TurnReport } from "@telefect/stage/protocol"

/** Rules as they are listed: one by itself, or a run of misses on one line. */
export type RuleRow =
  | { readonly type: "rule"; readonly rule: string; readonly verdict: "missed" | "passed" | "matched" }
  | { readonly type: "misses"; readonly rules: ReadonlyArray<string> }

const LONGEST_RUN = 3

/** Folds long runs of misses. A rule that matched and was not the last to be tried has passed the turn on. */
export const foldRules = (tried: TurnReport["tried"]): Array<RuleRow> => {
  const rows: Array<RuleRow> = []
  let run: Array<string> = []
  const endRun = (): void => {
    if (run.length > LONGEST_RUN) rows.push({ type: "misses", rules: run })
    else for (const rule of run) rows.push({ type: "rule", rule, verdict: "missed" })
    run = []
  }
  for (const [index, { rule, matched }] of tried.entries()) {
    if (matched) {
      endRun()
      rows.push({ type: "rule", rule, verdict: index === tried.length - 1 ? "matched" : "passed" })
    } else run.push(rule)
  }
  endRun()
  return rows
}
