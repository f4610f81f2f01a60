import type { Chat, Message } from "@telefect/api"
import type { BotState } from "./bot.ts"
import type { Standing } from "./members.ts"
import { contentKind, type Permission, PERMISSIONS } from "./rights.ts"
import type { World } from "./world.ts"

/** What a message says, as opposed to where it is and who sent it. */
export type Content = Omit<Partial<Message>, "message_id" | "date" | "chat">

export interface StoredMessage {
  /** Replaced on an edit and never changed in place, so a message that a test holds stays as it was. */
  message: Message
  /** The bot that sent it, if one did. */
  readonly bot: BotState | undefined
  /** The user who wrote it, whom `from` does not show for a channel post or an anonymous administrator. */
  author_id?: number
  /** Orders messages across chats. */
  readonly sequence: number
}

/** `left` is also a user who never started the bot, and `kicked` is one who blocked it. */
export type BotStatus = "member" | "left" | "kicked"

export interface ChatState {
  readonly world: World
  /** Replaced when the title changes, so that older messages keep the old one. */
  info: Chat
  readonly business_connection_id: string | undefined
  /** The bots that know of the chat. In a group or a channel it follows `members`, which tells a ban from a leaving. */
  readonly bots: Map<BotState, BotStatus>
  /** Users and bots by their ids. Read it with `standingOf`, and change it with `setStanding`. */
  readonly members: Map<number, Standing>
  owner_id: number | undefined
  /** What ordinary members may do. */
  permissions: ReadonlySet<Permission>
  /** A channel's discussion group, or that group's channel. */
  linked_chat: ChatState | undefined
  sign_messages: boolean
  join_by_request: boolean
  /** The bot that spoke last, which gets the commands that name no bot. */
  last_bot: BotState | undefined
  readonly messages: Map<number, StoredMessage>
  /** The message that opened each topic. Its id is the topic's. */
  readonly topics: Map<number, Message>
  /** The users who have written to a channel's direct messages. Each has a topic with the user's own id. */
  readonly direct_topics: Set<number>
  last_message_id: number
  migrated_to: number | undefined
}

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
