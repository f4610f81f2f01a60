import * as Duration from "effect/Duration"
import * as Option from "effect/Option"
import { mustBe } from "./wording.ts"

/** How stored callback data is kept. */
export interface StoredDataOptions {
  /** After this the button matches nothing. Default: 30 days. */
  readonly ttl?: Duration.Input | undefined
}

/** The most characters of one payload. */
export const MAX_STORED_DATA = 16_384

const MARK = "\u0000stored:"

/** The milliseconds for which data is kept. */
export const ttlOf = ({ ttl = "30 days" }: StoredDataOptions): number => {
  const millis = Option.match(Duration.fromInput(ttl), { onNone: () => 0, onSome: Duration.toMillis })
  if (millis > 0 && Number.isFinite(millis)) return Math.ceil(millis)
  throw mustBe("The ttl of stored data", 'a positive duration, such as "7 days"', ttl)
}

/**
 * Callback data that may be over 64 bytes. A response that carries it puts it in the bot's store, and on the button an id
 * that cannot be guessed. Rules see the data itself.
 */
export const storedData = (data: string, options: StoredDataOptions = {}): string => {
  if (typeof data !== "string" || data === "") throw mustBe("Stored data", "a string that is not empty", data)
  if (data.length <= MAX_STORED_DATA) return `${MARK}${ttlOf(options)}:${data}`
  throw new RangeError(
    `Stored data is ${data.length} characters; the limit is ${MAX_STORED_DATA}. Put an id on the button.`
  )
}

/** What `storedData` was given, or undefined for any other value. */
export const readStoredData = (value: unknown): { readonly ttl: number; readonly data: string } | undefined => {
  if (typeof value !== "string" || !value.startsWith(MARK)) return undefined
  const [whole, ttl] = /^(\d{1,15}):/.exec(value.slice(MARK.length, MARK.length + 16)) ?? []
  return whole === undefined ? undefined : { ttl: Number(ttl), data: value.slice(MARK.length + whole.length) }
}
