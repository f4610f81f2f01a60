import { CodegenError } from "../error.ts"
import type { Limit, TypeRef } from "../spec.ts"
import { evaluate, INTEGER } from "./numbers.ts"

const LENGTH = /(?:(?<min>\d+)-|up to |at most |can't exceed )(?<max>\d+) (?<unit>characters|bytes)\b/gi
const COUNTS = [
  /\b(?:list of|include) (?<min>\d+)-(?<max>\d+) /gi,
  /\blist of the (?<min>\d+) or (?<max>\d+) /gi,
  /(?:\blist of up to|; up to|\. At most) (?<max>\d+) /gi
]
// A range must close its clause: words after it ("for darts", "seconds in the future") make it conditional or relative.
const CLAUSE_END = String.raw`(?=$|[.,;](?!\d)| if specified| are accepted)`
const RANGES = [
  new RegExp(String.raw`(?:[,;]|\bbetween) (?<min>\d+) ?- ?(?<max>${INTEGER})${CLAUSE_END}`, "g"),
  new RegExp(String.raw`(?:^|[.,;] )[Mm]ust be between (?<min>${INTEGER}) and (?<max>${INTEGER})${CLAUSE_END}`, "g"),
  new RegExp(String.raw`; from (?<min>${INTEGER}) to (?<max>${INTEGER})${CLAUSE_END}`, "g")
]
const EXCEPTIONS = new RegExp(String.raw`(?:, or|\. Must be) (${INTEGER}) for `, "g")

/** The bounds that a description puts on a field, if they hold unconditionally. */
export function parseLimit(description: string, type: TypeRef): Limit | undefined {
  const text = description.replace(/\bISO \d+-\d+/g, "ISO")
  switch (type.kind) {
    case "string": {
      const found = findBounds(text, [LENGTH], /\d (?:characters|bytes)\b/i)
      if (found === undefined) return undefined
      const unit = found.unit?.toLowerCase() === "bytes" ? "bytes" : "characters"
      const parsed = /after entit(?:y|ies) parsing/.test(text)
      return { unit, min: found.min, max: found.max, ...(parsed && { after_entities_parsing: true }) }
    }
    case "array": {
      const found = findBounds(text, COUNTS, /\d-\d|\bat most \d/i)
      return found && { unit: "items", min: found.min, max: found.max }
    }
    case "integer":
    case "float": {
      const found = findBounds(text, RANGES, /\d-\d+\b(?! for\b)/)
      if (found === undefined) return undefined
      const also = [...text.matchAll(EXCEPTIONS)].flatMap((match) => match.slice(1).map(evaluate))
      return { unit: "value", min: found.min, max: found.max, ...(also.length > 0 && { also }) }
    }
    default:
      return undefined
  }
}

/** `hint` matches text that surely states a limit, so that new wording fails instead of dropping it. */
function findBounds(text: string, patterns: ReadonlyArray<RegExp>, hint: RegExp) {
  const matches = patterns.flatMap((pattern) => [...text.matchAll(pattern)])
  if (matches.length === 0 && !hint.test(text)) return undefined
  const { min = "0", max, unit } = matches[0]?.groups ?? {}
  if (max === undefined || matches.length > 1 || evaluate(min) > evaluate(max)) {
    throw new CodegenError(`cannot read the limit in "${text}" Teach parse/limits.ts the wording.`)
  }
  return { min: evaluate(min), max: evaluate(max), unit }
}
