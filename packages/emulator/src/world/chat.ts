import type { Chat, Message } from "@telefect/api"
import type { Content } from "./content.ts"
import { contentKind, PERMISSIONS } from "./rights.ts"
import type { BotState, BotStatus, ChatState, World } from "./world.ts"

export const makeChat = (
  world: World,
  info: Chat,
  bots: Iterable<readonly [BotState, BotStatus]> = [],
  business_connection_id?: string
): ChatState => ({
  world,
  info,
  business_connection_id,
  bots: new Map(bots),
  members: new Map(),
  owner_id: undefined,
  permissions: new Set(PERMISSIONS),
  linked_chat: undefined,
  sign_messages: false,
  join_by_request: false,
  last_bot: undefined,
  messages: new Map(),
  topics: new Map(),
  direct_topics: new Set(),
  // A supergroup's first message is the notice of its creation, which is why General is topic 1.
  last_message_id: info.type === "supergroup" ? 1 : 0,
  migrated_to: undefined
})

/** Adds a message to a chat. Nobody is told. */
export const addMessage = (world: World, chat: ChatState, content: Content, bot?: BotState): Message => {
  const { business_connection_id } = chat
  // The chats of a business account share one numbering, which is how deleteBusinessMessages does without a chat.
  chat.last_message_id =
    business_connection_id === undefined ? chat.last_message_id + 1 : world.next(business_connection_id)
  const message: Message = {
    message_id: chat.last_message_id,
    ...(business_connection_id !== undefined && { business_connection_id }),
    chat: chat.info,
    date: world.date(),
    ...content
  }
  chat.messages.set(message.message_id, { message, bot, sequence: world.next("message") })
  if (chat.messages.size > (world.options.max_messages ?? Infinity)) {
    chat.messages.delete(chat.messages.keys().next().value!)
  }
  if (bot !== undefined && contentKind(content) !== undefined) chat.last_bot = bot
  return message
}

/** What bots have sent to a chat and not deleted, oldest first. */
export const botMessages = (chat: ChatState): Array<Message> =>
  [...chat.messages.values()].filter(({ bot }) => bot !== undefined).map(({ message }) => message)

/** The group or channel with this username, which may start with `@` and is in any case. */
export const publicChat = (world: World, username: string): ChatState | undefined => {
  const wanted = username.replace(/^@/, "").toLowerCase()
  return [...world.groups.values()].find(({ info }) => info.username?.toLowerCase() === wanted)
}
