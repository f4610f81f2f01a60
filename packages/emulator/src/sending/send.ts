import type { Message } from "@telefect/api"
import { announceBotMessage } from "../actors/announce.ts"
import type { Call } from "../methods/method.ts"
import { spendFloodBudget } from "../server/flood-limits.ts"
import { badRequest } from "../wire/refusal.ts"
import { addMessage } from "../world/chat.ts"
import type { Content } from "../world/content.ts"
import { addEphemeral } from "../world/ephemeral.ts"
import type { ReplyKeyboard } from "../world/events/messages.ts"
import { listenForTaps, showKeyboard } from "../world/keyboards.ts"
import { trackMessage } from "../world/track-message.ts"
import type { ChatState } from "../world/world.ts"
import { botSender, resolveDestination } from "./destination.ts"
import { resolveReceiver } from "./ephemeral.ts"
import { checkInlineKeyboard } from "./inline-keyboard.ts"
import { readKeyboards } from "./markup.ts"
import { checkMaySend } from "./permissions.ts"
import { checkReplyKeyboard } from "./reply-keyboard.ts"
import { readReplyParameters, resolveReply } from "./reply.ts"
import { readSuggestedPost } from "./suggested-post.ts"

const readEffect = ({ params }: Call, chat: ChatState): Content => {
  const effect_id = params.string("message_effect_id")
  if (effect_id === "") return {}
  if (chat.info.type !== "private") throw badRequest("can't use message effects in the chat")
  if (!/^\d+$/.test(effect_id)) throw badRequest("EFFECT_ID_INVALID")
  return { effect_id }
}

/** Why a chat cannot hold some content, whoever sends it. Undefined if it can. */
export const unfitFor = ({ info }: ChatState, { poll, game }: Content): string | undefined => {
  if (poll && info.is_direct_messages) return "polls can't be sent to channel direct messages chats"
  if (poll?.is_anonymous === false && info.type === "channel")
    return "non-anonymous polls can't be sent to channel chats"
  if (game && (info.type === "channel" || info.is_direct_messages)) return "games can't be sent to channel chats"
  return undefined
}

const post = (call: Call, chat: ChatState, content: Content, reply_keyboard?: ReplyKeyboard): Message => {
  const { world, bot, params } = call
  const is_ephemeral = content.receiver_user !== undefined
  const message = (is_ephemeral ? addEphemeral : addMessage)(world, chat, content, bot)
  trackMessage(world, chat, message)
  listenForTaps(chat, message, bot)
  if (reply_keyboard) showKeyboard(world, chat, message, reply_keyboard)
  world.emit({
    type: "message_sent",
    bot_id: bot.me.id,
    message,
    ...(reply_keyboard && { reply_keyboard }),
    ...(params.boolean("disable_notification") && { disable_notification: true })
  })
  if (!is_ephemeral) announceBotMessage(world, chat, message, bot)
  return message
}

/** Checks what the sending methods have in common, and gives a function that posts all of its contents or none. */
export const prepareSends = (
  call: Call,
  reply_keyboard?: ReplyKeyboard
): ((contents: ReadonlyArray<Content>) => Array<Message>) => {
  const { bot, params } = call
  const destination = resolveDestination(call)
  const { chat, direct_messages_topic, on_behalf_of } = destination
  const reply = readReplyParameters(call)
  const shared: Content = {
    ...(on_behalf_of ? { from: on_behalf_of, sender_business_bot: bot.user } : botSender(chat, bot)),
    ...resolveReceiver(call, chat, reply),
    ...resolveReply(call, destination, reply),
    ...(direct_messages_topic && { direct_messages_topic }),
    ...(params.boolean("protect_content") && { has_protected_content: true }),
    ...readSuggestedPost(call, chat)
  }
  const effect = readEffect(call, chat)
  if (reply_keyboard) checkReplyKeyboard(chat, reply_keyboard)

  return (contents) => {
    const whole = contents.map((content, index) => ({ ...shared, ...(index === 0 && effect), ...content }))
    for (const content of whole) {
      checkMaySend(call, chat, content)
      const unfit = unfitFor(chat, content)
      if (unfit !== undefined) throw badRequest(unfit)
      if (content.receiver_user && content.location?.live_period)
        throw badRequest("wrong live location period specified")
      checkInlineKeyboard(chat, content)
    }
    spendFloodBudget(call, chat, "send", whole.length)
    return whole.map((content) => post(call, chat, content, reply_keyboard))
  }
}

/** The same for one message, whose keyboard the caller has put in its content. */
export const prepareSend = (call: Call): ((content: Content) => Message) => {
  const postAll = prepareSends(call)
  return (content) => postAll([content])[0]!
}

/** Sends one message, with the call's keyboard. */
export const send = (call: Call, content: Content): Message => {
  const inline_only = [content.game, content.invoice, content.checklist].some(Boolean)
  const { inline, reply_keyboard } = readKeyboards(call.params, inline_only)
  return prepareSends(call, reply_keyboard)([{ ...content, ...inline }])[0]!
}
