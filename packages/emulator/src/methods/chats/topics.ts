import * as Struct from "effect/Struct"
import { deleteTopic, editTopic, openTopic, setTopicClosed, setTopicHidden } from "../../actors/topic-changes.ts"
import { resolveChat } from "../../sending/destination.ts"
import { badRequest } from "../../wire/refusal.ts"
import type { Topic } from "../../world/events/chats.ts"
import { hasRight, mayDo } from "../../world/members.ts"
import { pinnedMessages, unpin } from "../../world/pins.ts"
import { cleanName } from "../../world/profiles.ts"
import { GENERAL, hasTopics, ICON_COLORS, mayManageTopic, topicsOf } from "../../world/threads.ts"
import type { ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

interface Found {
  readonly chat: ChatState
  readonly topic: Topic
}

const NOT_A_FORUM = "the chat is not a forum"
const CANNOT_CLOSE = "not enough rights to close or open the topic"

const chatWithTopics = (call: Call): ChatState => {
  const chat = resolveChat(call)
  if (!hasTopics(chat)) throw badRequest(NOT_A_FORUM)
  return chat
}

const namedTopic = (call: Call): Found => {
  const chat = chatWithTopics(call)
  const id = call.params.integer("message_thread_id")
  if (id <= 0) throw badRequest("invalid forum topic identifier specified")
  const topic = chat.info.is_forum && id === GENERAL ? undefined : topicsOf(chat).get(id)
  if (topic === undefined) throw badRequest("TOPIC_ID_INVALID")
  return { chat, topic }
}

const generalTopic = (call: Call): Found => {
  const chat = resolveChat(call)
  if (!chat.info.is_forum) throw badRequest(NOT_A_FORUM)
  return { chat, topic: topicsOf(chat).get(GENERAL)! }
}

const readName = ({ params }: Call): string => {
  const name = cleanName(params.string("name"), 128)
  if (name === "") throw badRequest("name must be non-empty")
  return name
}

const readIcon = ({ params }: Call): string => {
  const id = params.raw("icon_custom_emoji_id")
  if (!/^\d{0,19}$/.test(id)) throw badRequest("DOCUMENT_INVALID")
  return id
}

const edit = ({ bot }: Call, { chat, topic }: Found, name: string, icon: string | undefined): true => {
  if (!mayManageTopic(chat, bot.me.id, topic)) throw badRequest("not enough rights to edit the topic")
  const edits = {
    ...(name !== topic.name && { name }),
    ...(icon !== undefined && icon !== (topic.icon_custom_emoji_id ?? "") && { icon_custom_emoji_id: icon })
  }
  if (Object.keys(edits).length === 0) throw badRequest("TOPIC_NOT_MODIFIED")
  editTopic(chat, topic, edits, bot.user)
  return true
}

const setClosed = ({ bot }: Call, { chat, topic }: Found, is_closed: boolean): true => {
  if (!chat.info.is_forum) throw badRequest(NOT_A_FORUM)
  if (!mayManageTopic(chat, bot.me.id, topic)) throw badRequest(CANNOT_CLOSE)
  if (topic.is_closed === is_closed) throw badRequest("TOPIC_NOT_MODIFIED")
  setTopicClosed(chat, topic, is_closed, bot.user)
  return true
}

const setHidden = (call: Call, is_hidden: boolean): true => {
  const { chat, topic } = generalTopic(call)
  if (!mayManageTopic(chat, call.bot.me.id, topic)) throw badRequest(CANNOT_CLOSE)
  if (topic.is_hidden === is_hidden) throw badRequest("TOPIC_NOT_MODIFIED")
  setTopicHidden(chat, topic, is_hidden, call.bot.user)
  return true
}

const unpinAll = ({ bot }: Call, { chat, topic }: Found): true => {
  if (!mayDo(chat, bot.me.id, "can_pin_messages"))
    throw badRequest("not enough rights to manage pinned messages in the chat")
  const id = chat.topics.has(topic.message_thread_id) ? topic.message_thread_id : undefined
  unpin(
    chat,
    pinnedMessages(chat).filter(({ message_thread_id }) => message_thread_id === id)
  )
  return true
}

export const topicMethods: MethodFamily = {
  create_forum_topic: (call) => {
    const chat = chatWithTopics(call)
    if (!mayDo(chat, call.bot.me.id, "can_manage_topics")) throw badRequest("not enough rights to create a topic")
    const icon_color = call.params.integer("icon_color", ICON_COLORS[0])
    if (!ICON_COLORS.includes(icon_color)) throw badRequest("invalid icon color specified")
    const icon_custom_emoji_id = readIcon(call)
    const icon = { icon_color, ...(icon_custom_emoji_id && { icon_custom_emoji_id }) }
    return Struct.omit(openTopic(chat, readName(call), call.bot.user, icon), ["creator_id", "is_closed", "is_hidden"])
  },

  edit_forum_topic: (call) => {
    const found = namedTopic(call)
    // The one place where an empty string differs from none: it removes the icon.
    const icon = call.params.fields.has("icon_custom_emoji_id") ? readIcon(call) : undefined
    return edit(call, found, call.params.has("name") ? readName(call) : found.topic.name, icon)
  },

  delete_forum_topic: (call) => {
    const { chat, topic } = namedTopic(call)
    if (chat.info.is_forum && !hasRight(chat, call.bot.me.id, "can_delete_messages")) {
      throw badRequest("not enough rights to delete the topic")
    }
    deleteTopic(chat, topic)
    return true
  },

  close_forum_topic: (call) => setClosed(call, namedTopic(call), true),
  reopen_forum_topic: (call) => setClosed(call, namedTopic(call), false),
  unpin_all_forum_topic_messages: (call) => unpinAll(call, namedTopic(call)),

  edit_general_forum_topic: (call) => edit(call, generalTopic(call), readName(call), undefined),
  close_general_forum_topic: (call) => setClosed(call, generalTopic(call), true),
  reopen_general_forum_topic: (call) => setClosed(call, generalTopic(call), false),
  hide_general_forum_topic: (call) => setHidden(call, true),
  unhide_general_forum_topic: (call) => setHidden(call, false),
  unpin_all_general_forum_topic_messages: (call) => unpinAll(call, generalTopic(call))
}
