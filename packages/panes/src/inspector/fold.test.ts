import { expect, it } from "vitest"
import { foldRules } from "./fold.ts"

/** A capital is a rule that matched. */
const tried = (rules: string) => Array.from(rules, (rule) => ({ rule, matched: rule !== rule.toLowerCase() }))

it("folds long runs of misses, and keeps short ones and every match in sight", () => {
  expect(foldRules(tried("abcdEfG"))).toEqual([
    { type: "misses", rules: ["a", "b", "c", "d"] },
    { type: "rule", rule: "E", verdict: "passed" },
    { type: "rule", rule: "f", verdict: "missed" },
    { type: "rule", rule: "G", verdict: "matched" }
  ])
})

it("credits no rule with the answer when the only match passed the turn on", () => {
  expect(foldRules(tried("Abcde"))).toEqual([
    { type: "rule", rule: "A", verdict: "passed" },
    { type: "misses", rules: ["b", "c", "d", "e"] }
  ])
})
