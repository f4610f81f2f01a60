import type { DirectMessagesTopic, User } from "@telefect/api"
import { METHODS } from "@telefect/api/table"
import type { Call } from "../methods/method.ts"
import { badRequest, forbidden } from "../wire/refusal.ts"
import { connectionOf } from "../world/business.ts"
import { publicChat } from "../world/chat.ts"
import type { Content } from "../world/content.ts"
import { mayContactApplicant } from "../world/invite-links.ts"
import { isPresent, standingOf } from "../world/members.ts"
import { privateChat } from "../world/person.ts"
import { senderFields } from "../world/senders.ts"
import { hasTopics } from "../world/threads.ts"
import type { BotState, ChatState } from "../world/world.ts"
import { resolveCustomerChat } from "./business-access.ts"

/** Where a call's message goes. */
export interface Destination {
  readonly chat: ChatState
  readonly topic_id: number | undefined
  readonly direct_messages_topic: DirectMessagesTopic | undefined
  /** The business account that the bot speaks for. */
  readonly on_behalf_of: User | undefined
}

/** Any other method ignores a `business_connection_id`, and so acts on the bot's own chat with that user. */
const FOR_BUSINESS: ReadonlySet<string> = new Set(
  Object.values(METHODS).flatMap(({ wire_name, params }) => ("business_connection_id" in params ? [wire_name] : []))
)

/** What a call does with a chat: looks at it, looks at its members, or changes something. */
export type Access = "read" | "members" | "write"

const privateChatOf = ({ world, bot }: Call, id: number, access: Access): ChatState => {
  if (world.bots.has(id) && access === "write") throw forbidden("the bot can't send messages to the bot")
  const person = world.people.get(id)
  if (person === undefined) throw badRequest("chat not found")
  const chat = privateChat(person, bot)
  const status = chat.bots.get(bot)
  const is_stranger = status === "left" && !mayContactApplicant(world, bot.me.id, id)
  if (access !== "write") {
    if (is_stranger) throw badRequest("chat not found")
    return chat
  }
  if (person.deactivated) throw forbidden("user is deactivated")
  if (status === "kicked") throw forbidden("bot was blocked by the user")
  if (is_stranger) throw forbidden("bot can't initiate conversation with a user")
  return chat
}

const groupOf = ({ bot }: Call, chat: ChatState | undefined, access: Access): ChatState => {
  const is_public = chat?.info.username !== undefined
  if (chat === undefined || !(is_public || chat.bots.has(bot))) throw badRequest("chat not found")
  if (chat.migrated_to !== undefined && access !== "read") {
    throw badRequest("group chat was upgraded to a supergroup chat", { migrate_to_chat_id: chat.migrated_to })
  }
  const standing = standingOf(chat, bot.me.id)
  if (standing.status === "kicked") throw forbidden(`bot was kicked from the ${chat.info.type} chat`)
  if (isPresent(standing) || (is_public && access !== "write")) return chat
  throw forbidden(`bot is not a member of the ${chat.info.type} chat`)
}

/** The chat that a parameter names by id or `@username`, if the bot has that access: `chat_id` and write by default. */
export const resolveChat = (
  call: Call,
  { field = "chat_id", access = "write" }: { readonly field?: string; readonly access?: Access } = {}
): ChatState => {
  const { world, params } = call
  if (!params.has(field))
    throw badRequest(field === "chat_id" ? "chat_id is empty" : `parameter "${field}" is required`)
  if (field === "chat_id" && params.has("business_connection_id") && FOR_BUSINESS.has(call.method)) {
    return resolveCustomerChat(call, "can_reply")
  }
  if (params.raw(field).startsWith("@")) return groupOf(call, publicChat(world, params.raw(field)), access)
  const id = params.integer(field)
  return id > 0 ? privateChatOf(call, id, access) : groupOf(call, world.groups.get(id), access)
}

/** The fields that say who sent a bot's message: the bot, or the chat if it is a channel or the bot is anonymous. */
export const botSender = (chat: ChatState, bot: BotState): Content => senderFields(chat, bot.user)

const topicOf = ({ params }: Call, chat: ChatState): number | undefined => {
  const id = params.integer("message_thread_id")
  if (id === 0 || !hasTopics(chat)) return undefined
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
    on_behalf_of: connectionOf(chat)?.owner.user
  }
}
