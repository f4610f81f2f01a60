import type { Chat, Message } from "@telefect/api"
import { botState } from "../world/bot.ts"
import { botMessages, makeChat } from "../world/chat.ts"
import { setStanding } from "../world/members.ts"
import type { World } from "../world/world.ts"
import { nextSupergroupId } from "./chat-setup.ts"
import type { WhichBot } from "./place.ts"

/** How to set up a channel's direct messages, and which bot answers them. */
export interface DirectMessagesOptions extends WhichBot {
  readonly title: string
}

/** The chat where users write to a channel, with `user.send(text, { chat: direct })`. Each gets their own topic. */
export interface EmulatedDirectMessages {
  readonly id: number
  readonly chat: Chat
  /** What the bot has sent there, to one user or to all. */
  messages(user?: { readonly id: number }): Array<Message>
}

export const addDirectMessages = (world: World, { title, bot }: DirectMessagesOptions): EmulatedDirectMessages => {
  const info: Chat = { id: nextSupergroupId(world), type: "supergroup", title, is_direct_messages: true }
  const chat = makeChat(world, info)
  const { id } = botState(world, bot).me
  // The bot's standing comes from the channel, which is why it has a right that no other supergroup knows.
  setStanding(chat, id, {
    status: "administrator",
    rights: new Set(["can_manage_chat", "can_manage_direct_messages"]),
    promoted_by: 0
  })
  world.groups.set(info.id, chat)
  return {
    id: info.id,
    chat: info,
    messages: (user) =>
      botMessages(chat).filter((message) => user === undefined || message.direct_messages_topic?.topic_id === user.id)
  }
}
