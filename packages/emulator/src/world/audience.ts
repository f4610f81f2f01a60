import type { Message } from "@telefect/api"
import { attached } from "./attached.ts"
import { botsIn, isAdministrator } from "./members.ts"
import { contentKind } from "./rights.ts"
import type { BotState, ChatState } from "./world.ts"

/** The bot in privacy mode that each message was meant for, by its id. Edits and replies go to the same bot. */
const addressees = attached<ChatState, Map<number, BotState>>(() => new Map())

const repliedBot = (chat: ChatState, { reply_to_message: replied }: Message): BotState | undefined => {
  if (replied === undefined || replied.forum_topic_created !== undefined) return undefined
  return chat.messages.get(replied.message_id)?.bot ?? addressees(chat).get(replied.message_id)
}

const commandedBot = (chat: ChatState, { text, entities }: Message): BotState | undefined => {
  const command = entities?.find(({ type, offset }) => type === "bot_command" && offset === 0)
  if (command === undefined) return undefined
  const username = text?.slice(0, command.length).split("@")[1]?.toLowerCase()
  if (username === undefined) return chat.last_bot
  return botsIn(chat).find(({ me }) => me.username?.toLowerCase() === username)
}

/** The bots that hear a message which no bot sent, by the rules of privacy mode. */
export const audienceOf = (chat: ChatState, message: Message): Array<BotState> => {
  const bots = botsIn(chat)
  const { type } = chat.info
  if (type === "private" || type === "channel" || contentKind(message) === undefined) return bots

  const shielded = bots.filter(({ me }) => !me.can_read_all_group_messages && !isAdministrator(chat, me.id))
  if (shielded.length === 0) return bots
  // Of the bots in privacy mode only one gets the message, and a reply has the first claim.
  const addressee = [
    addressees(chat).get(message.message_id),
    repliedBot(chat, message),
    commandedBot(chat, message),
    message.via_bot && chat.world.bots.get(message.via_bot.id)
  ].find((bot) => bot !== undefined && shielded.includes(bot))
  if (addressee !== undefined) addressees(chat).set(message.message_id, addressee)
  return bots.filter((bot) => bot === addressee || !shielded.includes(bot))
}
