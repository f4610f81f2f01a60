import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Eventually, Reply, ServicesOf } from "../model/rule.ts"
import { type Handle, type Has, type Helper, helper, type HelperRule, matcher, oneOrMore, written } from "./matcher.ts"
import { type Exact, isPrefix, type Prefix, readPattern, type WithMatch, type WithRest } from "./pattern.ts"
import { username } from "./people.ts"

/** How `text` and `caption` match. */
export interface TextOptions {
  /** Whether a text that starts with a command, for this bot or another, can match. Default: `true`. */
  readonly commands?: boolean | undefined
}

type WithOptions<Pattern> = [pattern: Pattern] | [pattern: Pattern, options: TextOptions]

type TextHelper<Known> = Helper<Message, Known, unknown, [] | WithOptions<Exact>> &
  Helper<Message, Known, WithMatch, WithOptions<RegExp>> &
  Helper<Message, Known, WithRest, WithOptions<Prefix>> &
  Helper<Message, Known, unknown, [options: TextOptions]> &
  // The compiler reports only the last overload, so a wrong handler must not be compared with the options there.
  (<Result extends Eventually<Reply, unknown>>(
    ...args: [...([] | [pattern: Exact | RegExp | Prefix]), handle: Handle<Message, Known, unknown, Result>]
  ) => HelperRule<Message, ServicesOf<Result>>)

/** The helpers that read what a message says. */
export interface TextHelpers {
  /** Matches any text, or one that is equal to a string, starts with `{ prefix }`, or holds a RegExp. */
  readonly text: TextHelper<Has<Message, "text">>
  /** The same for captions. */
  readonly caption: TextHelper<Has<Message, "caption">>
  /** Matches a text or a caption that mentions this bot, or one of these usernames. */
  readonly mention: Helper<Message, unknown, unknown, [] | [username: string | ReadonlyArray<string>]>
  /** Matches a reply to one of this bot's messages. Writing in a topic that the bot opened is not one. */
  readonly replyToBot: Helper<Message, Has<Message, "reply_to_message">>
}

const checkOptions = /* @__PURE__ */ Check.group<TextOptions>({
  commands: /* @__PURE__ */ Check.orElse(Check.boolean, true)
})

const isOptions = (value: unknown): boolean =>
  Predicate.isObject(value) && !Array.isArray(value) && !(value instanceof RegExp) && !isPrefix(value)

const saying = (field: "text" | "caption") => (first: unknown, second: unknown) => {
  const [pattern, options] = second === undefined && isOptions(first) ? [undefined, first] : [first, second]
  const { commands } = checkOptions(options, `The options of ${field}()`)
  const { traits, test } = readPattern(field, pattern)
  return matcher<Message>(commands ? traits : { ...traits, covers: [] }, ({ update, ctx }) => {
    const text = update[field]
    if (typeof text !== "string") return false
    return (commands || !ctx.entities.some(({ type, offset }) => type === "bot_command" && offset === 0)) && test(text)
  })
}

const mention = (given: unknown) => {
  const names = Check.optional(oneOrMore(username))(given, "The argument of mention()")
  return matcher<Message>({ name: `mention(${written(given)})` }, ({ ctx }) =>
    ctx.entities.some(({ type, offset, length, user }) => {
      const name = type === "mention" ? ctx.text?.slice(offset + 1, offset + length) : user?.username
      if (names !== undefined) return names.includes(name?.toLowerCase() ?? "")
      return user?.id === ctx.me.id || name?.toLowerCase() === ctx.me.username.toLowerCase()
    })
  )
}

const replyToBot = () =>
  matcher<Message>({ name: "replyToBot()" }, ({ update: { reply_to_message: parent }, ctx }) => {
    const author = parent?.sender_business_bot ?? parent?.from
    return author?.id === ctx.me.id && parent?.forum_topic_created === undefined
  })

export const textHelpers: Record<keyof TextHelpers, unknown> = {
  text: /* @__PURE__ */ helper("text", 2, /* @__PURE__ */ saying("text")),
  caption: /* @__PURE__ */ helper("caption", 2, /* @__PURE__ */ saying("caption")),
  mention: /* @__PURE__ */ helper("mention", 1, mention),
  replyToBot: /* @__PURE__ */ helper("replyToBot", 0, replyToBot)
}
