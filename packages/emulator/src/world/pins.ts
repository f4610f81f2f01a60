import type { Message, User } from "@telefect/api"
import { announceService } from "../actors/announce.ts"
import { attached } from "./attached.ts"
import { asNested, topicOf } from "./message-parts.ts"
import type { ChatState } from "./world.ts"

/** The ids of a chat's pinned messages. Some may have been deleted since. */
export const pinnedIds: (chat: ChatState) => Set<number> = attached(() => new Set())

/** The pinned messages, by date of sending, oldest first. */
export const pinnedMessages = (chat: ChatState): Array<Message> =>
  [...pinnedIds(chat)].sort((a, b) => a - b).flatMap((id) => chat.messages.get(id)?.message ?? [])

/** The pinned message that was sent last, which need not be the one that was pinned last. */
export const pinnedMessage = (chat: ChatState): Message | undefined => pinnedMessages(chat).at(-1)

const emitPins = (chat: ChatState): void =>
  chat.world.emit({ type: "pins_changed", chat: chat.info, pinned: pinnedMessages(chat) })

/** Pins a message, and gives the service message that says so. */
export const pin = (chat: ChatState, message: Message, by: User): Message => {
  pinnedIds(chat).add(message.message_id)
  emitPins(chat)
  return announceService(chat.world, chat, by, { ...topicOf(message), pinned_message: asNested(message) })
}

/** Unpins messages. No bot is told. */
export const unpin = (chat: ChatState, messages: ReadonlyArray<Message>): void => {
  if (messages.filter(({ message_id }) => pinnedIds(chat).delete(message_id)).length > 0) emitPins(chat)
}
