import type { User } from "@telefect/api"
import { memberTags } from "./chat-member.ts"
import type { Content } from "./content.ts"
import { hasRight, standingOf } from "./members.ts"
import type { ChatState } from "./world.ts"

// Outside channels a message always has a `from`, so Telegram fills in one of these when a chat is the sender.
const ANONYMOUS_ADMIN: User = { id: 1087968824, is_bot: true, first_name: "Group", username: "GroupAnonymousBot" }
export const AS_CHANNEL: User = { id: 136817688, is_bot: true, first_name: "Channel", username: "Channel_Bot" }
export const TELEGRAM: User = { id: 777000, is_bot: false, first_name: "Telegram" }

/** The fields that say who sent a message. */
export const senderFields = (chat: ChatState, user: User): Content => {
  if (chat.info.type === "channel") {
    const name = user.last_name === undefined ? user.first_name : `${user.first_name} ${user.last_name}`
    return { sender_chat: chat.info, ...(chat.sign_messages && { author_signature: name }) }
  }
  if (!hasRight(chat, user.id, "is_anonymous")) {
    const sender_tag = memberTags(chat).get(user.id)
    return { from: user, ...(sender_tag && { sender_tag }) }
  }
  const standing = standingOf(chat, user.id)
  const author_signature = "custom_title" in standing ? standing.custom_title : undefined
  return { from: ANONYMOUS_ADMIN, sender_chat: chat.info, ...(author_signature && { author_signature }) }
}
