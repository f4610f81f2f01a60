import type { Chat, Message } from "@telefect/api"
import type { BotState } from "./bot.ts"
import type { World } from "./world.ts"

/** What a message says, as opposed to where it is and who sent it. */
export type Content = Omit<Partial<Message>, "message_id" | "date" | "chat">

export interface StoredMessage {
  /** Replaced on an edit and never changed in place, so a message that a test holds stays as it was. */
  message: Message
  /** The bot that sent it, if one did. */
  readonly bot: BotState | undefined
  /** Orders messages across chats. */
  readonly sequence: number
}

/** In a private chat, `left` means that the user never started the bot and `kicked` that they blocked it. */
export type BotStatus = "member" | "left" | "kicked"

export interface ChatState {
  readonly info: Chat
  readonly business_connection_id: string | undefined
  readonly bots: Map<BotState, BotStatus>
  readonly messages: Map<number, StoredMessage>
  /** The message that opened each topic. Its id is the topic's. */
  readonly topics: Map<number, Message>
  /** The users who have written to a channel's direct messages. Each has a topic with the user's own id. */
  readonly direct_topics: Set<number>
  last_message_id: number
  migrated_to: number | undefined
}

export const makeChat = (
  info: Chat,
  bots: Iterable<readonly [BotState, BotStatus]>,
  business_connection_id?: string
): ChatState => ({
  info,
  business_connection_id,
  bots: new Map(bots),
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
  const message: Message = {
    message_id: ++chat.last_message_id,
    ...(business_connection_id !== undefined && { business_connection_id }),
    chat: chat.info,
    date: world.date(),
    ...content
  }
  chat.messages.set(message.message_id, { message, bot, sequence: world.next("message") })
  return message
}

/** What bots have sent to a chat and not deleted, oldest first. */
export const botMessages = (chat: ChatState): Array<Message> =>
  [...chat.messages.values()].filter(({ bot }) => bot !== undefined).map(({ message }) => message)
