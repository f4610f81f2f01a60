import type { KeyboardButton, Message } from "@telefect/api"
import { Check } from "@telefect/client"
import { type ReplyButton, replyKeyboard } from "@telefect/content"
import { exactly, type Handle, type Has, matcher } from "../match/matcher.ts"
import type { Module } from "../model/handlers.ts"
import type { Traits } from "../model/program.ts"
import type { Eventually, Reply, Requirements, ServicesOf } from "../model/rule.ts"
import { type ButtonRuleOptions, declared, readDeclaration, withHidden } from "./button-rule.ts"
import { onceReply } from "./once-reply.ts"

/** A button for a reply keyboard, and the module that handles what it sends. */
export interface DefinedReplyButton<out R = never> extends ReplyButton, Module<R> {
  /** The same button with one of its `aliases` as the text. */
  readonly button: (text: string) => ReplyButton
}

interface Options extends ReplyButton, ButtonRuleOptions {
  /** Other texts that count as this button: its translations, and what it said on keyboards that users still have. */
  readonly aliases?: ReadonlyArray<string> | undefined
}

/** The field in which the answer to each request arrives. */
interface Answers {
  request_contact: "contact"
  request_location: "location"
  request_poll: "poll"
  request_users: "users_shared"
  request_chat: "chat_shared"
  request_managed_bot: "managed_bot_created"
  web_app: "web_app_data"
}

type AnswerOf<Given> = {
  [K in keyof Answers]: Given extends Record<K, true | object> ? Answers[K] : never
}[keyof Answers]

type Pressed<Given> = Has<Message, [AnswerOf<Given>] extends [never] ? "text" : AnswerOf<Given>>

type DefineReplyButton = <const Given extends Options | string, Result extends Eventually<Reply, unknown>>(
  id: string,
  options: Given,
  handle: Handle<Message, Pressed<Given>, unknown, Result>
) => DefinedReplyButton<ServicesOf<Result> | (Given extends { readonly use: infer Use } ? Requirements<Use> : never)>

const KEYS: ReadonlyArray<keyof Options> = [
  "text",
  "aliases",
  "style",
  "icon_custom_emoji_id",
  "request_contact",
  "request_location",
  "request_poll",
  "request_users",
  "request_chat",
  "request_managed_bot",
  "web_app"
]

/** Telegram does not say which button a message came from, so it is told by what that button sends. */
const requestTest = (button: KeyboardButton, labels: ReadonlyArray<string>) => {
  const { request_users: users, request_chat: chat } = button
  // Anyone's card can be attached by hand. Only the user's own proves that the number is theirs.
  if (button.request_contact) return ({ contact, from }: Message) => contact != null && contact.user_id === from?.id
  if (button.request_location) return ({ location, venue }: Message) => location != null && venue == null
  if (button.request_poll) return ({ poll }: Message) => poll != null
  if (users) return ({ users_shared }: Message) => users_shared?.request_id === users.request_id
  if (chat) return ({ chat_shared }: Message) => chat_shared?.request_id === chat.request_id
  if (button.request_managed_bot) return ({ managed_bot_created }: Message) => managed_bot_created != null
  if (button.web_app) return ({ web_app_data }: Message) => labels.includes(web_app_data?.button_text?.trim() ?? "")
  return undefined
}

const matcherOf = (name: string, button: KeyboardButton, texts: ReadonlyArray<string>) => {
  // Telegram trims what a user sends.
  const labels = texts.map((text) => text.trim())
  const request = requestTest(button, labels)
  const test = request ?? (({ text }: Message) => text !== undefined && labels.includes(text))
  const tags = labels.map((label) => `text=${label}`)
  const traits: Traits = request === undefined ? exactly(name, tags, "text") : { name }
  return matcher<Message>(traits, ({ update }) => update.forward_origin == null && test(update))
}

const define = (...args: Array<unknown>): object => {
  const { id, name, fields, rule } = readDeclaration("defineReplyButton", KEYS, args)
  const { aliases = [], ...own } = fields
  const labelled = (text: unknown): ReplyButton => replyKeyboard([{ ...own, text: text as string }]).keyboard[0]![0]!
  const others = Check.listOf(Check.string)(aliases, `${name}.aliases`)
  const buttons = declared(name, () => [own.text, ...others].map(labelled))
  const texts = buttons.map(({ text }) => text)
  const button = (text: string): ReplyButton => {
    if (texts.includes(text)) return labelled(text)
    throw new TypeError(`Button ${JSON.stringify(text)}: ${name} would not know a press of it. Add it to aliases.`)
  }
  const handlers = { on_message: rule(matcherOf(name, buttons[0]!, texts), onceReply(id)) }
  return withHidden(buttons[0]!, { button, handlers })
}

/**
 * Declares a reply keyboard's button together with its rule. The value goes into a keyboard, and into `bot.use`. The rule
 * matches what the button sends: its text, or the answer to its request.
 *
 * ```ts
 * const Help = defineReplyButton("help", "Help", ({ ctx }) => ctx.reply("Ask away"))
 * const Phone = defineReplyButton("phone", Button.requestContact("Call me"), ({ update, ctx }) =>
 *   ctx.reply(`We will call ${update.contact.phone_number}`)
 * )
 * const reply_markup = replyKeyboard([Help, Phone])
 * createBot().use(Help, Phone)
 * ```
 */
export const defineReplyButton: DefineReplyButton = define as DefineReplyButton
