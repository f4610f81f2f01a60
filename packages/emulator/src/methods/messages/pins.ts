import { resolveChat } from "../../sending/destination.ts"
import { required } from "../../sending/nested.ts"
import { messageIn } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import { connectionOf } from "../../world/business.ts"
import { mayDo } from "../../world/members.ts"
import { kindOf } from "../../world/message-parts.ts"
import { pin, pinnedIds, pinnedMessage, pinnedMessages, unpin } from "../../world/pins.ts"
import type { ChatState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const checkMayPin = ({ bot }: Call, chat: ChatState): void => {
  if (mayDo(chat, bot.me.id, "can_pin_messages")) return
  throw badRequest("not enough rights to manage pinned messages in the chat")
}

export const pinMethods: MethodFamily = {
  pin_chat_message: (call) => {
    const chat = resolveChat(call)
    const { message } = messageIn(call, chat, "message to pin")
    checkMayPin(call, chat)
    if (kindOf(message) === undefined) throw badRequest("service messages can't be pinned")
    if (pinnedIds(chat).has(message.message_id)) throw badRequest("CHAT_NOT_MODIFIED")
    pin(chat, message, connectionOf(chat)?.owner.user ?? call.bot.user)
    return true
  },

  unpin_chat_message: (call) => {
    const { params } = call
    const chat = resolveChat(call)
    if (chat.business_connection_id !== undefined) required(params, "message_id")
    const message = params.integer("message_id")
      ? messageIn(call, chat, "message to unpin").message
      : pinnedMessage(chat)
    if (message === undefined) throw badRequest("message to unpin not found")
    checkMayPin(call, chat)
    if (!pinnedIds(chat).has(message.message_id)) throw badRequest("CHAT_NOT_MODIFIED")
    unpin(chat, [message])
    return true
  },

  unpin_all_chat_messages: (call) => {
    const chat = resolveChat(call)
    checkMayPin(call, chat)
    unpin(chat, pinnedMessages(chat))
    return true
  }
}
