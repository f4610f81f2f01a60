import {
  bold,
  BotResponse,
  createBot,
  dateTime,
  fmt,
  type Formatted,
  type FormattedText,
  join,
  link,
  markdown,
  mention,
  type Message,
  pre,
  type TgBotApi
} from "telefect"
import type { Checklist, Poll, TextQuote, User } from "telefect/api"
import { expectTypeOf } from "vitest"

declare const client: TgBotApi
declare const message: Message
declare const user: User
declare const flag: boolean

expectTypeOf([
  fmt`a${1}`,
  fmt(),
  bold(message),
  link`a`("b"),
  link("a", "b"),
  pre("a", "ts"),
  mention(user),
  markdown("a")
]).toEqualTypeOf<Array<Formatted>>()
expectTypeOf<Formatted>().toExtend<FormattedText>()
join(["a"].map(bold)).bold`a`
  .mention(user)
  .pre("a", undefined)
  .plain(flag && "b")
join([user].map(mention))

// @ts-expect-error false would show as nothing
fmt`${flag}`.trim()
// @ts-expect-error a user is not text
bold(user)
// @ts-expect-error the address is missing
fmt`${link`a`}`.trim()
// @ts-expect-error an id has no name to show
mention(1)
// @ts-expect-error relative time stands alone
dateTime("a", 1, "rt")

// What is sent may be formatted, at any depth.
const text = bold("a")
void client.execute("send_media_group", { chat_id: 1, media: [{ type: "photo", media: "id", caption: text }] })
void client.execute("send_gift", { gift_id: "1", text })
BotResponse.make({ type: "poll", question: text, options: [{ text }], explanation: text })
BotResponse.call("answer_inline_query", {
  inline_query_id: "1",
  results: [{ type: "article", id: "1", title: "a", input_message_content: { message_text: text } }]
})
createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update))])
// @ts-expect-error a toast has no entities
BotResponse.call("answer_callback_query", { callback_query_id: "1", text })

// What is received is a string.
expectTypeOf<Message["text" | "caption"]>().toEqualTypeOf<string | undefined>()
expectTypeOf<Poll["question"] | TextQuote["text"] | Checklist["title"]>().toEqualTypeOf<string>()
