// YAML guesses a scalar's type from its spelling. Here the place decides, and the text is read as it was written.
import type { Check } from "@telefect/client"
import { type Entry, refuse } from "./entry.ts"

/** Reads one value of a layout, or throws an error that names its line. */
export type Read<A> = (entry: Entry) => A

/** A text. `no`, `007` and `1.10` stay as they are. */
export const text: Read<string> = (entry) => entry.text()

const YES = ["true", "yes", "on"]
const NO = ["false", "no", "off"]

/** The flag that a word stands for, if any. */
export const flagOf = (word: string): boolean | undefined =>
  YES.includes(word.toLowerCase()) ? true : NO.includes(word.toLowerCase()) ? false : undefined

export const flag: Read<boolean> = (entry) => flagOf(entry.text("true or false")) ?? refuse(entry, "true or false")

/** The number that a text stands for, if it is a plain decimal one. */
export const numberOf = (written: string): number | undefined =>
  /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(written) && Number.isFinite(+written) ? +written : undefined

export const number: Read<number> = (entry) =>
  numberOf(entry.text("a number").trim()) ?? refuse(entry, "a number, such as 2.5 or 1000")

export const integer =
  (min: number = Number.MIN_SAFE_INTEGER, max: number = Number.MAX_SAFE_INTEGER): Read<number> =>
  (entry) => {
    const range = max < Number.MAX_SAFE_INTEGER ? ` from ${min} to ${max}` : min >= 0 ? `, ${min} or more` : ""
    const accepts = `a whole number${range}`
    const written = entry.text(accepts).trim()
    if (!/^[+-]?\d+$/.test(written)) return refuse(entry, accepts)
    if (!Number.isSafeInteger(+written))
      entry.fail(`is too large to be exact: the limit is ${Number.MAX_SAFE_INTEGER}.`)
    return +written >= min && +written <= max ? +written : refuse(entry, accepts)
  }

export const oneOf =
  <const A extends string>(...words: ReadonlyArray<A>): Read<A> =>
  (entry) => {
    const accepts = `one of ${words.join(", ")}`
    return words.find((word) => word === entry.text(accepts)) ?? refuse(entry, accepts)
  }

/** A list, or one value in place of a list of one. */
export const listOf =
  <A>(read: Read<A>): Read<Array<A>> =>
  (entry) =>
    entry.kind === "scalar" ? [read(entry)] : entry.items().map(read)

/** An id, or an `@username`. */
export const chatId: Read<number | string> = (entry) => {
  const accepts = 'the id of a chat, such as -1001234567890, or a "@username" in quotes'
  const written = entry.text(accepts).trim()
  if (/^@[a-z]\w{3,31}$/i.test(written)) return written
  return /^-?[1-9]\d*$/.test(written) ? integer()(entry) : refuse(entry, accepts)
}

const UNITS: ReadonlyArray<readonly [RegExp, number]> = [
  [/^(?:ms|millis|milliseconds?)$/, 1],
  [/^(?:s|secs?|seconds?)$/, 1000],
  [/^(?:m|mins?|minutes?)$/, 60_000],
  [/^(?:h|hrs?|hours?)$/, 3_600_000],
  [/^(?:d|days?)$/, 86_400_000],
  [/^(?:w|weeks?)$/, 604_800_000]
]

/** `90s`, `1h 30m` or `2 days`, in milliseconds. A bare number could be seconds as well, so it is refused. */
export const duration: Read<number> = (entry) => {
  const accepts = "a duration with its unit, such as 500ms, 30s, 1h 30m or 2 days"
  const written = entry.text(accepts).trim()
  // A capital M may mean months.
  const parts = [...written.matchAll(/(\d+(?:\.\d+)?)\s*(?!M\b)([a-zA-Z]+)\s*/gy)]
  let total = parts.length > 0 && parts.map(([whole]) => whole).join("") === written ? 0 : NaN
  for (const [, amount, unit] of parts)
    total += +amount! * (UNITS.find(([names]) => names.test(unit!.toLowerCase()))?.[1] ?? NaN)
  return Number.isSafeInteger(Math.round(total)) ? Math.round(total) : refuse(entry, accepts)
}

/** Passes what was read through one of the framework's own checks. */
export const checkedBy =
  <A>(read: Read<A>, check: Check.Check<unknown>): Read<A> =>
  (entry) => {
    const value = read(entry)
    entry.blame(() => check(value, entry.path))
    return value
  }

/** A map with no keys but those of `reads`, each of which may be left out. */
export const group =
  <Reads extends Readonly<Record<string, Read<unknown>>>>(
    reads: Reads
  ): Read<{ [Key in keyof Reads]?: ReturnType<Reads[Key]> }> =>
  (entry) =>
    Object.fromEntries(
      Object.entries(entry.fields(Object.keys(reads))).map(([key, field]) => [key, reads[key]!(field!)])
    ) as never
