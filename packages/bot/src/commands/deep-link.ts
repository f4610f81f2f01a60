import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type AnyMatcher, matcher } from "../match/matcher.ts"
import { isPrefix, readPattern } from "../match/pattern.ts"
import { Found } from "../model/rule.ts"
import { decodeLinkPayload, encoded, isStartPayload } from "./links.ts"

/** What a handler of `deepLink` gets. */
export type WithPayload = {
  /** What the link was built with. A user can send any payload, so it proves nothing. */
  readonly payload: string
}

const isOptions = (value: unknown): boolean =>
  Predicate.isObject(value) && !(value instanceof RegExp) && !isPrefix(value)

/** The matcher of `/start` with a payload. */
export const deepLink = (first: unknown, second: unknown): AnyMatcher => {
  const [pattern, options] = second === undefined && isOptions(first) ? [undefined, first] : [first, second]
  const read = Check.group({ encoded })(options, "deepLink()")
  // Beside a prefix it would go unnoticed.
  if (isPrefix(pattern)) Check.refuseOtherKeys(pattern, ["prefix"], "The pattern of deepLink().")
  const { traits, test } = readPattern("deepLink", pattern)
  const tag = (name: string): string => (read.encoded ? `encoded ${name}` : name)
  const cases = traits.cases?.map((tags) => [...tags.map(tag), "deepLink", "command=/start", "text"])
  return matcher<Message>({ name: traits.name, covers: traits.covers?.map(tag), cases }, ({ ctx }) => {
    if (ctx.command !== "/start" || !isStartPayload(ctx.args)) return false
    const payload = read.encoded ? decodeLinkPayload(ctx.args) : ctx.args
    const verdict = payload !== undefined && test(payload)
    return verdict && new Found({ payload, ...(verdict instanceof Found && verdict.values) })
  })
}
