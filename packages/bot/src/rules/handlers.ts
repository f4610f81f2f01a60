import { UPDATE_KINDS, type UpdateKind, type UpdatePayload } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Ctx } from "../ctx.ts"
import type { Eventually, Provided, Reply, Rule } from "./rule.ts"

/** What an `on_<kind>` key takes: a list of rules, one rule, or a function of the payload. */
export type KindHandler<Payload, R = never> =
  | ReadonlyArray<Rule<Payload, R>>
  | Rule<Payload, R>
  | ((update: Payload, ctx: Ctx) => Eventually<Reply, R | Provided>)

/** A bot's rules, under one key for each kind of update: `on_message`, `on_callback_query` and so on. */
export type Handlers<R = never> = {
  readonly [Kind in UpdateKind as `on_${Kind}`]?: KindHandler<UpdatePayload<Kind>, R> | undefined
}

/** Makes any key of `Given` that `Known` lacks a compile error, which inference alone would let through. */
export type NoOtherKeys<Given, Known extends PropertyKey> = { readonly [K in Exclude<keyof Given, Known>]: never }

/** A rule whose types have done their work. */
export type AnyRule = Rule<unknown, unknown>

/** The rules of each kind that has any. */
export type RuleTable = ReadonlyMap<UpdateKind, ReadonlyArray<AnyRule>>

/** Every `on_<kind>` key. */
export const HANDLER_KEYS: ReadonlyArray<string> = UPDATE_KINDS.map((kind) => `on_${kind}`)

const checkRule: Check.Check<AnyRule> = (value, key) => {
  if (!Predicate.isObject(value)) throw Check.refuse(key, "a rule, such as { match, handle }", value)
  // A misspelt `match` would make the rule match everything.
  Check.refuseOtherKeys(value, ["name", "match", "handle"], `${key}.`)
  const aFunction = Check.when<never>("a function", Predicate.isFunction)
  return {
    name: Check.orElse(Check.when<string>("a string", Predicate.isString), undefined)(value.name, `${key}.name`),
    match: Check.orElse(aFunction, undefined)(value.match, `${key}.match`),
    handle: aFunction(value.handle, `${key}.handle`)
  }
}

/** Checks a rule or a list of rules, and gives a list of copies. */
export const checkRules: Check.Check<ReadonlyArray<AnyRule>> = (value, key) =>
  Array.isArray(value) ? Check.listOf(checkRule)(value, key) : [checkRule(value, key)]

/** Reads the `on_<kind>` keys of an object, and leaves its other keys to the caller. */
export const readHandlers = (source: Readonly<Record<string, unknown>>): RuleTable => {
  const table = new Map<UpdateKind, ReadonlyArray<AnyRule>>()
  for (const kind of UPDATE_KINDS) {
    const key = `on_${kind}`
    const value = source[key]
    if (value === undefined) continue
    if (typeof value !== "object" && typeof value !== "function") {
      throw Check.refuse(key, "a list of rules, one rule, or a function", value)
    }
    const rules: ReadonlyArray<AnyRule> =
      typeof value === "function" ? [{ handle: ({ update, ctx }) => value(update, ctx) }] : checkRules(value, key)
    if (rules.length > 0)
      table.set(
        kind,
        rules.map((rule, index) => ({ ...rule, name: rule.name ?? `${key}[${index}]` }))
      )
  }
  return table
}

/**
 * Types and checks a bot's rules, so that they can live in a file of their own.
 *
 * ```ts
 * const handlers = defineBot({ on_message: [{ handle: ({ ctx }) => ctx.reply("Hello") }] })
 * await runTgChatBot({ bot_token, ...handlers })
 * ```
 */
export const defineBot = <const H extends Handlers<unknown>>(handlers: H & NoOtherKeys<H, keyof Handlers>): H => {
  if (!Predicate.isObject(handlers)) throw Check.refuse("handlers", "an object with on_<kind> keys", handlers)
  Check.refuseOtherKeys(handlers, HANDLER_KEYS)
  readHandlers(handlers)
  return handlers
}
