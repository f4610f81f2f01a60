import type { Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import type { Ctx } from "../model/ctx.ts"
import { filled } from "../model/phrase.ts"
import type { BotResponse } from "../model/response.ts"
import type { RuleInput } from "../model/rule.ts"

/**
 * Something that the bot says by itself, as plain text. In a string, `{name}` stands for that one of the `Values`. A
 * function can choose by the user's language.
 */
export type CommandPhrase<Values extends string = never> =
  | string
  | ((ctx: Ctx, values: Readonly<Record<Values, string>>) => string | PromiseLike<string>)

/** Gives one of the phrases. */
export type Say<Phrases> = (
  ctx: Ctx,
  phrase: keyof Phrases,
  values?: Readonly<Record<string, string>>
) => Promise<string>

const aPhrase = /* @__PURE__ */ Check.when<CommandPhrase<string>>(
  "a string, or a function of ctx that gives one",
  (value) => Predicate.isString(value) || Predicate.isFunction(value)
)

/** Reads an option that replaces some of the `defaults`. The others can be translated, under the key `group`. */
export const checkPhrases =
  <Phrases>(group: string, defaults: Readonly<Record<keyof Phrases, string>>): Check.Check<Say<Phrases>> =>
  (value, key) => {
    const checks = Object.keys(defaults).map((name) => [name, Check.optional(aPhrase)])
    const phrases = Check.group<Record<PropertyKey, CommandPhrase<string>>>(Object.fromEntries(checks))(value, key)
    return async (ctx, name, values = {}) => {
      const phrase = phrases[name]
      if (phrase === undefined) return ctx.phrase(`${group}.${String(name)}`, defaults[name], values)
      if (typeof phrase === "string") return filled(phrase, values)
      const text: unknown = await phrase(ctx, values)
      if (typeof text === "string") return text
      throw new TypeError(`${key}.${String(name)} must give a string, but it gave ${Check.show(text)}.`)
    }
  }

/** Answers a command with these lines, as they are. Empty ones are left out, and no lines mean no answer. */
export const answerWith = ({ update, ctx }: RuleInput<Message>, lines: ReadonlyArray<string>): BotResponse => {
  const text = lines.filter((line) => line !== "").join("\n")
  if (text === "") return ctx.ignore
  const { ephemeral_message_id, from } = update
  // The group did not see an ephemeral command, and should not see its answer.
  const aside = ephemeral_message_id !== undefined && {
    receiver_user_id: from?.id,
    reply_parameters: { ephemeral_message_id }
  }
  return ctx.reply(text, { parse_mode: undefined, ...aside })
}
