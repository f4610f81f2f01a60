import type { Message } from "@telefect/api"
import { checkHasAccount } from "../actors/has-account.ts"
import { destinationOf, post } from "../actors/post.ts"
import type { SendOptions } from "../actors/write.ts"
import { Refusal } from "../wire/refusal.ts"
import type { Content } from "../world/content.ts"
import { registerInlineMessage } from "../world/inline-messages.ts"
import { mayDo } from "../world/members.ts"
import type { BotState, ChatState, Person } from "../world/world.ts"
import type { Offer } from "./queries.ts"

/** A result that a user has posted. */
export interface Posted {
  readonly message: Message
  /** Only a message with a keyboard has one. */
  readonly inline_message_id: string | undefined
}

/** The chat at a place, if the user may use inline bots there. */
export const inlineChat = (bot: BotState, person: Person, options: SendOptions): ChatState => {
  checkHasAccount(person)
  const chat = destinationOf(bot.world, person, options)
  if (!mayDo(chat, person.user.id, "can_send_other_messages")) {
    const where = `"${chat.info.title}"`
    throw new Error(`${person.user.first_name} may not use inline bots in ${where}: it takes can_send_other_messages.`)
  }
  return chat
}

/** What a result says, for a user's action, where a file that cannot be fetched is the test's mistake. */
export const contentOf = ({ content, result }: Offer): Content => {
  try {
    return content()
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause
    const fix = "Supply its file with emulator.hostFile(url, content)."
    throw new Error(`The result "${result.id}" cannot be sent (${cause.message}). ${fix}`, { cause })
  }
}

/** Posts a result as the user's own message, marked with the bot. */
export const postResult = (bot: BotState, person: Person, content: Content, options: SendOptions): Posted => {
  const chat = inlineChat(bot, person, options)
  const message = post(bot.world, person, { via_bot: bot.user, ...content }, options)
  return { message, inline_message_id: message.reply_markup && registerInlineMessage(bot.world, bot, chat, message) }
}
