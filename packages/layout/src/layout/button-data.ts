import type { DataReader } from "@telefect/bot"
import { Check } from "@telefect/client"
import { callbackData } from "@telefect/content"
import * as Predicate from "effect/Predicate"
import type { Entry } from "./entry.ts"
import { flag, flagOf, numberOf } from "./scalars.ts"
import { readTemplate, slotTemplate, type Template, type Filling } from "./template.ts"

type Primitive = "string" | "number" | "integer" | "boolean"

/** The types in which a rule wants a button's data: `{ id: "integer", size: ["s", "m"], note: "string?" }`. */
export interface ButtonDataShape {
  readonly [field: string]: Primitive | `${Primitive}?` | ReadonlyArray<string>
}

/** Data as it was sent. */
export type Texts = Readonly<Record<string, string>>

/** What a tap on a button sends. */
export interface Callback {
  /** The name that rules know it by. Several buttons may share one. */
  readonly name: string
  readonly entry: Entry
  readonly fields: ReadonlyMap<string, Template>
  readonly reader: DataReader<Texts>
  pack(filling: Filling): string
}

/** Each field is packed by itself, so that no character of a value can be taken for a separator. */
export const readCallback = (
  name: string,
  entry: Entry,
  data: Entry | undefined,
  stored: Entry | undefined
): Callback => {
  if (!/^[\w.-]{1,32}$/.test(name)) entry.fail("needs a callback name of 1 to 32 of A-Z, a-z, 0-9, _, . and -.")
  if (data !== undefined && data.kind !== "map") {
    data.fail('must name each of its fields, as in data: { id: "{id}", size: small }.')
  }
  const fields = new Map(
    Array.from(data?.entries() ?? [], ([key, field]) => [
      key,
      field.kind === "empty" ? slotTemplate(key, field) : readTemplate(field)
    ])
  )
  const options = { stored: stored !== undefined && flag(stored) }
  if (fields.size === 0) {
    return {
      name,
      entry,
      fields,
      reader: { name, unpack: (sent) => (sent === name ? {} : undefined) },
      pack: () => name
    }
  }
  const kind = callbackData(
    name,
    Object.fromEntries(Array.from(fields.keys(), (key) => [key, "string" as const])),
    options
  )
  const pack = (filling: Filling): string =>
    kind.pack(Object.fromEntries(Array.from(fields, ([key, template]) => [key, template.fill(filling)])))
  return { name, entry, fields, reader: kind, pack }
}

interface Wanted {
  readonly key: string
  readonly accepts: string
  readonly is_optional: boolean
  readonly convert: (text: string) => unknown
}

const CONVERTERS: Readonly<Record<Primitive, Wanted["convert"]>> = {
  string: (text) => text,
  number: numberOf,
  integer: (text) => (/^-?\d+$/.test(text) && Number.isSafeInteger(+text) ? +text : undefined),
  boolean: flagOf
}

const wantedOf = (key: string, type: unknown, subject: string): Wanted => {
  if (Array.isArray(type) && type.length > 0 && type.every(Predicate.isString)) {
    return {
      key,
      accepts: type.join(" or "),
      is_optional: false,
      convert: (text) => type.find((word) => word === text)
    }
  }
  const accepts = typeof type === "string" ? type.replace(/\?$/, "") : ""
  if (!Object.hasOwn(CONVERTERS, accepts)) {
    const types =
      '"string", "number", "integer" or "boolean", with a ? if it is optional, or a list of the words allowed'
    throw Check.refuse(`${subject}.${key}`, types, type)
  }
  return { key, accepts, is_optional: accepts !== type, convert: CONVERTERS[accepts as Primitive] }
}

const checkOffers = ({ entry, fields, name }: Callback, { key, accepts, is_optional, convert }: Wanted): void => {
  const field = fields.get(key)
  if (field === undefined && !is_optional)
    entry.fail(`has no ${key} in its data, and the rule for "${name}" needs one.`)
  if (field?.slots.length === 0 && convert(field.fill({ to: undefined, values: {} })) === undefined) {
    field.entry.fail(`does not fit the rule for "${name}", which takes ${accepts}.`)
  }
}

/**
 * Reads the taps of the buttons that share a callback name, and of what they `were` before a reload, into the types that
 * their rule asks for.
 */
export const tapReader = (
  callbacks: ReadonlyArray<Callback>,
  were: ReadonlyArray<DataReader<Texts>>,
  shape: unknown,
  subject: string
): DataReader<object> => {
  if (shape !== undefined && !Predicate.isObject(shape))
    throw Check.refuse(subject, 'a shape, such as { id: "integer" }', shape)
  const wanted = shape && Object.entries(shape).map(([key, type]) => wantedOf(key, type, subject))
  for (const callback of callbacks) for (const field of wanted ?? []) checkOffers(callback, field)
  const readers = [...callbacks.map(({ reader }) => reader), ...were]
  const typed = (texts: Texts): object | undefined => {
    const pairs: Array<[string, unknown]> = []
    for (const { key, is_optional, convert } of wanted!) {
      const is_given = Object.hasOwn(texts, key)
      const value = is_given ? convert(texts[key]!) : undefined
      if (value !== undefined) pairs.push([key, value])
      else if (is_given || !is_optional) return undefined
    }
    return Object.fromEntries(pairs)
  }
  return {
    name: callbacks[0]!.name,
    unpack: (sent) => {
      for (const reader of readers) {
        const texts = reader.unpack(sent)
        if (texts !== undefined) return wanted === undefined ? texts : typed(texts)
      }
      return undefined
    }
  }
}
