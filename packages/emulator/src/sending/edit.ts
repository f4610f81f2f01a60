import type { Message } from "@telefect/api"
import { announceBotMessage } from "../actors/announce.ts"
import type { Call } from "../methods/method.ts"
import { spendFloodBudget } from "../server/flood-limits.ts"
import { badRequest } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { shareFiles } from "../world/file-access.ts"
import { keyboardSentWith, listenForTaps } from "../world/keyboards.ts"
import { hasRight } from "../world/members.ts"
import { kindOf, looksTheSame, withBody } from "../world/message-parts.ts"
import { checkInlineKeyboard } from "./inline-keyboard.ts"
import { readMarkup } from "./markup.ts"
import type { Target } from "./target.ts"

const BUSINESS_EDIT_SECONDS = 48 * 3600
const NOT_MODIFIED =
  "message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message"

export const mayEdit = ({ world, bot }: Call, { chat, stored, by }: Target): boolean => {
  const { message } = stored
  if (by !== "message_id") return true
  // A message that came with a reply keyboard, a force-reply or a keyboard's removal can never be edited.
  if (kindOf(message) === undefined || message.forward_origin || keyboardSentWith(chat, message)) return false
  if (message.via_bot !== undefined) return message.via_bot.id === bot.me.id
  if (chat.info.type === "channel") {
    const is_its_own = stored.bot === bot && hasRight(chat, bot.me.id, "can_post_messages")
    return is_its_own || hasRight(chat, bot.me.id, "can_edit_messages")
  }
  if (stored.bot === bot) return true
  const is_owners = chat.business_connection_id !== undefined && message.from?.id !== chat.info.id
  return is_owners && (message.reply_markup !== undefined || world.date() - message.date < BUSINESS_EDIT_SECONDS)
}

/** Puts an edited message in the place of the old one, and tells those who hear of it. */
export const commitEdit = ({ world, bot }: Call, { chat, stored, by }: Target, edited: Message): Message => {
  const message = { ...edited, edit_date: world.date() }
  stored.message = message
  shareFiles(world, chat, message)
  listenForTaps(chat, message, bot)
  world.emit({ type: "message_edited", bot_id: bot.me.id, message })
  if (by !== "ephemeral_message_id") announceBotMessage(world, chat, message, bot)
  return message
}

/** The message with a new body and the call's keyboard. An edit that does not repeat the keyboard removes it. */
export const revised = (call: Call, { chat, stored: { message } }: Target, body: Content): Message => {
  // A game or an invoice is never without its button.
  const kept = (body.game ?? body.invoice) && message.reply_markup && { reply_markup: message.reply_markup }
  const edited = withBody(message, { ...body, ...kept, ...readMarkup(call.params, true) })
  checkInlineKeyboard(chat, edited)
  return edited
}

/** Gives a message the body that `change` makes of it, and gives what the editing methods answer. */
export const edit = (call: Call, target: Target, change: (message: Message) => Content): Message | true => {
  const { chat, stored, by } = target
  if (!mayEdit(call, target)) throw badRequest("message can't be edited")
  const edited = revised(call, target, change(stored.message))
  if (looksTheSame(edited, stored.message)) throw badRequest(NOT_MODIFIED)
  spendFloodBudget(call, chat, "edit")
  const message = commitEdit(call, target, edited)
  return by === "message_id" ? message : true
}
