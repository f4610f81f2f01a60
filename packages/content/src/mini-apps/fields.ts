import * as Predicate from "effect/Predicate"
import { refuse, type VerificationError } from "./verification-error.ts"

/** The fields of signed data, as the texts that were signed. */
export type Fields = ReadonlyMap<string, string>

/** In characters. Telegram states no limit; its data is usually under a thousand. */
const MAX_LENGTH = 16_384

/** Reads a query string or a URLSearchParams. `if_empty` says what to do about data that is not there. */
export const readQuery = (data: unknown, if_empty: string): Fields => {
  if (typeof data === "string") {
    if (data.length > MAX_LENGTH) throw tooLarge()
    return readPairs(new URLSearchParams(data), if_empty)
  }
  if (data instanceof URLSearchParams || data == null) return readPairs(data ?? [], if_empty)
  throw refuse({ _tag: "Malformed" }, "The data is not a query string. Pass on the very text that Telegram gave.")
}

/** Reads what `readQuery` does, or an object of strings and numbers. Null and undefined stand for absent fields. */
export const readQueryOrObject = (data: unknown, if_empty: string): Fields =>
  Predicate.isObject(data) && !(data instanceof URLSearchParams)
    ? readPairs(Object.entries(data), if_empty)
    : readQuery(data, if_empty)

const readPairs = (pairs: Iterable<readonly [string, unknown]>, if_empty: string): Fields => {
  const fields = new Map<string, string>()
  let length = 0
  for (const [key, value] of pairs) {
    if (value == null) continue
    if (typeof value !== "string" && typeof value !== "number") {
      throw refuse(
        { _tag: "Malformed" },
        "A field is neither text nor a number. Pass on the fields as Telegram gave them."
      )
    }
    const text = String(value)
    length += key.length + text.length
    if (length > MAX_LENGTH) throw tooLarge()
    // What is signed is `key=value` lines, so these characters would let two sets of fields share one signature.
    if (!/^[^=\n]+$/.test(key) || text.includes("\n")) {
      throw refuse(
        { _tag: "Malformed" },
        'A field holds a line break, or its name is empty or holds "=". Check that the data is not URL-encoded twice.'
      )
    }
    if (fields.has(key)) {
      // Anyone can send any name, and this one is likely to be logged.
      const field = /^[a-z_]{1,30}$/.test(key) ? key : "<field>"
      throw refuse({ _tag: "DuplicateField", field }, `The data has ${field} twice. Telegram sends each field once.`)
    }
    fields.set(key, text)
  }
  if (fields.size === 0) throw refuse({ _tag: "Empty" }, `The data is empty. ${if_empty}`)
  return fields
}

const tooLarge = (): VerificationError =>
  refuse({ _tag: "TooLarge" }, `The data is longer than ${MAX_LENGTH} characters. Pass only what Telegram gave.`)

/** The error for a field that is not there. */
export const missing = (field: string): VerificationError =>
  refuse({ _tag: "MissingField", field }, `The data has no ${field}. Pass on all that Telegram gave, unchanged.`)

/** The text of a field that must be there. */
export const requireField = (fields: Fields, field: string): string => {
  const text = fields.get(field)
  if (text === undefined || text === "") throw missing(field)
  return text
}

/** The text that Telegram signs: a line for each field but the `unsigned`, in the order of their names. */
export const checkString = (fields: Fields, ...unsigned: ReadonlyArray<string>): string =>
  [...fields.keys()]
    .filter((key) => !unsigned.includes(key))
    .sort()
    .map((key) => `${key}=${fields.get(key)}`)
    .join("\n")

/** The text that Telegram signs with its own key. */
export const thirdPartyCheckString = (fields: Fields, bot_id: string): string =>
  `${bot_id}:WebAppData\n${checkString(fields, "hash", "signature")}`
