import { CodegenError } from "../error.ts"
import { parseLimit } from "../parse/limits.ts"
import type { Limit } from "../spec.ts"
import { type Reading, type Row, unreadable } from "./rows.ts"
import type { Field, Type } from "./spec.ts"
import { boolean, nullable, oneOf, string } from "./types.ts"
import { listedValues } from "./values.ts"

const BUILT_IN = new Map<string, Type>([
  ["String", string],
  ["Integer", { kind: "integer" }],
  ["Float", { kind: "float" }],
  ["Boolean", boolean],
  ["True", { kind: "boolean", values: [true] }]
])

/** The facts in a row that is not a method. */
export function parseField(row: Row, reading: Reading | undefined): Field {
  const declared: Field = {
    type: parseType(row.type),
    required: !row.optional,
    ...(row.readonly && { readonly: true }),
    ...(row.since !== undefined && { since: row.since })
  }
  return { ...declared, ...(reading === undefined ? described(row, declared.type) : reading.field) }
}

function parseType(text: string): Type {
  if (text.startsWith("Array of ")) return { kind: "array", of: parseType(text.slice("Array of ".length)) }
  if (/^[A-Z]\w*$/.test(text)) return BUILT_IN.get(text) ?? { kind: "named", name: text }
  throw new CodegenError(`cannot read the type "${text}". Teach mini-apps/fields.ts the wording.`)
}

/** What only the description says. */
function described(row: Row, declared: Type): Partial<Field> {
  const { description } = row
  const values = declared.kind === "string" ? listedValues(row) : undefined
  const type = values === undefined ? declared : oneOf(...values)
  const may_be_null = description.includes("⟨null⟩ if ")
  if (!may_be_null && /\bnull\b/i.test(description)) throw unreadable(row, "whether it can be null")
  const limit = limitOf(row, declared)
  const fallback = defaultOf(description, declared)
  return {
    type: may_be_null ? nullable(type) : type,
    ...(/\b(?:not defined|undefined)\b/i.test(description) && { required: false }),
    ...(limit !== undefined && { limit }),
    ...(fallback !== undefined && { default: fallback })
  }
}

function limitOf(row: Row, type: Type): Limit | undefined {
  const [, min, max] =
    row.description.match(type.kind === "array" ? /, (\d+)-(\d+) \w+\./ : /\branging from (\d+) to (\d+)\./) ?? []
  if (max !== undefined) return { unit: type.kind === "array" ? "items" : "value", min: Number(min), max: Number(max) }
  try {
    return type.kind === "string" ? parseLimit(row.description, { kind: "string" }) : undefined
  } catch (error) {
    throw error instanceof CodegenError ? unreadable(row, "its limit") : error
  }
}

function defaultOf(description: string, { kind }: Type): Field["default"] {
  const text = description.match(/\bSet to ⟨(\w+)⟩ by default\./)?.[1]
  if (text === undefined) return undefined
  if (kind === "boolean") return text.toLowerCase() === "true"
  return kind === "integer" || kind === "float" ? Number(text) : text
}
