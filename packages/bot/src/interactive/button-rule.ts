import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { AnyMiddleware } from "../model/middleware.ts"
import type { Rule } from "../model/rule.ts"

/** A list of middleware, whatever services it needs. */
export type Middlewares = ReadonlyArray<AnyMiddleware<unknown>>

/** How the rule of a button runs. */
export interface ButtonRuleOptions<Use extends Middlewares = Middlewares> {
  /** The first tap acts and takes the keyboard away; a second one that was already on its way does nothing. */
  readonly once?: boolean | undefined
  /** It outranks the other rules, and does not wait for its chat's earlier updates. */
  readonly urgent?: boolean | undefined
  /** Middleware around the handler. A tap that it stops does not use up a `once` button. */
  readonly use?: Use | undefined
}

/** The keys of `ButtonRuleOptions`. */
const RULE_KEYS: ReadonlyArray<string> = ["once", "urgent", "use"]

/** A button's declaration, with the parts that both kinds have checked. */
export interface Declaration {
  readonly id: string
  /** What errors and logs call it. */
  readonly name: string
  /** The options that are about the button, and not about its rule. */
  readonly fields: Readonly<Record<string, unknown>>
  rule(match: unknown, once: AnyMiddleware): Rule<never, unknown>
}

const isId = (value: unknown): boolean => typeof value === "string" && /^[\w.-]{1,32}$/.test(value)

/** Reads the arguments of the function `maker`. */
export const readDeclaration = (
  maker: string,
  keys: ReadonlyArray<string>,
  [given_id, given, handler]: ReadonlyArray<unknown>
): Declaration => {
  const id = Check.when<string>("1 to 32 of A-Z, a-z, 0-9, _, . and -", isId)(given_id, `The id given to ${maker}()`)
  const name = `${maker}("${id}")`
  const options = typeof given === "string" ? { text: given } : given
  if (!Predicate.isObject(options)) throw Check.refuse(`Argument 2 of ${name}`, "its text, or its options", given)
  Check.refuseOtherKeys(options, [...keys, ...RULE_KEYS], `${name}.`)
  const flag = Check.orElse(Check.boolean, false)
  const { once, urgent, use, ...fields } = options
  const is_once = flag(once, `${name}.once`)
  const outer = Check.orElse(Check.listOf(Check.func), [])(use, `${name}.use`)
  const rest = { name, urgent: flag(urgent, `${name}.urgent`), handle: Check.func(handler, `The handler of ${name}`) }
  return {
    id,
    name,
    fields,
    rule: (match, guard) => ({ ...rest, match: match as never, use: is_once ? [...outer, guard] : outer })
  }
}

/** Builds a part of a declaration, so that what the builders refuse is a `ConfigError` like any other mistake in one. */
export const declared = <A>(key: string, build: () => A): A => {
  try {
    return build()
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError)
      throw new ConfigError({ key, message: error.message })
    throw error
  }
}

/** Adds members that JSON and spreading do not see, so that the value still goes to Telegram as a plain button. */
export const withHidden = (button: object, members: object): object =>
  Object.defineProperties(button, Object.fromEntries(Object.entries(members).map(([key, value]) => [key, { value }])))
