import type { Message } from "@telefect/api"
import { cleanText } from "../sending/clean-text.ts"
import { textContent } from "../sending/text.ts"
import { addMessage, type ChatState, type Content } from "../world/chat.ts"
import type { Person } from "../world/person.ts"
import { threadFields } from "../world/threads.ts"
import type { World } from "../world/world.ts"
import { announceMessage } from "./announce.ts"
import { chatAt, type Place } from "./place.ts"

/** Where a user's message goes. */
export interface SendOptions extends Place {
  /** A topic's id, from `topic(name)`. */
  readonly message_thread_id?: number | undefined
  /** The message to reply to, or its id. Given a message, `chat` can be left out. */
  readonly reply_to?: Message | number | undefined
}

const placeOf = (message: Message): Place => ({ chat: message.business_connection_id ?? message.chat.id })

const messageIn = (chat: ChatState, id: number): Message => {
  const stored = chat.messages.get(id)
  if (stored === undefined) throw new Error(`There is no message ${id} in chat ${chat.info.id}. Was it deleted?`)
  return stored.message
}

const checkWritable = ({ user }: Person, chat: ChatState, topic_id: number | undefined): void => {
  if (chat.migrated_to !== undefined) {
    throw new Error(`"${chat.info.title}" was upgraded. Write to the group that upgrade() returned.`)
  }
  if (chat.info.type === "private" && [...chat.bots.values()].includes("kicked")) {
    throw new Error(`${user.first_name} has blocked the bot. Call unblock() before writing to it.`)
  }
  if (topic_id !== undefined && !chat.topics.has(topic_id)) {
    throw new Error(`There is no topic ${topic_id} in chat ${chat.info.id}. Open one with topic(name).`)
  }
}

/** A user sends a message. */
export const write = (world: World, person: Person, content: Content, options: SendOptions): Message => {
  const { user } = person
  const { reply_to, message_thread_id } = options
  const implied = options.chat === undefined && typeof reply_to === "object" && placeOf(reply_to)
  const chat = chatAt(world, person, { ...options, ...implied })
  checkWritable(person, chat, message_thread_id)
  const reply_id = typeof reply_to === "object" ? reply_to.message_id : reply_to
  const thread = threadFields(chat, message_thread_id, reply_id === undefined ? undefined : messageIn(chat, reply_id))

  if (chat.info.type === "private") for (const bot of chat.bots.keys()) chat.bots.set(bot, "member")
  if (chat.info.is_direct_messages) chat.direct_topics.add(user.id)
  const direct = chat.info.is_direct_messages && { direct_messages_topic: { topic_id: user.id, user } }
  return announceMessage(world, chat, addMessage(world, chat, { from: user, ...thread, ...direct, ...content }))
}

/** A user changes the text of their own message. */
export const rewrite = (world: World, person: Person, original: Message, text: string, place: Place): Message => {
  const chat = chatAt(world, person, { ...place, ...placeOf(original) })
  const stored = chat.messages.get(original.message_id)
  if (stored?.message.from?.id !== person.user.id || stored.message.text === undefined) {
    throw new Error(`${person.user.first_name} has no text message ${original.message_id} in chat ${chat.info.id}.`)
  }
  const { entities: _, ...kept } = stored.message
  stored.message = { ...kept, ...textContent(cleanText(text)), edit_date: world.date() }
  return announceMessage(world, chat, stored.message)
}
