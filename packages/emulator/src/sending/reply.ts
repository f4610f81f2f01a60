import type { Message } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import type { Call } from "../methods/method.ts"
import { badRequest, notModelled } from "../wire/refusal.ts"
import type { ChatState } from "../world/chat.ts"

const isScalar = Predicate.or(Predicate.isNumber, Predicate.isString)

const readReplyParameters = ({ params }: Call): Record<string, unknown> => {
  if (!params.has("reply_parameters")) {
    // The spelling from before Bot API 7.0 still works.
    return {
      message_id: params.integer("reply_to_message_id"),
      allow_sending_without_reply: params.boolean("allow_sending_without_reply")
    }
  }
  const sent = params.json("reply_parameters")
  if (sent === undefined) throw badRequest("can't parse reply parameters JSON object")
  if (!Predicate.isObject(sent)) throw badRequest("object expected as reply parameters")
  return sent
}

/** The message that a send replies to, if any. */
export const resolveReply = (call: Call, chat: ChatState): Message | undefined => {
  const { message_id, chat_id = chat.info.id, quote, allow_sending_without_reply } = readReplyParameters(call)
  if (message_id === undefined) throw badRequest(`can't find field "message_id"`)
  if (!isScalar(message_id)) throw badRequest('field "message_id" must be of type Number')
  if (!isScalar(chat_id)) throw badRequest('field "chat_id" must be of type String')
  if (message_id === 0) return undefined
  if (Number(chat_id) !== chat.info.id) throw notModelled("a reply to another chat", call.method)
  if (quote) throw notModelled("a reply with a quote", call.method)
  const replied = chat.messages.get(Number(message_id))?.message
  if (replied === undefined && allow_sending_without_reply !== true) throw badRequest("message to be replied not found")
  return replied
}
