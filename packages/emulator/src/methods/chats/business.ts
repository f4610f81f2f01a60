import { resolveConnection, resolveCustomerChat } from "../../sending/business-access.ts"
import { readMessageIds } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import { shownConnection } from "../../world/business.ts"
import { removeMessages } from "../../world/deletion.ts"
import type { MethodFamily } from "../method.ts"

export const businessMethods: MethodFamily = {
  get_business_connection: (call) => shownConnection(resolveConnection(call)),

  read_business_message: (call) => {
    const chat = resolveCustomerChat(call, "can_read_messages")
    const id = call.params.integer("message_id")
    if (!chat.messages.has(id)) throw badRequest("MESSAGE_ID_INVALID")
    const { read_up_to } = resolveConnection(call)
    read_up_to.set(chat.info.id, Math.max(id, read_up_to.get(chat.info.id) ?? 0))
    return true
  },

  delete_business_messages: (call) => {
    const { world, bot, params } = call
    const { chats, rights, is_enabled } = resolveConnection(call)
    const ids = new Set(readMessageIds(params))
    if (!is_enabled) throw badRequest("BUSINESS_CONNECTION_INVALID")
    const holders = [...chats.values()].filter(({ messages }) => [...ids].some((id) => messages.has(id)))
    const [chat, another] = holders
    if (another !== undefined) throw badRequest("MESSAGE_ID_INVALID")
    if (chat === undefined) return true

    const found = [...ids].flatMap((id) => chat.messages.get(id) ?? [])
    for (const { message, bot: sender } of found) {
      const may_delete =
        rights.has("can_delete_all_messages") || (sender === bot && rights.has("can_delete_sent_messages"))
      if (!may_delete) throw badRequest("BOT_ACCESS_FORBIDDEN")
      if (world.date() - message.date > 48 * 3600) throw badRequest("MESSAGE_DELETE_FORBIDDEN")
    }
    const messages = found.map(({ message }) => message)
    removeMessages(chat, messages)
    for (const message of messages) world.emit({ type: "message_deleted", bot_id: bot.me.id, message })
    return true
  }
}
