import { CodegenError } from "../error.ts"
import type { TypeRef } from "../spec.ts"

const BUILT_IN = new Map<string, TypeRef>([
  ["String", { kind: "string" }],
  ["Integer", { kind: "integer" }],
  ["Int", { kind: "integer" }],
  ["Float", { kind: "float" }],
  ["Float number", { kind: "float" }],
  ["Boolean", { kind: "boolean" }],
  ["True", { kind: "boolean", values: [true] }],
  ["InputFile", { kind: "file" }]
])

/** Reads a type as the page writes it: `Integer or String`, `Array of Array of A`, `Array of A, B and C`. */
export function parseType(text: string, defined: ReadonlySet<string>): TypeRef {
  const items = text.match(/^Array of (.+)$/i)?.[1]
  if (items !== undefined) {
    if (items.includes(" or ")) {
      throw new CodegenError(
        `"${text}" may be an array of either type, or an array or the other type. Decide it in parse/type-expression.ts.`
      )
    }
    return { kind: "array", items: parseType(items, defined) }
  }
  const members = text.split(/,? or |,? and |, /)
  if (members.length > 1) return { kind: "union", members: members.map((member) => parseType(member, defined)) }

  const builtIn = BUILT_IN.get(text)
  if (builtIn !== undefined) return builtIn
  if (defined.has(text)) return { kind: "named", name: text }
  throw new CodegenError(
    `the page does not define the type "${text}". If it is a new built-in, add it to parse/type-expression.ts.`
  )
}
