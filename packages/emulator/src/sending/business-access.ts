import type { Call } from "../methods/method.ts"
import { badRequest } from "../wire/refusal.ts"
import { isActiveChat } from "../world/business.ts"
import type { BusinessRight } from "../world/rights.ts"
import type { BusinessState, ChatState } from "../world/world.ts"

/** The connection that `business_connection_id` names, even one that has ended. */
export const resolveConnection = ({ world, bot, params }: Call): BusinessState => {
  const connection = world.business_connections.get(params.raw("business_connection_id"))
  if (connection?.bot !== bot) throw badRequest("business connection not found")
  return connection
}

/** The business chat that a call names, if the bot has this right and the customer wrote in the last day. */
export const resolveCustomerChat = (call: Call, right: BusinessRight): ChatState => {
  const connection = resolveConnection(call)
  if (!connection.is_enabled) throw badRequest("BUSINESS_CONNECTION_INVALID")
  const chat = connection.chats.get(call.params.integer("chat_id"))
  if (chat === undefined) throw badRequest("BUSINESS_PEER_INVALID")
  if (!connection.rights.has(right)) throw badRequest("BOT_ACCESS_FORBIDDEN")
  if (!isActiveChat(connection, chat.info.id)) throw badRequest("BUSINESS_PEER_USAGE_MISSING")
  return chat
}
