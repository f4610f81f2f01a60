import type { InlineKeyboardButton, Message, MessageOrigin } from "@telefect/api"
import type { Content } from "./content.ts"
import { nextAlbumId } from "./files.ts"
import { stopped } from "./live-locations.ts"
import { bodyOf } from "./message-parts.ts"
import { pollIn, pollInMessage } from "./polls.ts"
import type { World } from "./world.ts"

/** Who first sent a message, however often it has been forwarded since. */
export const originOf = (message: Message): MessageOrigin => {
  const { forward_origin, chat, sender_chat, message_id, date, author_signature, from } = message
  if (forward_origin !== undefined) return forward_origin
  const signed = author_signature !== undefined && { author_signature }
  if (chat.type === "channel") return { type: "channel", date, chat, message_id, ...signed }
  return sender_chat ? { type: "chat", date, sender_chat, ...signed } : { type: "user", date, sender_user: from! }
}

/** A message's body as it is seen from another chat: a location stands still, and a quiz keeps its solution. */
export const bodyElsewhere = (world: World, message: Message): Content => {
  const poll = pollIn(world, message)
  return {
    ...bodyOf(message),
    ...(message.location && { location: stopped(message.location) }),
    ...(poll && { poll: pollInMessage(world, poll, false) })
  }
}

const worksAnywhere = (button: InlineKeyboardButton, { via_bot }: Message): boolean =>
  "url" in button || "copy_text" in button || (via_bot !== undefined && "switch_inline_query" in button)

/** A keyboard goes along with a forward only if none of its buttons needs the bot. */
export const forwardedContent = (world: World, message: Message): Content => {
  const { via_bot, reply_markup } = message
  const keeps_keyboard = reply_markup?.inline_keyboard.flat().every((button) => worksAnywhere(button, message))
  return {
    forward_origin: originOf(message),
    ...(via_bot && { via_bot }),
    ...bodyElsewhere(world, message),
    ...(keeps_keyboard && { reply_markup })
  }
}

/** For each message, its album among the forwards or copies of them all. An item that goes alone is in none. */
export const regrouped = (world: World, messages: ReadonlyArray<Message>): Array<Content> => {
  const albums = new Map<string, string>()
  return messages.map(({ media_group_id: old }) => {
    if (old === undefined || messages.filter((other) => other.media_group_id === old).length < 2) return {}
    if (!albums.has(old)) albums.set(old, nextAlbumId(world))
    return { media_group_id: albums.get(old) }
  })
}
