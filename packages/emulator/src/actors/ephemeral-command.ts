import type { Message } from "@telefect/api"
import { commandsSeenBy } from "../methods/bot/commands.ts"
import { enqueue } from "../updates/enqueue.ts"
import type { Content } from "../world/content.ts"
import { addEphemeral, invite } from "../world/ephemeral.ts"
import { botsIn } from "../world/members.ts"
import type { BotState, ChatState, Person } from "../world/world.ts"

/** The bot in a group that offers this user the command that a text starts with, and declared it ephemeral. */
const declaringBot = ({ user }: Person, chat: ChatState, { text = "", entities }: Content): BotState | undefined => {
  const entity = entities?.find(({ type, offset }) => type === "bot_command" && offset === 0)
  if (entity === undefined || !chat.info.type.endsWith("group") || chat.info.is_direct_messages) return undefined
  const [name, username] = text.slice(1, entity.length).toLowerCase().split("@")
  return botsIn(chat).find(
    (bot) =>
      (username === undefined || username === bot.me.username?.toLowerCase()) &&
      commandsSeenBy(bot, chat, user).some(({ command, is_ephemeral }) => is_ephemeral && command === name)
  )
}

/** Sends an ephemeral command to its bot, unseen by everyone else. Undefined if the content is not one. */
export const sendIfEphemeral = (person: Person, chat: ChatState, content: Content): Message | undefined => {
  const { world } = chat
  const bot = declaringBot(person, chat, content)
  if (bot === undefined) return undefined
  const message = addEphemeral(world, chat, { from: person.user, receiver_user: bot.user, ...content })
  invite(world, chat, message.ephemeral_message_id!, bot, person.user.id)
  world.emit({ type: "message_posted", message })
  enqueue(world, bot, { message })
  return message
}
