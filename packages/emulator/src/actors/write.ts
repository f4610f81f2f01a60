import type { Message } from "@telefect/api"
import { connectionOf } from "../world/business.ts"
import { addMessage } from "../world/chat.ts"
import type { Content } from "../world/content.ts"
import { mayDo } from "../world/members.ts"
import { bannedSenderChats } from "../world/moderation.ts"
import { contentKind } from "../world/rights.ts"
import { AS_CHANNEL, senderFields } from "../world/senders.ts"
import { isClosedTo, threadFields } from "../world/threads.ts"
import type { ChatState, Person, World } from "../world/world.ts"
import { checkHasAccount } from "./has-account.ts"
import { announceMessage } from "./announce.ts"
import { chatAt, checkNotBlocked, checkNotUpgraded, groupOf, type Place, placeOf, type WhichChat } from "./place.ts"

/** Where a user's message goes. */
export interface SendOptions extends Place {
  /** A topic's id, from `topic(name)`. */
  readonly message_thread_id?: number | undefined
  /** The message to reply to, or its id. Given a message, `chat` can be left out. */
  readonly reply_to?: Message | number | undefined
  /** A channel of theirs, in whose name they write to a supergroup. */
  readonly send_as?: WhichChat | undefined
}

const messageIn = (chat: ChatState, id: number): Message => {
  const stored = chat.messages.get(id)
  if (stored === undefined) throw new Error(`There is no message ${id} in chat ${chat.info.id}. Was it deleted?`)
  return stored.message
}

const checkMayWrite = ({ user }: Person, chat: ChatState, content: Content, topic_id: number | undefined): void => {
  const { title, type } = chat.info
  const permission = content.via_bot === undefined ? contentKind(content)?.[1] : "can_send_other_messages"
  if (permission !== undefined && !mayDo(chat, user.id, permission)) {
    const needed = type === "channel" ? "an administrator with can_post_messages" : permission
    throw new Error(`${user.first_name} may not send that to "${title}". It takes ${needed}.`)
  }
  if (topic_id !== undefined && !chat.topics.has(topic_id)) {
    throw new Error(`There is no topic ${topic_id} in chat ${chat.info.id}. Open one with topic(name).`)
  }
  if (isClosedTo(chat, user.id, topic_id))
    throw new Error(`That topic of "${title}" is closed. Call reopenTopic() first.`)
}

const asChannel = ({ user }: Person, chat: ChatState, which: WhichChat): Content => {
  const channel = groupOf(chat.world, which)
  const { title, type, username } = channel.info
  if (chat.info.type !== "supergroup")
    throw new Error("Only a supergroup takes messages in a channel's name. Leave send_as out.")
  if (type !== "channel" || channel.owner_id !== user.id || (username === undefined && channel !== chat.linked_chat)) {
    throw new Error(
      `${user.first_name} cannot write as "${title}". Use a channel that they own, and that is public or linked.`
    )
  }
  if ([...bannedSenderChats(chat)].some((id) => chat.world.groups.get(id)?.owner_id === user.id)) {
    throw new Error(
      `A channel of ${user.first_name}'s is banned in "${chat.info.title}", which bars them all. Leave send_as out.`
    )
  }
  return { from: AS_CHANNEL, sender_chat: channel.info }
}

/** A user sends a message, if they may. */
export const write = (world: World, person: Person, content: Content, options: SendOptions): Message => {
  const { user } = person
  const { reply_to, message_thread_id, send_as } = options
  checkHasAccount(person)
  const implied = options.chat === undefined && typeof reply_to === "object" && placeOf(reply_to)
  const chat = chatAt(world, person, { ...options, ...implied })
  checkNotUpgraded(chat)
  checkNotBlocked(person, chat)
  const reply_id = typeof reply_to === "object" ? reply_to.message_id : reply_to
  const thread = threadFields(chat, message_thread_id, reply_id === undefined ? undefined : messageIn(chat, reply_id))
  checkMayWrite(person, chat, content, thread.is_topic_message ? thread.message_thread_id : undefined)
  const sender = send_as === undefined ? senderFields(chat, user) : asChannel(person, chat, send_as)

  const connection = connectionOf(chat)
  if (connection !== undefined) connection.last_heard.set(user.id, world.date())
  else if (chat.info.type === "private") for (const bot of chat.bots.keys()) chat.bots.set(bot, "member")
  if (chat.info.is_direct_messages) chat.direct_topics.add(user.id)
  const direct = chat.info.is_direct_messages && { direct_messages_topic: { topic_id: user.id, user } }
  const message = addMessage(world, chat, { ...sender, ...thread, ...direct, ...content })
  chat.messages.get(message.message_id)!.author_id = user.id
  return announceMessage(world, chat, message)
}
