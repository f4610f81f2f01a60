import type { Chat, User } from "@telefect/api"
import { makeChat } from "./chat.ts"
import type { BotState, ChatState, Person } from "./world.ts"

/** A private chat is named after the other side. */
export const privateChatInfo = ({ id, first_name, last_name, username }: User): Chat => ({
  id,
  type: "private",
  first_name,
  ...(last_name !== undefined && { last_name }),
  ...(username !== undefined && { username })
})

export const privateChat = (person: Person, bot: BotState): ChatState => {
  const known = person.private_chats.get(bot)
  if (known !== undefined) return known
  const chat = makeChat(bot.world, privateChatInfo(person.user), [[bot, person.started ? "member" : "left"]])
  person.private_chats.set(bot, chat)
  person.chats.add(chat)
  return chat
}
