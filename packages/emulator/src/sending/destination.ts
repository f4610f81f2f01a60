import type { DirectMessagesTopic, User } from "@telefect/api"
import type { Call } from "../methods/method.ts"
import { badRequest, forbidden } from "../wire/refusal.ts"
import type { ChatState } from "../world/chat.ts"
import { privateChat } from "../world/person.ts"

/** Where a call's message goes. */
export interface Destination {
  readonly chat: ChatState
  readonly topic_id: number | undefined
  readonly direct_messages_topic: DirectMessagesTopic | undefined
  /** The business account that the bot speaks for. */
  readonly on_behalf_of: User | undefined
}

const businessChatOf = ({ world, bot, params }: Call): ChatState => {
  const connection = world.business_connections.get(params.raw("business_connection_id"))
  if (connection?.bot !== bot) throw badRequest("business connection not found")
  const chat = connection.chats.get(params.integer("chat_id"))
  if (chat === undefined) throw badRequest("BUSINESS_PEER_INVALID")
  return chat
}

const privateChatOf = ({ world, bot }: Call, id: number): ChatState => {
  if (world.bots.has(id)) throw forbidden("the bot can't send messages to the bot")
  const person = world.people.get(id)
  if (person === undefined) throw badRequest("chat not found")
  if (person.deactivated) throw forbidden("user is deactivated")
  const chat = privateChat(person, bot)
  if (chat.bots.get(bot) === "kicked") throw forbidden("bot was blocked by the user")
  if (chat.bots.get(bot) === "left") throw forbidden("bot can't initiate conversation with a user")
  return chat
}

const groupOf = ({ bot }: Call, chat: ChatState | undefined): ChatState => {
  const status = chat?.bots.get(bot)
  if (chat === undefined || status === undefined) throw badRequest("chat not found")
  if (chat.migrated_to !== undefined) {
    throw badRequest("group chat was upgraded to a supergroup chat", { migrate_to_chat_id: chat.migrated_to })
  }
  if (status === "kicked") throw forbidden(`bot was kicked from the ${chat.info.type} chat`)
  if (status === "left") throw forbidden(`bot is not a member of the ${chat.info.type} chat`)
  return chat
}

/** The chat that `chat_id` and `business_connection_id` name, if the bot may write there. */
export const resolveChat = (call: Call): ChatState => {
  const { world, params } = call
  if (!params.has("chat_id")) throw badRequest("chat_id is empty")
  if (params.has("business_connection_id")) return businessChatOf(call)
  const id = params.integer("chat_id")
  return id > 0 ? privateChatOf(call, id) : groupOf(call, world.groups.get(id))
}

const topicOf = ({ params }: Call, chat: ChatState): number | undefined => {
  const id = params.integer("message_thread_id")
  const has_topics = chat.info.is_forum || (chat.info.type === "private" && chat.business_connection_id === undefined)
  if (id === 0 || !has_topics) return undefined
  // General is not among the topics, so its id, 1, is refused too.
  if (!chat.topics.has(id)) throw badRequest("message thread not found")
  return id
}

const directTopicOf = ({ world, params }: Call, chat: ChatState): DirectMessagesTopic | undefined => {
  if (!chat.info.is_direct_messages) return undefined
  const topic_id = params.integer("direct_messages_topic_id")
  if (topic_id === 0) throw badRequest("channel direct messages topic must be specified")
  const person = chat.direct_topics.has(topic_id) ? world.people.get(topic_id) : undefined
  if (person === undefined) throw badRequest("wrong direct messages topic identifier specified")
  return { topic_id, user: person.user }
}

export const resolveDestination = (call: Call): Destination => {
  const chat = resolveChat(call)
  return {
    chat,
    topic_id: topicOf(call, chat),
    direct_messages_topic: directTopicOf(call, chat),
    on_behalf_of: call.world.business_connections.get(chat.business_connection_id ?? "")?.owner.user
  }
}
