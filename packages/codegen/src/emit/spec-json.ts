import type { Spec } from "../spec.ts"
import { block } from "./module.ts"

/** The spec as JSON with one field a line, so that a new release reads well as a diff. */
export function emitSpecJson(spec: Spec): string {
  return `${format(spec)}\n`
}

function format(value: unknown): string {
  if (Array.isArray(value))
    return block(
      "[",
      value.map((item) => JSON.stringify(item)),
      "]",
      ","
    )
  if (typeof value !== "object" || value === null) return JSON.stringify(value)
  // A field has a boolean `required`; a table of fields could only have a field of that name.
  if ("required" in value && typeof value.required === "boolean") return JSON.stringify(value)
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${format(item)}`)
  return block("{", entries, "}", ",")
}
