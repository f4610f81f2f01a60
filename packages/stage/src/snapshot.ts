import * as Predicate from "effect/Predicate"

/** `next`, with each part that equals the same part of `last` replaced by that, so that panes can skip it. */
export const sharing = <A>(last: unknown, next: A): A => {
  if (last === next || !Predicate.isObjectKeyword(last) || !Predicate.isObjectKeyword(next)) return next
  if (Array.isArray(last) !== Array.isArray(next)) return next
  const old = last as Record<string, unknown>
  // The items of a list move up as its oldest are dropped, so each is kept whole, to be known again.
  const moved = new Set<unknown>(Array.isArray(last) ? last : [])
  const entries = Object.entries(next).map(([key, item]) => {
    const shared = moved.has(item) ? item : sharing(old[key], item)
    return [key, Array.isArray(next) && shared !== old[key] ? item : shared]
  })
  const isIn = (whole: object) => entries.every(([key, item]) => key in whole && Reflect.get(whole, key) === item)
  if (entries.length === Object.keys(old).length && isIn(old)) return last as A
  if (isIn(next)) return next
  return (Array.isArray(next) ? entries.map(([, item]) => item) : Object.fromEntries(entries)) as A
}

/** Takes a secret out of JSON, and leaves alone what does not hold it. Texts keep their length, for their entities. */
export const masking = (secret: string): (<A>(value: A) => A) => {
  const done = new WeakMap<object, unknown>()
  const mask = (value: unknown): unknown => {
    if (typeof value === "string") return value.replaceAll(secret, "•".repeat(secret.length))
    if (!Predicate.isObjectKeyword(value)) return value
    if (done.has(value)) return done.get(value)
    const before = Object.entries(value)
    const after = before.map(([key, item]) => [mask(key), mask(item)])
    const is_same = after.every(([key, item], index) => key === before[index]![0] && item === before[index]![1])
    const masked = is_same ? value : Array.isArray(value) ? after.map(([, item]) => item) : Object.fromEntries(after)
    done.set(value, masked)
    return masked
  }
  return mask as <A>(value: A) => A
}
