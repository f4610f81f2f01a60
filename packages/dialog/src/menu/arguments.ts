import * as Predicate from "effect/Predicate"

const MAX_LENGTH = 1024
const MAX_DEPTH = 20

const isPlain = (value: unknown, depth: number): boolean => {
  if (typeof value === "number") return Number.isFinite(value)
  if (value === null || typeof value === "string" || typeof value === "boolean") return true
  if (depth > MAX_DEPTH) return false
  if (Array.isArray(value)) return Array.from(value).every((item) => isPlain(item, depth + 1))
  if (!Predicate.isObject(value) || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return false
  return Object.values(value).every((item) => item === undefined || isPlain(item, depth + 1))
}

/** The JSON under which arguments or an id are kept. Throws for a value that would come back changed. */
export const packed = (values: ReadonlyArray<unknown>, subject: string): string => {
  // JSON would turn an optional argument that was left out into null.
  const given = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1)
  if (!isPlain(given, 0)) {
    throw new TypeError(`${subject} must be plain JSON, with no Date, Map, NaN or the like. Pass an id instead.`)
  }
  const json = JSON.stringify(given)
  if (json.length <= MAX_LENGTH) return json
  throw new RangeError(
    `${subject}: ${json.length} characters of JSON, and the limit is ${MAX_LENGTH}. Pass an id instead.`
  )
}
