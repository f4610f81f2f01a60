import type { Message } from "@telefect/api"
import * as Struct from "effect/Struct"
import type { Content } from "./content.ts"
import { contentKind } from "./rights.ts"

const BODY = [
  "text",
  "rich_message",
  "animation",
  "audio",
  "document",
  "live_photo",
  "paid_media",
  "photo",
  "sticker",
  "story",
  "video",
  "video_note",
  "voice",
  "checklist",
  "contact",
  "dice",
  "game",
  "giveaway",
  "giveaway_winners",
  "invoice",
  "poll",
  "venue",
  "location",
  "entities",
  "link_preview_options",
  "caption",
  "caption_entities",
  "show_caption_above_media",
  "has_media_spoiler"
] as const

const CAPTIONED = ["animation", "audio", "document", "live_photo", "paid_media", "photo", "video", "voice"]
const VISUAL = ["animation", "live_photo", "paid_media", "photo", "video"]

/** The field that says what a message is. */
export type MessageKind = keyof Content

/** Undefined for a service message. */
export const kindOf = (content: Content): MessageKind | undefined => contentKind(content)?.[0]

export const takesCaption = (kind: MessageKind | undefined): boolean => CAPTIONED.includes(kind ?? "")

/** Whether it can have a spoiler, or its caption above it. */
export const isVisual = (kind: MessageKind | undefined): boolean => VISUAL.includes(kind ?? "")

/** What a message shows, without its sender, its place or its keyboard. */
export const bodyOf = (content: Content): Content => Struct.pick(content, BODY)

/** The message with another body and keyboard. */
export const withBody = (message: Message, content: Content): Message => ({
  ...Struct.omit(message, [...BODY, "reply_markup"]),
  ...content
})

export const withoutCaption = (body: Content): Content =>
  Struct.omit(body, ["caption", "caption_entities", "show_caption_above_media"])

export const looksTheSame = (a: Content, b: Content): boolean =>
  [...BODY, "reply_markup" as const].every((field) => JSON.stringify(a[field]) === JSON.stringify(b[field]))

/** A message inside another. They nest only one deep. */
export const asNested = (message: Message): Message => Struct.omit(message, ["reply_to_message"])

/** The fields that put a service message in the same topic as the message that it is about. */
export const topicOf = (message: Message): Content => ({
  ...(message.is_topic_message && { message_thread_id: message.message_thread_id, is_topic_message: true }),
  ...(message.direct_messages_topic && { direct_messages_topic: message.direct_messages_topic })
})
