import type { ForumTopic, Message, User } from "@telefect/api"
import { attached } from "./attached.ts"
import { addMessage } from "./chat.ts"
import type { Content } from "./content.ts"
import type { Topic } from "./events/chats.ts"
import { hasRight } from "./members.ts"
import { senderFields } from "./senders.ts"
import type { ChatState, World } from "./world.ts"

export type TopicIcon = Pick<ForumTopic, "icon_color" | "icon_custom_emoji_id">

/** The id of a forum's General topic, which its messages do not carry. */
export const GENERAL = 1

export const ICON_COLORS: ReadonlyArray<number> = [0x6fb9f0, 0xffd67e, 0xcb86db, 0x8eee98, 0xff93b2, 0xfb6f5f]

const PLAIN: TopicIcon = { icon_color: ICON_COLORS[0]! }
const OPEN = { is_closed: false, is_hidden: false }

export const topicsOf: (chat: ChatState) => Map<number, Topic> = attached(({ info }) => {
  const general: Topic = { message_thread_id: GENERAL, name: "General", ...PLAIN, creator_id: undefined, ...OPEN }
  return new Map(info.is_forum ? [[GENERAL, general]] : [])
})

export const hasTopics = ({ info, business_connection_id }: ChatState): boolean =>
  info.is_forum === true || (info.type === "private" && business_connection_id === undefined)

/** Whether someone may rename, close and reopen a topic, and write in it while it is closed. */
export const mayManageTopic = (chat: ChatState, user_id: number, topic: Topic): boolean =>
  chat.info.type === "private" || topic.creator_id === user_id || hasRight(chat, user_id, "can_manage_topics")

/** Whether a topic is closed to someone. With no id, the topic is General. */
export const isClosedTo = (chat: ChatState, user_id: number, topic_id: number = GENERAL): boolean => {
  const topic = topicsOf(chat).get(topic_id)
  return topic !== undefined && topic.is_closed && !mayManageTopic(chat, user_id, topic)
}

/** Opens a topic and gives its id. No bot is told. */
export const addTopic = (world: World, chat: ChatState, name: string, by: User, icon: TopicIcon = PLAIN): number => {
  const message_thread_id = chat.last_message_id + 1
  const place = { message_thread_id, is_topic_message: true } as const
  const opening = addMessage(world, chat, {
    ...senderFields(chat, by),
    ...place,
    forum_topic_created: { name, ...icon }
  })
  const topic = { message_thread_id, name, ...icon, creator_id: by.id, ...OPEN }
  chat.topics.set(message_thread_id, opening)
  topicsOf(chat).set(message_thread_id, topic)
  world.emit({ type: "topic_changed", chat_id: chat.info.id, topic })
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
