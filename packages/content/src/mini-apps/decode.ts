import * as Predicate from "effect/Predicate"
import type { Shape } from "./api.ts"
import { type Fields, missing } from "./fields.ts"
import { refuse, type VerificationError } from "./verification-error.ts"

type Kind = Shape[string]["type"]

/**
 * Turns verified fields into the values that a shape describes, leaving out those that are `dropped`.
 * Fields and listed values newer than the shape pass: Telegram signed them, and refusing them would lock users out.
 */
export const decode = <A>(fields: Fields, shape: Shape, ...dropped: ReadonlyArray<string>): A => {
  const kept = <B>(entries: Iterable<readonly [string, B]>) => [...entries].filter(([key]) => !dropped.includes(key))
  const data: Record<string, unknown> = Object.fromEntries(kept(fields))
  const known = kept(Object.entries(shape))
  for (const [key, { type }] of known) {
    const text = fields.get(key)
    if (text !== undefined && type !== "string") data[key] = parseJson(text, key, type)
  }
  checkObject(data, Object.fromEntries(known), "")
  return data as A
}

const parseJson = (text: string, field: string, kind: Kind): unknown => {
  try {
    return JSON.parse(text)
  } catch {
    throw invalid(field, kind)
  }
}

const checkObject = (data: Readonly<Record<string, unknown>>, shape: Shape, prefix: string): void => {
  for (const [key, { type, required }] of Object.entries(shape)) {
    const value = data[key]
    const field = prefix + key
    if (value === undefined) {
      if (required) throw missing(field)
    } else if (typeof type === "object" && Predicate.isObject(value)) {
      checkObject(value, type, `${field}.`)
    } else if (type === "integer" ? !Number.isSafeInteger(value) : typeof value !== type) {
      throw invalid(field, type)
    }
  }
}

const invalid = (field: string, kind: Kind): VerificationError => {
  const expected = typeof kind === "object" ? "a JSON object" : kind === "integer" ? "a whole number" : `a ${kind}`
  return refuse({ _tag: "InvalidField", field }, `The data is rightly signed, but ${field} is not ${expected}.`)
}
