import type { CallbackQuery, InlineQuery, Message, UpdateKind, UpdatePayload } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { AnyRule } from "./handlers.ts"
import type { Eventually, Reply, Rule, RuleInput, ServicesOf } from "./rule.ts"

/** A payload that is known to have the field `Key`. */
export type Having<Payload, Key extends keyof Payload> = Payload & { [K in Key]-?: NonNullable<Payload[K]> }

/** Makes a rule for a `Payload` from a handler that may count on a `Narrowed` one. */
export type Matcher<Payload, Narrowed, Args extends ReadonlyArray<unknown> = []> = <
  Result extends Eventually<Reply, unknown>
>(
  ...args: [...Args, handle: (input: RuleInput<Narrowed>) => Result]
) => Rule<Payload, ServicesOf<Result>>

/** The helpers that every kind of update has. */
export interface Matchers<Payload> {
  /** Matches everything, so it goes last. */
  readonly fallback: Matcher<Payload, Payload>
}

/** The helpers for messages, edited messages and channel posts. */
export interface MessageMatchers extends Matchers<Message> {
  /** Matches a command in any letter case, with or without this bot's `@name`. The rest of the text is `ctx.args`. */
  readonly command: Matcher<Message, Having<Message, "text">, [name: string]>
  /** Matches any text, commands included. */
  readonly text: Matcher<Message, Having<Message, "text">>
  readonly photo: Matcher<Message, Having<Message, "photo">>
  /** Matches a file. Telegram also calls a GIF a document, for old clients; this does not. */
  readonly document: Matcher<Message, Having<Message, "document">>
  readonly sticker: Matcher<Message, Having<Message, "sticker">>
}

/** The helpers for button taps. */
export interface CallbackQueryMatchers extends Matchers<CallbackQuery> {
  /** Matches callback data that equals the string, or in which the RegExp is found. */
  readonly data: Matcher<CallbackQuery, Having<CallbackQuery, "data">, [pattern: string | RegExp]>
}

/** The helpers for inline queries. */
export interface InlineQueryMatchers extends Matchers<InlineQuery> {
  /** Matches a query that equals the string, or in which the RegExp is found. */
  readonly query: Matcher<InlineQuery, InlineQuery, [pattern: string | RegExp]>
}

/** The helpers for a kind of update. */
export type MatchersOf<Kind extends UpdateKind> = Kind extends "callback_query"
  ? CallbackQueryMatchers
  : Kind extends "inline_query"
    ? InlineQueryMatchers
    : UpdatePayload<Kind> extends Message
      ? MessageMatchers
      : Matchers<UpdatePayload<Kind>>

type Fields = Readonly<Record<string, unknown>>

const rule = (
  name: string,
  match: ((input: RuleInput<Fields>) => boolean) | undefined,
  handle: unknown,
  argument = ""
): AnyRule => ({
  name: `${name}(${argument})`,
  match: match as AnyRule["match"],
  handle: Check.when<AnyRule["handle"]>("a function", Predicate.isFunction)(handle, `The handler of ${name}()`)
})

const having =
  (field: string, without?: string) =>
  (handle: unknown): AnyRule =>
    rule(field, ({ update }) => update[field] != null && (without === undefined || update[without] == null), handle)

const byPattern =
  (field: string) =>
  (pattern: unknown, handle: unknown): AnyRule => {
    if (typeof pattern === "string")
      return rule(field, ({ update }) => update[field] === pattern, handle, JSON.stringify(pattern))
    if (!(pattern instanceof RegExp)) throw Check.refuse(`The pattern of ${field}()`, "a string or a RegExp", pattern)
    // Unlike `test`, `search` keeps no position between calls when the RegExp is global.
    return rule(
      field,
      ({ update: { [field]: value } }) => typeof value === "string" && value.search(pattern) >= 0,
      handle,
      String(pattern)
    )
  }

const command = (name: unknown, handle: unknown): AnyRule => {
  if (typeof name !== "string" || !/^\/?\w{1,64}$/.test(name)) {
    throw Check.refuse(
      "The name in command()",
      'up to 64 Latin letters, digits or "_" after the slash, as in "/start"',
      name
    )
  }
  const wanted = `/${name.replace("/", "").toLowerCase()}`
  return rule("command", ({ ctx }) => ctx.command === wanted, handle, `"${wanted}"`)
}

const any = { fallback: (handle: unknown) => rule("fallback", undefined, handle) }

const message = {
  ...any,
  command,
  text: having("text"),
  photo: having("photo"),
  document: having("document", "animation"),
  sticker: having("sticker")
}

/** The helpers for a kind of update. */
export const matchersOf = (kind: UpdateKind): object => {
  if (kind === "callback_query") return { ...any, data: byPattern("data") }
  if (kind === "inline_query") return { ...any, query: byPattern("query") }
  return /(message|post)$/.test(kind) ? message : any
}
