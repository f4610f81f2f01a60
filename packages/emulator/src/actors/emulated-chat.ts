import type { Chat, ChatMember, Message, User } from "@telefect/api"
import { botState } from "../world/bot.ts"
import { botMessages } from "../world/chat.ts"
import { chatMember } from "../world/chat-member.ts"
import { joinRequests } from "../world/invite-links.ts"
import { memberIds } from "../world/members.ts"
import { banned } from "../world/moderation.ts"
import type { ChatState } from "../world/world.ts"
import { checkNotUpgraded, type Someone, userOf, type WhichBot } from "./place.ts"
import { changeStanding } from "./standing.ts"

/** A group or a channel. */
export interface EmulatedChat {
  readonly id: number
  /** As bots see it now. */
  readonly chat: Chat
  /** What bots have sent there, as it stands after edits and deletions, oldest first. */
  messages(): Array<Message>
  /** The same for everyone's messages, service messages included. */
  history(): Array<Message>
  /** Where a user or a bot stands, even one who is not there. */
  member(who: Someone): ChatMember
  /** The users and bots who are there now. */
  members(): Array<ChatMember>
  /** The users who wait for approval, in the order they asked. */
  joinRequests(): Array<User>
  /** The owner bans a bot. */
  kick(options?: WhichBot): void
}

/** Who acts when a test changes a chat without naming anyone. */
export const ownerOf = ({ world, owner_id }: ChatState): User =>
  owner_id === undefined ? botState(world).user : userOf(world, { id: owner_id })

export const emulatedChat = (chat: ChatState): EmulatedChat => {
  const { world } = chat
  const member = (who: Someone): ChatMember => chatMember(chat, userOf(world, who), 0)
  return {
    id: chat.info.id,
    get chat() {
      return chat.info
    },
    messages: () => botMessages(chat),
    history: () => [...chat.messages.values()].map(({ message }) => message),
    member,
    members: () => memberIds(chat).map((id) => member({ id })),
    joinRequests: () => [...joinRequests(chat).values()].map(({ user }) => user),
    kick: (options) => {
      const { user } = botState(world, options?.bot)
      checkNotUpgraded(chat)
      changeStanding(chat, user, banned(chat, user.id), ownerOf(chat))
    }
  }
}
