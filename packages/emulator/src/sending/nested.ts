import * as Predicate from "effect/Predicate"
import { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"

/**
 * An object inside a call's JSON as parameters of its own, so that one reader serves both. `what` is Telegram's name
 * for the object in its errors.
 */
export const nested = (sent: unknown, what: string, uploads: Params["uploads"] = new Map()): Params => {
  if (!Predicate.isObject(sent)) throw badRequest(`can't parse ${what}: expected an Object`)
  const fields = new Map<string, string>()
  for (const [name, value] of Object.entries(sent)) {
    if (value === null) throw badRequest(`can't parse ${what}: Field "${name}" must not be null`)
    if (value !== undefined) fields.set(name, typeof value === "string" ? value : JSON.stringify(value))
  }
  // Inside JSON only attach:// names a file, so a part that is merely called "thumbnail" is not this object's.
  const values = new Set(fields.values())
  return new Params(fields, new Map([...uploads].filter(([name]) => values.has(`attach://${name}`))))
}

/** A field that a nested object must have, even if it is empty. */
export const requiredField = (params: Params, name: string, what: string): string => {
  if (!params.fields.has(name)) throw badRequest(`can't parse ${what}: Can't find field "${name}"`)
  return params.string(name)
}

export const required = (params: Params, name: string): string => {
  if (!params.has(name)) throw badRequest(`parameter "${name}" is required`)
  return params.string(name)
}

/** A parameter that has to be there, and to be JSON. */
export const requiredJson = (params: Params, name: string, what: string = name): unknown => {
  required(params, name)
  const sent = params.json(name)
  if (sent === undefined) throw badRequest(`can't parse ${what} JSON object`)
  return sent
}

/** Those of the named strings that are not empty. */
export const givenStrings = <Name extends string>(
  params: Params,
  names: ReadonlyArray<Name>
): Partial<Record<Name, string>> =>
  Object.fromEntries(names.filter((name) => params.has(name)).map((name) => [name, params.string(name)])) as never

/** Those of the named flags that are set. */
export const givenFlags = <Name extends string>(
  params: Params,
  names: ReadonlyArray<Name>
): Partial<Record<Name, true>> =>
  Object.fromEntries(names.filter((name) => params.boolean(name)).map((name) => [name, true])) as never
