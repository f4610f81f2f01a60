import type { Message, User } from "@telefect/api"
import { addMessage, type ChatState, type Content } from "./chat.ts"
import type { World } from "./world.ts"

/** Opens a topic and gives its id. */
export const addTopic = (world: World, chat: ChatState, name: string, from: User): number => {
  const message_thread_id = chat.last_message_id + 1
  const forum_topic_created = { name, icon_color: 0x6fb9f0 }
  const opening = addMessage(world, chat, { from, message_thread_id, is_topic_message: true, forum_topic_created })
  chat.topics.set(message_thread_id, opening)
  return message_thread_id
}

/** Replies nest only one deep. */
const asRepliedTo = (message: Message): Message => {
  const { reply_to_message: _, ...alone } = message
  return alone
}

/** The fields that place a message in its topic or reply thread, whoever sends it. */
export const threadFields = (chat: ChatState, topic_id: number | undefined, replied: Message | undefined): Content => {
  const message_thread_id = topic_id ?? (replied?.is_topic_message ? replied.message_thread_id : undefined)
  if (message_thread_id !== undefined) {
    // In a forum, a message that replies to nothing else replies to the opening of its topic.
    const parent = replied ?? (chat.info.is_forum ? chat.topics.get(message_thread_id) : undefined)
    return { message_thread_id, is_topic_message: true, ...(parent && { reply_to_message: asRepliedTo(parent) }) }
  }
  if (replied === undefined) return {}
  const has_reply_threads = chat.info.type === "supergroup" && !chat.info.is_forum && !chat.info.is_direct_messages
  return {
    ...(has_reply_threads && { message_thread_id: replied.message_thread_id ?? replied.message_id }),
    reply_to_message: asRepliedTo(replied)
  }
}
