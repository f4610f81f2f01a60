import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type AnySchema, decodeWith, isSchema, type SchemaOutput } from "../model/schema.ts"
import { fieldsOf, inputFor, isOptional, numberOf } from "./argument-schema.ts"
import { folded } from "./parse.ts"
import type { CommandPhrase } from "./phrases.ts"
import { splitWords } from "./words.ts"

/** How to read one word: as it is, as a number, as one of a list, or by a schema. */
export type CommandArgument = StringConstructor | NumberConstructor | ReadonlyArray<string> | AnySchema

type ObjectSchema = AnySchema &
  ({ readonly fields: object } | { readonly shape: object } | { readonly entries: object })

/** A command's arguments in order, by name (`"count?"` may be left out), or the schema of an object that has them. */
export type CommandArguments = Readonly<Record<string, CommandArgument>> | ObjectSchema

type ValueOf<A> = A extends AnySchema
  ? SchemaOutput<A>
  : A extends ReadonlyArray<infer Choice>
    ? Choice
    : A extends NumberConstructor
      ? number
      : string

type Flat<T> = { [Key in keyof T]: T[Key] } & {}

/** The `args` that a handler gets. */
export type ArgumentValues<A> = A extends AnySchema
  ? SchemaOutput<A>
  : A extends undefined
    ? string
    : Flat<
        { readonly [Key in keyof A as Key extends `${string}?` ? never : Key]: ValueOf<A[Key]> } & {
          readonly [Key in keyof A as Key extends `${infer Name}?` ? Name : never]?: ValueOf<A[Key]>
        }
      >

/** The phrases of the reply to wrong arguments: one that says what is wrong, and then `usage`. */
export interface UsagePhrases {
  /** Default: `"<{name}> is missing."` */
  readonly missing?: CommandPhrase<"name"> | undefined
  /** Default: `"<{name}> must be a number."` */
  readonly not_a_number?: CommandPhrase<"name"> | undefined
  /** Default: `"<{name}> must be one of: {choices}."` */
  readonly not_a_choice?: CommandPhrase<"name" | "choices"> | undefined
  /** A schema refused one argument, and `issue` is its message. Default: `"<{name}>: {issue}"` */
  readonly invalid?: CommandPhrase<"name" | "issue"> | undefined
  /** An object's schema refused them together. Default: `"{issue}"` */
  readonly invalid_together?: CommandPhrase<"issue"> | undefined
  /** Default: `"Usage: {command} {usage}"` */
  readonly usage?: CommandPhrase<"command" | "usage"> | undefined
}

export const USAGE_PHRASES: Readonly<Record<keyof UsagePhrases, string>> = {
  missing: "<{name}> is missing.",
  not_a_number: "<{name}> must be a number.",
  not_a_choice: "<{name}> must be one of: {choices}.",
  invalid: "<{name}>: {issue}",
  invalid_together: "{issue}",
  usage: "Usage: {command} {usage}"
}

/** A value, or the phrase that says why there is none. */
export type Reading =
  | { readonly value: unknown; readonly phrase?: undefined }
  | { readonly phrase: keyof UsagePhrases; readonly values: Readonly<Record<string, string>> }

/** A command's arguments, once checked. */
export interface ArgumentReader {
  /** `<item> [count]` */
  readonly usage: string
  read(text: string): Promise<Reading>
}

interface Slot {
  readonly name: string
  readonly is_optional: boolean
  readonly read: (word: string) => Reading | Promise<Reading>
  /** What it comes to when left out, if that is anything. */
  readonly absent?: (() => Promise<Reading>) | undefined
}

const decoded = async (schema: AnySchema, input: unknown, name?: string): Promise<Reading> => {
  const result = await decodeWith(schema, input)
  if (result.ok) return result
  const at = name ?? result.path[0]
  if (at === undefined) return { phrase: "invalid_together", values: { issue: result.message } }
  return { phrase: "invalid", values: { name: String(at), issue: result.message } }
}

const readerOf = (name: string, kind: unknown, key: string): Slot["read"] => {
  if (kind === String) return (value) => ({ value })
  if (kind === Number) {
    return (word) =>
      numberOf(word) === undefined ? { phrase: "not_a_number", values: { name } } : { value: numberOf(word) }
  }
  if (isSchema(kind)) {
    const inputOf = inputFor(kind)
    return (word) => decoded(kind, inputOf(word), name)
  }
  if (!Array.isArray(kind) || kind.length === 0 || !kind.every(Predicate.isString)) {
    throw Check.refuse(key, "String, Number, a list of words or a schema", kind)
  }
  return (word) => {
    const value = kind.find((choice) => folded(choice) === folded(word))
    return value === undefined ? { phrase: "not_a_choice", values: { name, choices: kind.join(", ") } } : { value }
  }
}

const namedSlot = (written: string, kind: unknown, key: string): Slot => {
  const name = written.replace(/\?$/, "")
  const has_default = isSchema(kind) && isOptional(kind, false)
  return {
    name,
    is_optional: name !== written || has_default,
    read: readerOf(name, kind, `${key}.${written}`),
    absent: has_default ? () => decoded(kind, undefined, name) : undefined
  }
}

const fieldSlot = (name: string, schema: AnySchema): Slot => {
  const inputOf = inputFor(schema)
  return { name, is_optional: isOptional(schema, true), read: (word) => ({ value: inputOf(word) }) }
}

const slotsOf = (given: unknown, key: string): Array<Slot> => {
  const fields = isSchema(given) ? fieldsOf(given) : given
  if (!Predicate.isObject(fields) || Object.keys(fields).length === 0) {
    throw Check.refuse(
      key,
      "arguments by name, as in { count: Number, item: schema }, or a Struct or object schema",
      given
    )
  }
  const slots = Object.entries(fields).map(([name, kind]) =>
    fields === given ? namedSlot(name, kind, key) : fieldSlot(name, kind as AnySchema)
  )
  for (const [index, { name, is_optional }] of slots.entries()) {
    // JavaScript moves keys that are numbers to the front.
    if (/^\d*$/.test(name)) throw Check.refuse(`A name in ${key}`, "a word", name)
    if (is_optional || !slots[index - 1]?.is_optional) continue
    const message = `${key}.${name} is required, so it cannot follow "${slots[index - 1]!.name}", which may be left out. Put it first.`
    throw new ConfigError({ key, message })
  }
  return slots
}

/** Reads the `args` option. */
export const checkArguments: Check.Check<ArgumentReader> = (given, key) => {
  const slots = slotsOf(given, key)
  return {
    usage: slots.map(({ name, is_optional }) => (is_optional ? `[${name}]` : `<${name}>`)).join(" "),
    read: async (text) => {
      const words = splitWords(text, slots.length)
      const entries: Array<readonly [string, unknown]> = []
      for (const [index, { name, is_optional, read, absent }] of slots.entries()) {
        const word = words[index]
        if (word === undefined && !is_optional) return { phrase: "missing", values: { name } }
        const reading = await (word === undefined ? absent?.() : read(word))
        if (reading?.phrase !== undefined) return reading
        if (reading !== undefined) entries.push([name, reading.value])
      }
      const value = Object.fromEntries(entries)
      return isSchema(given) ? decoded(given, value) : { value }
    }
  }
}
