import type { Chat } from "@telefect/api"
import { Check } from "@telefect/client"
import type { Ctx } from "../model/ctx.ts"
import type { Destination } from "../model/destination.ts"
import type { Recipient, StoredEvent } from "../model/event.ts"

/** Where an event's turn takes place, and on whose behalf. */
export type Origin = Pick<StoredEvent, "to" | "chat" | "from" | "sender_chat">

const id = Check.when<number>("a number", (value) => Number.isSafeInteger(value) && value !== 0)

const checkRecipient = Check.group({
  chat_id: id,
  user_id: Check.optional(id),
  message_thread_id: Check.optional(id),
  direct_messages_topic_id: Check.optional(id),
  business_connection_id: Check.optional(Check.string)
})

/** The origin of an event for a chat of which only the id is known. */
export const originAt = (recipient: Recipient): Origin => {
  const given = typeof recipient === "object" ? recipient : { chat_id: recipient }
  const { user_id = given.chat_id > 0 ? given.chat_id : undefined, ...place } = checkRecipient(given, "to")
  const to = Object.fromEntries(
    Object.entries(place).filter(([, value]) => value !== undefined)
  ) as unknown as Destination
  const chat: Chat = { id: to.chat_id, type: to.chat_id > 0 ? "private" : to.chat_id > -1e12 ? "group" : "supergroup" }
  return { to, chat, ...(user_id !== undefined && { from: { id: user_id, is_bot: false, first_name: "" } }) }
}

/** The origin of an event that a turn schedules for its own chat. Without a chat, that is its user's private one. */
export const originOf = ({ destination, chat, sender }: Ctx): Origin => {
  const who = sender?.user ? { from: sender.user } : sender && { sender_chat: sender.chat }
  if (destination !== undefined) return { to: destination, chat: chat!, ...who }
  if (sender?.user !== undefined) return { ...originAt(sender.id), ...who }
  throw new TypeError("This update has no chat and no user, so a timer needs the option to.")
}
