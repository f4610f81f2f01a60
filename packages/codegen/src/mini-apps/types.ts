// Short ways to write a Type.
import type { Fields, Type } from "./spec.ts"

export const string: Type = { kind: "string" }
export const boolean: Type = { kind: "boolean" }
export const strings: Type = { kind: "array", of: string }

/** One of these strings. */
export function oneOf(...values: ReadonlyArray<string>): Type {
  return { kind: "string", values }
}

/** The type, or null. */
export function nullable(type: Type): Type {
  return { kind: "nullable", of: type }
}

/** An object with no name. A key that ends in `?` is optional. */
export function object(types: Readonly<Record<string, Type>>): Type {
  return { kind: "object", fields: fields(types) }
}

/** A function that Telegram calls. A key that ends in `?` is optional. */
export function callback(types: Readonly<Record<string, Type>>, may_return?: Type): Type {
  return { kind: "callback", params: fields(types), ...(may_return && { may_return }) }
}

/** A callback that is given an error, or null and then the results. */
export function errorFirst(results: Readonly<Record<string, Type>>): Type {
  // After an error, Telegram's script passes null for a result in some methods and nothing in others.
  const rest = Object.entries(results).map(([name, type]) => [`${name}?`, nullable(type)])
  return callback({ error: nullable(string), ...Object.fromEntries(rest) })
}

/** The type, and every type inside it. */
export function typesWithin(type: Type | undefined): Array<Type> {
  if (type === undefined) return []
  const inner = [
    ...("of" in type ? [type.of] : []),
    ...("members" in type ? type.members : []),
    ...Object.values("fields" in type ? type.fields : "params" in type ? type.params : {}).map((field) => field.type)
  ]
  return [type, ...inner.flatMap(typesWithin)]
}

function fields(types: Readonly<Record<string, Type>>): Fields {
  return Object.fromEntries(
    Object.entries(types).map(([key, type]) => [key.replace(/\?$/, ""), { type, required: !key.endsWith("?") }])
  )
}
