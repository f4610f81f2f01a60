import { type FieldDescriptor, type Limit, type TypeDescriptor, TYPES } from "@telefect/api/table"

/** The least that the spec accepts for a type. */
export const sampleOf = (type: TypeDescriptor, limit?: Limit): unknown => {
  const least = Math.max(1, limit?.min ?? 1)
  switch (type.kind) {
    case "string":
      return type.values?.[0] ?? "1".repeat(least)
    case "integer":
      return type.values?.[0] ?? least
    case "float":
      return least
    case "boolean":
      return true
    case "file":
      return "1"
    case "array":
      return Array.from({ length: least }, () => sampleOf(type.items))
    case "union":
      return sampleOf(type.members[0]!, limit)
    case "named": {
      const definition = TYPES[type.name]
      return definition.kind === "object" ? sampleFields(definition.fields) : sampleOf(definition)
    }
  }
}

/** The least that the spec accepts for an object, or for a method's parameters. */
export const sampleFields = (fields: Readonly<Record<string, FieldDescriptor>>): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(fields)
      .filter(([, { required }]) => required)
      .map(([name, { type, limit }]) => [name, sampleOf(type, limit)])
  )
