import type { Message } from "@telefect/api"
import { type AnyMatcher, type Handle, helper, type HelperRule, traitsOf } from "../match/matcher.ts"
import type { Eventually, Reply, RuleInput, ServicesOf } from "../model/rule.ts"

/** A rule with a handler of its own, whose matcher adds `Values` to the input. */
export interface ReadyMade<Values> {
  readonly match: AnyMatcher
  readonly handle: (input: RuleInput<Message> & Values) => Promise<Reply>
}

/** Makes a rule that answers by itself, unless it is given a handler. */
export interface ReadyMadeHelper<Known, Values, Options> {
  (options?: Options): HelperRule<Message>
  <Result extends Eventually<Reply, unknown>>(
    ...args: [...([] | [options: Options]), handle: Handle<Message, Known, Values, Result>]
  ): HelperRule<Message, ServicesOf<Result>>
}

/** Makes such a helper from the function that checks its options. */
export const readyMade = <Values>(name: string, make: (options: unknown) => ReadyMade<Values>): unknown => {
  const withHandler = helper(name, 1, (options) => make(options).match) as (...args: Array<unknown>) => unknown
  const call = (...args: Array<unknown>): unknown => {
    const has_handler = args.length > 1 || (typeof args[0] === "function" && traitsOf(args[0]) === undefined)
    return has_handler ? withHandler(...args) : make(args[0])
  }
  return Object.assign(call, { "~helper": name })
}
