import type { ExternalReplyInfo, Message, MessageEntity, TextQuote } from "@telefect/api"
import * as Struct from "effect/Struct"
import type { Content } from "./content.ts"
import { bodyElsewhere, originOf } from "./forwards.ts"
import type { World } from "./world.ts"

export const MAX_QUOTE_LENGTH = 1024

const KEPT = ["bold", "italic", "underline", "strikethrough", "spoiler", "custom_emoji", "date_time"]

/** The entities that survive in a quote, and in a checklist. */
export const quotable = (entities: ReadonlyArray<MessageEntity>): Array<MessageEntity> =>
  entities.filter(({ type }) => KEPT.includes(type))

const excerpt = (message: Message, text: string, position: number): TextQuote => {
  const entities = quotable(message.entities ?? message.caption_entities ?? []).flatMap((entity) => {
    const offset = Math.max(entity.offset - position, 0)
    const length = Math.min(entity.offset + entity.length - position, text.length) - offset
    return length > 0 ? [{ ...entity, offset, length }] : []
  })
  return { text, ...(entities.length > 0 && { entities }), position }
}

/** Every place where a message has this text, with its formatting there, the nearest to `position` first. */
export const findQuotes = (message: Message, text: string, position = 0): Array<TextQuote> => {
  const whole = message.text ?? message.caption ?? ""
  const found: Array<number> = []
  for (let at = whole.indexOf(text); at >= 0 && text !== ""; at = whole.indexOf(text, at + 1)) found.push(at)
  return found
    .sort((a, b) => Math.abs(a - position) - Math.abs(b - position))
    .map((at) => ({ ...excerpt(message, text, at), is_manual: true }))
}

/** A reply to a message in another chat or topic. Telegram quotes its start, unless the sender chose a quote. */
export const externalReply = (world: World, message: Message): Content => {
  const { chat, message_id } = message
  const words = ["text", "entities", "rich_message", "caption", "caption_entities", "show_caption_above_media"] as const
  const external_reply: ExternalReplyInfo = {
    origin: originOf(message),
    ...((chat.type === "supergroup" || chat.type === "channel") && { chat, message_id }),
    ...Struct.omit(bodyElsewhere(world, message), words)
  }
  const start = Array.from(message.text ?? message.caption ?? "").slice(0, MAX_QUOTE_LENGTH)
  return { external_reply, ...(start.length > 0 && { quote: excerpt(message, start.join(""), 0) }) }
}

/** Whether a reply sent to this topic leaves the topic of the message that it answers. */
export const crossesTopics = (replied: Message, topic_id: number | undefined): boolean =>
  topic_id !== undefined && (!replied.is_topic_message || replied.message_thread_id !== topic_id)
