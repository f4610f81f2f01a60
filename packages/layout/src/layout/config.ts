import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Entry } from "./entry.ts"
import { chatId, duration, flag, integer, listOf, number, oneOf, type Read, text } from "./scalars.ts"

interface Scalars {
  string: string
  number: number
  integer: number
  boolean: boolean
  /** In milliseconds. */
  duration: number
  chat_id: number | string
  user_id: number
}

type Field = keyof Scalars | readonly [Field] | ConfigShape

/**
 * What the `config` section holds, by key. A key that ends in `?` may be left out, and the key `*` stands for any. A type
 * is a name such as `"duration"`, choices such as `"free|pro"`, a list `[type]`, or another shape.
 */
export interface ConfigShape {
  readonly [key: string]: Field | `${string}|${string}` | readonly [`${string}|${string}`]
}

type Choices<Words> = Words extends `${infer First}|${infer Rest}` ? First | Choices<Rest> : Words

type ValueOf<F> = F extends keyof Scalars
  ? Scalars[F]
  : F extends string
    ? Choices<F>
    : F extends readonly [infer Item]
      ? ReadonlyArray<ValueOf<Item>>
      : ConfigOf<F>

type Flat<T> = { [Key in keyof T]: T[Key] } & {}

/** The config that a shape describes. */
export type ConfigOf<Shape> = Shape extends { readonly "*": infer Each }
  ? Readonly<Record<string, ValueOf<Each>>>
  : Flat<
      { readonly [Key in keyof Shape as Key extends `${string}?` ? never : Key]: ValueOf<Shape[Key]> } & {
        readonly [Key in keyof Shape as Key extends `${infer Name}?` ? Name : never]?: ValueOf<Shape[Key]>
      }
    >

const SCALARS: { readonly [Name in keyof Scalars]: Read<Scalars[Name]> } = {
  string: text,
  number,
  integer: integer(),
  boolean: flag,
  duration,
  chat_id: chatId,
  user_id: integer(1)
}

/** With no prototype, so that looking up a user's word never finds `constructor`. */
const recordOf = (pairs: ReadonlyArray<readonly [string, unknown]>): object =>
  Object.freeze(Object.assign(Object.create(null), Object.fromEntries(pairs)))

const shapeReader = (shape: Readonly<Record<string, unknown>>, key: string): Read<object> => {
  const fields = Object.entries(shape).map(([name, type]) => ({
    name: name.replace(/\?$/, ""),
    is_optional: name.endsWith("?"),
    read: configReader(type, `${key}.${name}`)
  }))
  const any = fields.find(({ name }) => name === "*")
  if (any !== undefined) {
    if (fields.length > 1) throw Check.refuse(key, 'a shape with either "*" or named keys', shape)
    return (entry) => recordOf(Array.from(entry.entries(), ([name, field]) => [name, any.read(field)]))
  }
  return (entry) => {
    const given = entry.fields(fields.map(({ name }) => name))
    const pairs = fields.flatMap(({ name, is_optional, read }) => {
      const field = given[name]
      if (is_optional && (field === undefined || field.kind === "empty")) return []
      return [[name, read(field ?? entry.lacks(name))]]
    })
    return Object.freeze(Object.fromEntries(pairs))
  }
}

/** Checks a type that the code gave, and makes its reader. */
export const configReader = (type: unknown, key: string): Read<unknown> => {
  if (typeof type === "string" && Object.hasOwn(SCALARS, type)) return SCALARS[type as keyof Scalars]
  if (typeof type === "string" && type.includes("|")) return oneOf(...type.split("|"))
  if (Array.isArray(type) && type.length === 1) {
    const read = listOf(configReader(type[0], `${key}[0]`))
    return (entry: Entry) => Object.freeze(read(entry))
  }
  if (Predicate.isObject(type)) return shapeReader(type, key)
  const names = Object.keys(SCALARS).map((name) => `"${name}"`)
  throw Check.refuse(key, `${names.join(", ")}, choices such as "a|b", a list [type] or a shape`, type)
}
