import type { Message } from "@telefect/api"
import { unfitFor } from "../sending/send.ts"
import { isLongerThan } from "../sending/text.ts"
import { Refusal } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { kindOf } from "../world/message-parts.ts"
import { crossesTopics, externalReply, findQuotes, MAX_QUOTE_LENGTH } from "../world/quotes.ts"
import { trackMessage } from "../world/track-message.ts"
import type { ChatState, Person, World } from "../world/world.ts"
import { chatAt, type Place, placeOf } from "./place.ts"
import { chatOf, locateLasting, visibleKeyboard } from "./visible.ts"
import { type SendOptions, write } from "./write.ts"

/** Where a user's message goes, and what it answers. With `chat` too, `reply_to` may be a message of another chat. */
export interface MessageOptions extends SendOptions {
  /** The part of `reply_to` that they quote. */
  readonly quote?: string | undefined
}

/** Runs a reader that was made for bots' calls. What Telegram would refuse, a user's app would not let them send. */
export const asUser = <A>({ user }: Person, read: () => A): A => {
  try {
    return read()
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause
    const reason = cause.message.replace("Bad Request: ", "")
    throw new Error(`${user.first_name} cannot send that (${reason}). Change it to what Telegram accepts.`, { cause })
  }
}

/** The place that leads a user back to a chat. */
export const placeAt = (chat: ChatState): Place => {
  const { business_connection_id, info } = chat
  const place = placeOf({ message_id: 0, date: 0, chat: info, business_connection_id })
  return info.type === "private" ? { ...place, bot: chat.bots.keys().next().value } : place
}

export const destinationOf = (world: World, person: Person, options: SendOptions): ChatState =>
  options.chat === undefined && typeof options.reply_to === "object"
    ? chatOf(world, person, options.reply_to, options)
    : chatAt(world, person, options)

const quoteOf = (replied: Message | undefined, text: string | undefined): Content => {
  if (text === undefined) return {}
  if (replied === undefined) throw new Error("A quote is part of a reply. Pass the quoted message as reply_to.")
  const [quote] = isLongerThan(text, MAX_QUOTE_LENGTH) ? [] : findQuotes(replied, text)
  if (quote !== undefined) return { quote }
  throw new Error(`Message ${replied.message_id} has no such text to quote. Quote 1 to 1024 of its characters exactly.`)
}

/** What a message replies to: the id of a message beside it, or fields that describe one elsewhere. */
const replyOf = (
  world: World,
  person: Person,
  chat: ChatState,
  options: MessageOptions
): [number | undefined, Content] => {
  const { reply_to, quote, message_thread_id } = options
  if (typeof reply_to !== "object") return [reply_to, quoteOf(chat.messages.get(reply_to ?? 0)?.message, quote)]
  const [source, { message }] = locateLasting(world, person, reply_to, options.chat === undefined ? options : {})
  const quoted = quoteOf(message, quote)
  if (source === chat && !crossesTopics(message, message_thread_id)) return [message.message_id, quoted]
  if (source !== chat && (message.has_protected_content || kindOf(message) === undefined)) {
    throw new Error("A protected or service message cannot be answered from another chat. Leave chat out.")
  }
  return [undefined, { ...externalReply(world, message), ...quoted }]
}

/** A user sends a message. While a bot's force-reply is before them, it is their answer to that. */
export const post = (world: World, person: Person, content: Content, options: MessageOptions): Message => {
  const chat = destinationOf(world, person, options)
  const unfit = unfitFor(chat, content)
  if (unfit !== undefined) throw new Error(`${person.user.first_name} cannot send that: ${unfit}. Pick another chat.`)
  const [chosen_id, reply] = replyOf(world, person, chat, options)
  const shown = visibleKeyboard(person, chat)
  const asked = shown && "force_reply" in shown.markup ? shown : undefined
  const is_free = options.reply_to === undefined && content.forward_origin === undefined
  const is_answer = asked !== undefined && is_free && !crossesTopics(asked.message, options.message_thread_id)
  const reply_to = is_answer ? asked.message.message_id || undefined : chosen_id

  const message = write(world, person, { ...reply, ...content }, { ...options, ...placeAt(chat), reply_to })
  if (is_answer || chosen_id === asked?.message.message_id) asked?.used_by.add(person.user.id)
  trackMessage(world, chat, message)
  return message
}
