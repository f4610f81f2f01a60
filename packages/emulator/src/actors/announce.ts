import type { Message, User } from "@telefect/api"
import { enqueue } from "../updates/enqueue.ts"
import type { BotState } from "../world/bot.ts"
import type { ChatState } from "../world/chat.ts"
import type { World } from "../world/world.ts"

/** Tells every bot in a chat of a message that is new or, if it has an `edit_date`, edited. */
export const announceMessage = (world: World, chat: ChatState, message: Message): Message => {
  const noun = chat.business_connection_id === undefined ? "message" : "business_message"
  const update = { [message.edit_date === undefined ? noun : `edited_${noun}`]: message }
  world.emit({ type: "message_posted", message })
  for (const [bot, status] of chat.bots) if (status === "member") enqueue(world, bot, update)
  return message
}

/** Changes a bot's standing in a chat, and tells it so. */
export const changeBotStatus = (
  world: World,
  chat: ChatState,
  bot: BotState,
  status: "member" | "kicked",
  from: User
): void => {
  const before = chat.bots.get(bot) ?? "left"
  if (before === status) return
  chat.bots.set(bot, status)
  const member = (as: string) => ({ user: bot.user, status: as, ...(as === "kicked" && { until_date: 0 }) })
  const change = { old_chat_member: member(before), new_chat_member: member(status) }
  enqueue(world, bot, { my_chat_member: { chat: chat.info, from, date: world.date(), ...change } })
}
