import type { Call } from "../methods/method.ts"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import { ephemeralMessages } from "../world/ephemeral.ts"
import { inlineMessageById } from "../world/inline-messages.ts"
import type { ChatState, StoredMessage } from "../world/world.ts"
import { resolveChat } from "./destination.ts"
import { requiredJson } from "./nested.ts"

/** The message that a call acts on. */
export interface Target {
  readonly chat: ChatState
  readonly stored: StoredMessage
  /** How the call named it. Only one named by `message_id` is given back to the bot. */
  readonly by: "message_id" | "inline_message_id" | "ephemeral_message_id"
}

/** The message of a chat that `message_id` names. `what` is its role in Telegram's error: "message to pin". */
export const messageIn = ({ params }: Call, chat: ChatState, what: string): StoredMessage => {
  const stored = chat.messages.get(params.integer("message_id"))
  if (stored === undefined) throw badRequest(`${what} not found`)
  return stored
}

export const resolveMessage = (call: Call, what: string): Target => {
  if (call.params.integer("message_id") <= 0) throw badRequest("message identifier is not specified")
  const chat = resolveChat(call)
  return { chat, stored: messageIn(call, chat, what), by: "message_id" }
}

/** The same, or the message that `inline_message_id` names when neither `chat_id` nor `message_id` is given. */
export const resolveMessageOrInline = (call: Call, what: string): Target => {
  const { world, bot, params } = call
  if (!params.has("inline_message_id") || params.has("chat_id") || params.has("message_id")) {
    return resolveMessage(call, what)
  }
  const inline = inlineMessageById(world, params.raw("inline_message_id"))
  if (inline === undefined) throw badRequest("invalid inline message identifier specified")
  const stored = inline.chat.messages.get(inline.message_id)
  if (stored === undefined || inline.bot !== bot) throw badRequest("MESSAGE_ID_INVALID")
  return { chat: inline.chat, stored, by: "inline_message_id" }
}

export const resolveEphemeral = (call: Call, what: string): Target => {
  const { bot, params } = call
  const chat = resolveChat(call)
  const stored = ephemeralMessages(chat).get(params.integer("ephemeral_message_id"))
  if (stored?.bot !== bot || stored.message.receiver_user?.id !== params.integer("receiver_user_id")) {
    throw badRequest(`${what} not found`)
  }
  return { chat, stored, by: "ephemeral_message_id" }
}

/** Reads `message_ids`. */
export const readMessageIds = (params: Params): Array<number> => {
  const sent = requiredJson(params, "message_ids")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of message identifiers")
  if (sent.length === 0) throw badRequest("message identifiers are not specified")
  if (sent.length > 100) throw badRequest("too many message identifiers specified")
  return sent.map((id: unknown) => {
    if (typeof id !== "number" && typeof id !== "string") throw badRequest("message identifier must be a Number")
    if (!/^[1-9]\d{0,9}$/.test(String(id))) throw badRequest("invalid message identifier specified")
    return Number(id)
  })
}
