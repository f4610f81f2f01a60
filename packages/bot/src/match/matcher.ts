import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Traits } from "../model/program.ts"
import type { Eventually, Needs, Provided, Reply, Rule, RuleInput, ServicesOf, Verdict } from "../model/rule.ts"

/**
 * A test of a `Payload`, fit to be a rule's `match`. A payload that passes is also `Known`, and the handler's input gains
 * `Values`.
 */
export interface Matcher<in Payload, out Known = unknown, out Values = unknown, out R = never> {
  (input: RuleInput<Payload>): Eventually<Verdict, R | Provided>
  /** Only a carrier of the types: it is never set. */
  readonly "~found"?: { readonly known: Known; readonly values: Values }
  readonly "~traits": Traits
}

/** A rule that a helper made. */
export interface HelperRule<Payload, R = never> extends Rule<Payload, R>, Needs<R> {}

/** The handler of a rule whose matcher has those types. */
export type Handle<Payload, Known, Values, Result> = (input: RuleInput<Payload & Known> & Values) => Result

/** Given a handler last, it makes a rule. Without one, it makes a matcher for `and`, `or`, `not` and `when`. */
export interface Helper<Payload, Known = unknown, Values = unknown, Args extends ReadonlyArray<unknown> = []> {
  <Result extends Eventually<Reply, unknown>>(
    ...args: [...Args, handle: Handle<Payload, Known, Values, Result>]
  ): HelperRule<Payload, ServicesOf<Result>>
  (...args: Args): Matcher<Payload, Known, Values>
}

/** What a payload is known to be when it has the fields `Key`. */
export type Has<Payload, Key extends keyof Payload> = { [K in Key]-?: NonNullable<Payload[K]> }

/** A matcher whose types have done their work. */
export type AnyMatcher = Matcher<never, unknown, unknown, unknown>

/** The traits of a `match` function, if a helper made it. */
export const traitsOf = (match: unknown): Traits | undefined => (match as AnyMatcher | undefined)?.["~traits"]

/** Makes a matcher. */
export const matcher = <Payload>(
  traits: Traits,
  test: (input: RuleInput<Payload>) => Eventually<Verdict, unknown>
): AnyMatcher => Object.assign(test, { "~traits": traits }) as AnyMatcher

/** The traits of a matcher that takes exactly the updates with these tags, all of which have the tags `within` too. */
export const exactly = (name: string, tags: ReadonlyArray<string>, ...within: ReadonlyArray<string>): Traits => ({
  name,
  covers: tags,
  cases: tags.map((tag) => [tag, ...within])
})

/** Makes a helper from the function that makes its matcher, which takes at most `arity` arguments and checks them. */
export const helper = (name: string, arity: number, make: (...args: Array<unknown>) => AnyMatcher): unknown => {
  const call = (...args: Array<unknown>): AnyMatcher | Rule<never, unknown> => {
    const last = args.at(-1)
    const is_handler = Predicate.isFunction(last) && traitsOf(last) === undefined
    if (!is_handler && args.length <= arity) return make(...args)
    if (!is_handler) throw Check.refuse(`The handler of ${name}()`, "a function", last)
    if (args.length > arity + 1) throw Check.refuse(`Argument ${arity + 1} of ${name}()`, "the handler", args[arity])
    return { match: make(...args.slice(0, -1)), handle: last as Rule<never, unknown>["handle"] }
  }
  return Object.assign(call, { "~helper": name })
}

/** Checks a rule's `match`. A helper that was not called would match everything. */
export const checkMatch: Check.Check<never> = (value, key) => {
  if (Predicate.isFunction(value) && !("~helper" in value)) return value as never
  throw Check.refuse(key, "a function, or a matcher such as photo(), with its brackets and without a handler", value)
}

/** Reads an argument that is one item or a list of them, which may not be empty. */
export const oneOrMore =
  <A>(check: Check.Check<A>): Check.Check<ReadonlyArray<A>> =>
  (value, key) => {
    if (!Array.isArray(value)) return [check(value, key)]
    if (value.length === 0) throw Check.refuse(key, "one value, or a list of at least one", value)
    return value.map((item) => check(item, key))
  }

/** An argument as it was written, for a matcher's name. */
export const written = (value: unknown): string =>
  value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? "")
