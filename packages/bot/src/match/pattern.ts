import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Traits } from "../model/program.ts"
import { Found, type Verdict } from "../model/rule.ts"
import { exactly, oneOrMore, written } from "./matcher.ts"

/** A text that must be equal, or a list of such texts. */
export type Exact = string | ReadonlyArray<string>

/** A text that must come first. */
export type Prefix = {
  readonly prefix: string
}

/** What a RegExp found. */
export type WithMatch = {
  /** Its groups are `match[1]` and `match.groups`. */
  readonly match: RegExpExecArray
}

/** What follows a prefix. */
export type WithRest = {
  readonly rest: string
}

/** A pattern that was read. */
export interface Pattern {
  readonly traits: Traits
  readonly test: (text: string) => Verdict
}

/** A copy that keeps no position between calls, as a global or sticky RegExp does. */
export const stateless = (pattern: RegExp): ((text: string) => RegExpExecArray | null) => {
  const copy = new RegExp(pattern)
  return (text) => {
    copy.lastIndex = 0
    return copy.exec(text)
  }
}

/** Whether a helper's argument is a prefix, and not its options. */
export const isPrefix = (value: unknown): value is Prefix => Predicate.hasProperty(value, "prefix")

/** Reads the pattern of the helper `name`. With none, any text passes. */
export const readPattern = (name: string, pattern: unknown): Pattern => {
  const key = `The pattern of ${name}()`
  const call = `${name}(${written(pattern)})`
  if (pattern === undefined) return { traits: exactly(call, [name]), test: () => true }
  if (pattern instanceof RegExp) {
    const find = stateless(pattern)
    const test = (text: string): Verdict => {
      const match = find(text)
      return match !== null && new Found({ match })
    }
    return { traits: exactly(call, [call], name), test }
  }
  if (isPrefix(pattern)) {
    const prefix = Check.string(pattern.prefix, `The prefix in ${name}()`)
    const test = (text: string): Verdict => text.startsWith(prefix) && new Found({ rest: text.slice(prefix.length) })
    return { traits: exactly(call, [call], name), test }
  }
  const accepts = "a string, a list of strings, a RegExp or { prefix }"
  const texts = oneOrMore(Check.when<string>(accepts, Predicate.isString))(pattern, key)
  const tags = texts.map((text) => `${name}=${text}`)
  return { traits: exactly(call, tags, name), test: (text) => texts.includes(text) }
}
