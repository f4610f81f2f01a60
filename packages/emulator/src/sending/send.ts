import type { Message } from "@telefect/api"
import type { Call } from "../methods/method.ts"
import { notModelled } from "../wire/refusal.ts"
import { addMessage, type Content } from "../world/chat.ts"
import { threadFields } from "../world/threads.ts"
import { resolveDestination } from "./destination.ts"
import { readMarkup } from "./markup.ts"
import { resolveReply } from "./reply.ts"

/** Checks all that the sending methods have in common, and gives a function that posts and cannot be refused. */
export const prepareSend = (call: Call): ((content: Content) => Message) => {
  const { world, bot, params } = call
  if (params.has("receiver_user_id") || params.has("callback_query_id"))
    throw notModelled("an ephemeral message", call.method)
  const { chat, topic_id, direct_messages_topic, on_behalf_of } = resolveDestination(call)
  const effect_id = params.string("message_effect_id")
  const shared: Content = {
    ...(on_behalf_of ? { from: on_behalf_of, sender_business_bot: bot.user } : { from: bot.user }),
    ...threadFields(chat, topic_id, resolveReply(call, chat)),
    ...(direct_messages_topic && { direct_messages_topic }),
    ...(params.boolean("protect_content") && { has_protected_content: true }),
    ...(effect_id !== "" && chat.info.type === "private" && { effect_id })
  }
  return (content) => {
    const message = addMessage(world, chat, { ...shared, ...content }, bot)
    world.emit({ type: "message_sent", bot_id: bot.me.id, message })
    return message
  }
}

/** Sends one message, with the call's keyboard. */
export const send = (call: Call, content: Content): Message => {
  const markup = readMarkup(call.params, call.params.has("business_connection_id"))
  return prepareSend(call)({ ...content, ...markup })
}
