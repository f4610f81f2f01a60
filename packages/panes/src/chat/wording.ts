// How people, amounts and messages are put into words.
import type { Message, MessageOrigin, User } from "@telefect/api"

export const fullName = ({ first_name, last_name }: Pick<User, "first_name" | "last_name">): string =>
  last_name ? `${first_name} ${last_name}` : first_name

export const senderName = ({ sender_chat, from, chat }: Message): string =>
  sender_chat?.title ?? (from ? fullName(from) : (chat.title ?? ""))

export const originName = (origin: MessageOrigin): string => {
  if (origin.type === "user") return fullName(origin.sender_user)
  if (origin.type === "hidden_user") return origin.sender_user_name
  return (origin.type === "chat" ? origin.sender_chat : origin.chat).title ?? "a chat"
}

const TIME = new Intl.DateTimeFormat("en", { hour: "2-digit", minute: "2-digit", hourCycle: "h23" })
const DAY = new Intl.DateTimeFormat("en", { month: "long", day: "numeric" })

export const timeOf = (unix_time: number): string => TIME.format(unix_time * 1000)

export const dayOf = (unix_time: number): string => DAY.format(unix_time * 1000)

export const fileSize = (bytes: number): string => {
  if (bytes < 1024) return `${bytes} B`
  return bytes < 2 ** 20 ? `${(bytes / 1024).toFixed(1)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`
}

/** `total_amount` is in the currency's smallest unit. */
export const price = ({ currency, total_amount }: { currency: string; total_amount: number }): string => {
  if (currency === "XTR") return `⭐ ${total_amount}`
  if (!/^[A-Z]{3}$/.test(currency)) return `${total_amount} ${currency}`
  const format = new Intl.NumberFormat("en", { style: "currency", currency })
  return format.format(total_amount / 10 ** (format.resolvedOptions().maximumFractionDigits ?? 2))
}

// A venue also has a location, and an animation a document, so the order matters.
const CONTENTS = [
  "rich_message",
  "live_photo",
  "photo",
  "animation",
  "video",
  "video_note",
  "audio",
  "voice",
  "document",
  "sticker",
  "dice",
  "poll",
  "checklist",
  "contact",
  "venue",
  "location",
  "invoice",
  "game",
  "paid_media",
  "story",
  "giveaway",
  "giveaway_winners",
  "text"
] as const

/** The field that holds a message's content. A service message has none. */
export const contentOf = (message: Message): (typeof CONTENTS)[number] | undefined =>
  CONTENTS.find((field) => message[field] !== undefined)

/** `video_note` as "Video note". */
export const inWords = (field: string): string => field.charAt(0).toUpperCase() + field.slice(1).replaceAll("_", " ")

/** A message in one line, with its spoilers kept. */
export const excerpt = (message: Message): string => {
  let text = message.text ?? message.caption ?? ""
  for (const { type, offset, length } of message.entities ?? message.caption_entities ?? []) {
    if (type === "spoiler") text = text.slice(0, offset) + "░".repeat(length) + text.slice(offset + length)
  }
  const title = message.poll?.question ?? message.invoice?.title ?? message.document?.file_name ?? message.dice?.emoji
  const characters = Array.from((text || title || inWords(contentOf(message) ?? "message")).replace(/\s+/g, " "))
  return characters.slice(0, 80).join("") + (characters.length > 80 ? "…" : "")
}

const ENVELOPE = /^(message_|sender_|reply_|is_|has_|business_|(from|chat|date|edit_date|direct_messages_topic)$)/

/** What a service message says. */
export const serviceText = (message: Message): string => {
  const who = senderName(message)
  const { new_chat_members: joined, left_chat_member: left, pinned_message: pinned } = message
  if (joined) {
    const is_alone = joined.length === 1 && joined[0]?.id === message.from?.id
    return is_alone ? `${who} joined the group` : `${who} added ${joined.map(fullName).join(", ")}`
  }
  if (left) return left.id === message.from?.id ? `${who} left the group` : `${who} removed ${fullName(left)}`
  if (pinned) return `${who} pinned ${pinned.date === 0 ? "a message" : `“${excerpt(pinned as Message)}”`}`
  if (message.new_chat_title) return `${who} renamed the group to “${message.new_chat_title}”`
  if (message.group_chat_created || message.supergroup_chat_created) return `${who} created the group`
  if (message.successful_payment) return `${who} paid ${price(message.successful_payment)}`
  if (message.refunded_payment) return `${price(message.refunded_payment)} was refunded`
  return inWords(Object.keys(message).find((field) => !ENVELOPE.test(field)) ?? "service_message")
}
