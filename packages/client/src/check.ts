// Settings are checked by hand because loading Schema would double a plain bot's start-up.
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { ConfigError } from "./config-error.ts"

/** Reads one setting: returns its value, or throws a `ConfigError` that names `key`. */
export type Check<A> = (value: unknown, key: string) => A

/** One check for each key of `A`. */
export type Checks<A> = { readonly [K in keyof A]-?: Check<A[K]> }

/** Shows a value in an error. Strings that could hold a token or a password are described, not quoted. */
export const show = (value: unknown): string => {
  if (typeof value === "string") return /^[\w ./-]{0,30}$/.test(value) ? `"${value}"` : "another string"
  if (typeof value === "function") return "a function"
  if (Array.isArray(value)) return "a list"
  return Predicate.isObject(value) ? "an object" : String(value)
}

/** The error for a value that `key` does not accept. */
export const refuse = (key: string, accepts: string, value: unknown): ConfigError =>
  new ConfigError({ key, message: `${key} must be ${accepts}, but it is ${show(value)}.` })

/** Accepts what the guard accepts. */
export const when =
  <A>(accepts: string, guard: (value: unknown) => boolean): Check<A> =>
  (value, key) => {
    if (guard(value)) return value as A
    throw refuse(key, accepts, value)
  }

/** Gives `fallback` for a setting that is left out. */
export const orElse =
  <A, const B>(check: Check<A>, fallback: B): Check<A | B> =>
  (value, key) =>
    value === undefined ? fallback : check(value, key)

/** Gives undefined for a setting that is left out. */
export const optional = <A>(check: Check<A>): Check<A | undefined> => orElse(check, undefined)

/** Accepts `true` and `false`. */
export const boolean: Check<boolean> = when("true or false", Predicate.isBoolean)

/** Accepts any string. */
export const string: Check<string> = when("a string", Predicate.isString)

/** Accepts any function, as whichever type of function is wanted. */
export const func: Check<never> = when("a function", Predicate.isFunction)

/** Accepts one of the listed strings. */
export const oneOf = <const A extends string>(...values: ReadonlyArray<A>): Check<A> =>
  when(values.map((value) => `"${value}"`).join(" or "), (value) => values.includes(value as A))

/** Accepts a whole number in a range. With no `max`, `Infinity` passes too. */
export const integer = (min: number, max: number = Infinity): Check<number> =>
  when(
    max === Infinity ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`,
    (value) => typeof value === "number" && Math.floor(value) === value && value >= min && value <= max
  )

/** Accepts a positive duration and gives it in milliseconds. */
export const duration: Check<number> = (value, key) => {
  const readable = typeof value === "number" || typeof value === "string" || Predicate.isObject(value)
  const parsed = readable ? Duration.fromInput(value as Duration.Input) : Option.none()
  const millis = Option.isSome(parsed) ? Duration.toMillis(parsed.value) : 0
  if (millis > 0) return millis
  throw refuse(key, 'a positive duration, such as "30 seconds" or a number of milliseconds', value)
}

/** Accepts a list whose items all pass `check`. */
export const listOf =
  <A>(check: Check<A>): Check<ReadonlyArray<A>> =>
  (value, key) => {
    if (!Array.isArray(value)) throw refuse(key, "a list", value)
    return Array.from(value, (item, index) => check(item, `${key}[${index}]`))
  }

const simplified = (key: string): string => key.toLowerCase().replace(/[_-]|^bot|s$/g, "")

/** Throws if `source` has a key that is not in `known`, pointing out a near miss such as `botToken`. */
export const refuseOtherKeys = (source: object, known: ReadonlyArray<string>, prefix: string = ""): void => {
  const stray = Object.keys(source).find((name) => !known.includes(name))
  if (stray === undefined) return
  const near = known.find((name) => simplified(name) === simplified(stray))
  const key = prefix + (/^[\w-]{1,40}$/.test(stray) ? stray : "<key>")
  const hint = near === undefined ? `The known keys are ${known.join(", ")}.` : `Did you mean ${prefix}${near}?`
  throw new ConfigError({ key, message: `${key} is not a known key. ${hint}` })
}

/** Reads the keys that `checks` names, and leaves any others to the caller. */
export const readKeys = <A>(checks: Checks<A>, source: Readonly<Record<string, unknown>>, prefix: string = ""): A =>
  Object.fromEntries(
    Object.entries<Check<unknown>>(checks).map(([name, check]) => [name, check(source[name], prefix + name)])
  ) as A

/** Accepts an object with no keys but those of `checks`. One that is left out counts as empty. */
export const group =
  <A>(checks: Checks<A>): Check<A> =>
  (value = {}, key) => {
    if (!Predicate.isObject(value)) throw refuse(key || "The configuration", "an object", value)
    const prefix = key === "" ? "" : `${key}.`
    refuseOtherKeys(value, Object.keys(checks), prefix)
    return readKeys(checks, value, prefix)
  }

/** Runs checks as an Effect that fails with their `ConfigError`. */
export const checked = <A>(read: () => A): Effect.Effect<A, ConfigError> =>
  Effect.suspend(() => {
    try {
      return Effect.succeed(read())
    } catch (error) {
      return error instanceof ConfigError ? Effect.fail(error) : Effect.die(error)
    }
  })
