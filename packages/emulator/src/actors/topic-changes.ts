import type { User } from "@telefect/api"
import type { Content } from "../world/content.ts"
import { removeMessages } from "../world/deletion.ts"
import type { Topic } from "../world/events/chats.ts"
import { addTopic, threadFields, type TopicIcon, topicsOf } from "../world/threads.ts"
import type { ChatState } from "../world/world.ts"
import { announceMessage, announceService } from "./announce.ts"

const change = (chat: ChatState, topic: Topic, by: User, notice: Content): void => {
  const id = topic.message_thread_id
  topicsOf(chat).set(id, topic)
  chat.world.emit({ type: "topic_changed", chat_id: chat.info.id, topic })
  announceService(chat.world, chat, by, {
    ...threadFields(chat, chat.topics.has(id) ? id : undefined, undefined),
    ...notice
  })
}

export const openTopic = (chat: ChatState, name: string, by: User, icon?: TopicIcon): Topic => {
  const id = addTopic(chat.world, chat, name, by, icon)
  announceMessage(chat.world, chat, chat.topics.get(id)!)
  return topicsOf(chat).get(id)!
}

/** An empty `icon_custom_emoji_id` removes the icon. */
export const editTopic = (
  chat: ChatState,
  topic: Topic,
  edits: { readonly name?: string; readonly icon_custom_emoji_id?: string },
  by: User
): void => {
  const { icon_custom_emoji_id, ...rest } = { ...topic, ...edits }
  change(chat, { ...rest, ...(icon_custom_emoji_id && { icon_custom_emoji_id }) }, by, { forum_topic_edited: edits })
}

/** Reopening General also brings it out of hiding. */
export const setTopicClosed = (chat: ChatState, topic: Topic, is_closed: boolean, by: User): void =>
  change(
    chat,
    { ...topic, is_closed, is_hidden: false },
    by,
    is_closed ? { forum_topic_closed: {} } : { forum_topic_reopened: {} }
  )

/** Hiding General closes it, and it stays closed when it is shown again. */
export const setTopicHidden = (chat: ChatState, topic: Topic, is_hidden: boolean, by: User): void =>
  change(
    chat,
    { ...topic, is_hidden, is_closed: true },
    by,
    is_hidden ? { general_forum_topic_hidden: {} } : { general_forum_topic_unhidden: {} }
  )

/** No bot is told. */
export const deleteTopic = (chat: ChatState, topic: Topic): void => {
  const id = topic.message_thread_id
  const messages = [...chat.messages.values()].map(({ message }) => message)
  removeMessages(
    chat,
    messages.filter(({ message_thread_id }) => message_thread_id === id)
  )
  chat.topics.delete(id)
  topicsOf(chat).delete(id)
  chat.world.emit({ type: "topic_deleted", chat_id: chat.info.id, topic })
}
