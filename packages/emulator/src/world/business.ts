import type { BotState } from "./bot.ts"
import { type ChatState, makeChat } from "./chat.ts"
import { type Person, privateChatInfo } from "./person.ts"

/** A bot's leave to answer for a user's account. */
export interface BusinessState {
  readonly id: string
  readonly bot: BotState
  readonly owner: Person
  /** By the customer's id. These share that id with the customer's own chat with the bot, and nothing else. */
  readonly chats: Map<number, ChatState>
}

export const businessChat = (connection: BusinessState, customer: Person): ChatState => {
  const known = connection.chats.get(customer.user.id)
  if (known !== undefined) return known
  const chat = makeChat(
    connection.bot.world,
    privateChatInfo(customer.user),
    [[connection.bot, "member"]],
    connection.id
  )
  connection.chats.set(customer.user.id, chat)
  customer.chats.add(chat)
  return chat
}
