import type { CallbackQuery, InlineQuery } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { type Eventually, Found, type Reply, type ServicesOf } from "../model/rule.ts"
import {
  exactly,
  type Handle,
  type Has,
  type Helper,
  helper,
  type HelperRule,
  type Matcher,
  matcher
} from "./matcher.ts"
import { type Exact, type Prefix, readPattern, type WithMatch, type WithRest } from "./pattern.ts"

type PatternHelper<Payload, Known> = Helper<Payload, Known, unknown, [] | [value: Exact]> &
  Helper<Payload, Known, WithMatch, [pattern: RegExp]> &
  Helper<Payload, Known, WithRest, [pattern: Prefix]>

/** Reads callback data of one kind, as `callbackData` does. */
export interface DataReader<out A> {
  readonly name: string
  /** Gives undefined for data that is not of this kind, or that does not decode. */
  unpack(data: string): A | undefined
}

/** The form of `data` that takes typed callback data, and hands the handler what it has read. */
export interface DecodedHelper<Known> {
  <A, Result extends Eventually<Reply, unknown>>(
    reader: DataReader<A>,
    handle: Handle<CallbackQuery, Known, { readonly data: A }, Result>
  ): HelperRule<CallbackQuery, ServicesOf<Result>>
  <A>(reader: DataReader<A>): Matcher<CallbackQuery, Known, { readonly data: A }>
}

/** The helper for button taps. */
export interface DataHelper {
  /** Matches callback data that is equal to a string, starts with `{ prefix }`, holds a RegExp, or decodes as `callbackData`. */
  readonly data: PatternHelper<CallbackQuery, Has<CallbackQuery, "data">> & DecodedHelper<Has<CallbackQuery, "data">>
}

/** The helper for inline queries, and for the results that were chosen. */
export interface QueryHelper<Payload = InlineQuery> {
  /** Matches a query that is equal to a string, starts with `{ prefix }`, or holds a RegExp. */
  readonly query: PatternHelper<Payload, unknown>
}

const byPattern = (field: "data" | "query", pattern: unknown) => {
  const { traits, test } = readPattern(field, pattern)
  return matcher<Readonly<Record<string, unknown>>>(
    traits,
    ({ update: { [field]: text } }) => typeof text === "string" && test(text)
  )
}

const decoded = (reader: DataReader<unknown>) => {
  const name = `data(${reader.name})`
  return matcher<CallbackQuery>(exactly(name, [name], "data"), ({ update }) => {
    const data = typeof update.data === "string" ? reader.unpack(update.data) : undefined
    return data !== undefined && new Found({ data })
  })
}

export const data: unknown = /* @__PURE__ */ helper("data", 1, (pattern) =>
  Predicate.hasProperty(pattern, "unpack") ? decoded(pattern as DataReader<unknown>) : byPattern("data", pattern)
)

export const query: unknown = /* @__PURE__ */ helper("query", 1, (pattern) => byPattern("query", pattern))
