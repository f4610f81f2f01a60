import type { Message, MessageEntity } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import type { Call } from "../methods/method.ts"
import type { Params } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { kindOf } from "../world/message-parts.ts"
import { crossesTopics, externalReply, findQuotes, MAX_QUOTE_LENGTH, quotable } from "../world/quotes.ts"
import { threadFields } from "../world/threads.ts"
import type { ChatState } from "../world/world.ts"
import { type Destination, resolveChat } from "./destination.ts"
import { nested, requiredJson } from "./nested.ts"
import { isLongerThan, readFormatted } from "./text.ts"

/** A call's `reply_parameters`, if it replies to anything. */
export const readReplyParameters = ({ params }: Call): Params | undefined => {
  if (!params.has("reply_parameters")) {
    // The spelling from before Bot API 7.0 still works.
    const message_id = params.integer("reply_to_message_id")
    const allow_sending_without_reply = params.boolean("allow_sending_without_reply")
    return message_id === 0 ? undefined : nested({ message_id, allow_sending_without_reply }, "reply parameters")
  }
  const sent = requiredJson(params, "reply_parameters", "reply parameters")
  if (!Predicate.isObject(sent)) throw badRequest("object expected as reply parameters")
  const { message_id = sent.ephemeral_message_id, chat_id = "" } = sent
  const isScalar = Predicate.or(Predicate.isNumber, Predicate.isString)
  if (message_id === undefined) throw badRequest(`can't find field "message_id"`)
  if (!isScalar(message_id)) throw badRequest('field "message_id" must be of type Number')
  if (!isScalar(chat_id)) throw badRequest('field "chat_id" must be of type String')
  return nested(sent, "reply parameters")
}

const formatting = (entities: ReadonlyArray<MessageEntity> = []): string =>
  String(entities.map(({ type, offset, length }) => `${type} ${offset} ${length}`).sort())

const readQuote = (reply: Params, replied: Message): Content => {
  const { text, entities } = readFormatted(reply, {
    text: "quote",
    parse_mode: "quote_parse_mode",
    entities: "quote_entities"
  })
  if (text === "") return {}
  const wanted = formatting(quotable(entities))
  const found = isLongerThan(text, MAX_QUOTE_LENGTH) ? [] : findQuotes(replied, text, reply.integer("quote_position"))
  const quote = found.find((candidate) => formatting(candidate.entities) === wanted)
  if (quote === undefined) throw badRequest("QUOTE_TEXT_INVALID")
  return { quote }
}

const readPart = (reply: Params, { checklist, poll }: Message): Content => {
  const task = reply.integer("checklist_task_id")
  const option = reply.string("poll_option_id")
  if (task !== 0 && !checklist?.tasks.some(({ id }) => id === task)) throw badRequest("TODO_ITEM_INVALID")
  if (option !== "" && !poll?.options.some(({ persistent_id }) => persistent_id === option)) {
    throw badRequest("POLL_OPTION_INVALID")
  }
  return {
    ...(task !== 0 && { reply_to_checklist_task_id: task }),
    ...(option !== "" && { reply_to_poll_option_id: option })
  }
}

const chatRepliedTo = (call: Call, reply: Params, chat: ChatState): ChatState => {
  if (!reply.has("chat_id") || reply.raw("chat_id") === String(chat.info.id)) return chat
  const other = resolveChat({ ...call, params: reply }, { access: "read" })
  if (chat.business_connection_id !== undefined || (other !== chat && other.info.is_direct_messages)) {
    throw badRequest("message to be replied not found")
  }
  return other
}

/** The fields that place a message in its topic or thread, and say what it replies to. */
export const resolveReply = (call: Call, { chat, topic_id }: Destination, reply: Params | undefined): Content => {
  const unanswered = threadFields(chat, topic_id, undefined)
  if (reply === undefined || reply.integer("message_id") === 0) return unanswered
  const source = chatRepliedTo(call, reply, chat)
  const replied = source.messages.get(reply.integer("message_id"))?.message
  if (replied === undefined) {
    const is_optional = chat.business_connection_id !== undefined || reply.boolean("allow_sending_without_reply")
    if (is_optional && source === chat) return unanswered
    throw badRequest("message to be replied not found")
  }
  const part = { ...readQuote(reply, replied), ...readPart(reply, replied) }
  if (source === chat && !crossesTopics(replied, topic_id)) return { ...threadFields(chat, topic_id, replied), ...part }
  if (source !== chat && (replied.has_protected_content || kindOf(replied) === undefined)) {
    throw badRequest("message to be replied not found")
  }
  return { ...unanswered, ...externalReply(call.world, replied), ...part }
}
