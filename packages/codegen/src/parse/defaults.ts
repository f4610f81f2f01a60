import type { Field } from "../spec.ts"

// The value must end the claim: "defaults to True for polls" holds only sometimes.
const DEFAULT = /(?:^|\. |, )defaults to [⟨“"]?([^\s⟩”"]+?)[⟩”"]?(?=\.?$|\. |, (?:in which case|i\.e\.))/i

/** The default of a field, if it is one plain value of the field's type. */
export function parseDefault(description: string, type: Field["type"]): Field["default"] {
  const match = description.match(DEFAULT)
  const text = match?.[1]
  if (match === null || text === undefined) return undefined
  switch (type.kind) {
    case "boolean":
      return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined
    case "integer":
    case "float":
      return Number.isFinite(Number(text)) ? Number(text) : undefined
    case "string":
      // An unquoted word names another field.
      return /[“"]/.test(match[0]) ? text : undefined
    default:
      return undefined
  }
}
