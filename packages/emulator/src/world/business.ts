import type { BusinessConnection } from "@telefect/api"
import { makeChat } from "./chat.ts"
import { privateChatInfo } from "./person.ts"
import type { BusinessState, ChatState, Person } from "./world.ts"

export const businessChat = (connection: BusinessState, customer: Person): ChatState => {
  const known = connection.chats.get(customer.user.id)
  if (known !== undefined) return known
  const { bot, id, is_enabled } = connection
  const chat = makeChat(bot.world, privateChatInfo(customer.user), [[bot, is_enabled ? "member" : "left"]], id)
  connection.chats.set(customer.user.id, chat)
  customer.chats.add(chat)
  return chat
}

/** The connection that a chat belongs to, if it is a business chat. */
export const connectionOf = ({ world, business_connection_id }: ChatState): BusinessState | undefined =>
  business_connection_id === undefined ? undefined : world.business_connections.get(business_connection_id)

/** A bot may act in a chat only for a day after the customer last wrote. */
export const isActiveChat = ({ bot, last_heard }: BusinessState, customer_id: number): boolean =>
  bot.world.date() - (last_heard.get(customer_id) ?? -Infinity) <= 86_400

export const shownConnection = ({ id, owner, date, rights, is_enabled }: BusinessState): BusinessConnection => ({
  id,
  user: owner.user,
  user_chat_id: owner.user.id,
  date,
  ...(is_enabled && { rights: Object.fromEntries([...rights].map((right) => [right, true])) }),
  is_enabled
})
