import type { ChatMember, Message, User } from "@telefect/api"
import { enqueue } from "../updates/enqueue.ts"
import { audienceOf } from "../world/audience.ts"
import { addMessage } from "../world/chat.ts"
import type { Content } from "../world/content.ts"
import { copyToDiscussion } from "../world/discussion.ts"
import { botsIn } from "../world/members.ts"
import { contentKind } from "../world/rights.ts"
import { senderFields } from "../world/senders.ts"
import type { BotState, BotStatus, ChatState, World } from "../world/world.ts"

const nounOf = ({ business_connection_id, info }: ChatState): string => {
  if (business_connection_id !== undefined) return "business_message"
  return info.type === "channel" ? "channel_post" : "message"
}

const deliver = (world: World, chat: ChatState, message: Message, bots: ReadonlyArray<BotState>): void => {
  const update = { [message.edit_date === undefined ? nounOf(chat) : `edited_${nounOf(chat)}`]: message }
  for (const bot of bots) enqueue(world, bot, update)
  const copy = copyToDiscussion(world, chat, message)
  if (copy !== undefined) announceMessage(world, chat.linked_chat!, copy)
}

/** Tells the bots that may hear it of a message that is new or, if it has an `edit_date`, edited. */
export const announceMessage = (world: World, chat: ChatState, message: Message): Message => {
  world.emit({ type: "message_posted", message })
  deliver(world, chat, message, audienceOf(chat, message))
  return message
}

/**
 * The same for what a bot sent or edited, whose event is the caller's to emit. Every bot hears a service message, even
 * the one that caused it, and the others hear a channel post. Nothing else that a bot says reaches a bot.
 */
export const announceBotMessage = (world: World, chat: ChatState, message: Message, bot: BotState): void => {
  if (chat.business_connection_id !== undefined) return
  if (contentKind(message) === undefined) return deliver(world, chat, message, botsIn(chat))
  if (chat.info.type !== "channel") return
  const others = botsIn(chat).filter((other) => other !== bot)
  deliver(world, chat, message, others)
}

/** Posts a service message about something that a user or a bot did. */
export const announceService = (world: World, chat: ChatState, by: User, content: Content): Message =>
  announceMessage(world, chat, addMessage(world, chat, { ...senderFields(chat, by), ...content }))

/** Tells a business bot of messages that are gone. No other deletion reaches a bot. */
export const announceDeletion = (world: World, chat: ChatState, message_ids: ReadonlyArray<number>): void => {
  const { business_connection_id, info } = chat
  if (business_connection_id === undefined || message_ids.length === 0) return
  const update = { deleted_business_messages: { business_connection_id, chat: info, message_ids } }
  for (const bot of botsIn(chat)) enqueue(world, bot, update)
}

/** A user blocks or unblocks a bot, which is told so. */
export const changeBotStatus = (
  world: World,
  chat: ChatState,
  bot: BotState,
  status: "member" | "kicked",
  from: User
): void => {
  const before = chat.bots.get(bot) ?? "left"
  if (before === status) return
  chat.bots.set(bot, status)
  const { user } = bot
  const member = (as: BotStatus): ChatMember =>
    as === "kicked" ? { user, status: as, until_date: 0 } : { user, status: as }
  const change = {
    chat: chat.info,
    from,
    date: world.date(),
    old_chat_member: member(before),
    new_chat_member: member(status)
  }
  world.emit({ type: "member_changed", change })
  enqueue(world, bot, { my_chat_member: change })
}
