import type { Message } from "@telefect/api"
import { attached } from "./attached.ts"
import type { ChatState } from "./chat.ts"

/** The ids of a chat's pinned messages. Some may have been deleted since. */
export const pinnedIds: (chat: ChatState) => Set<number> = attached(() => new Set())

/** The pinned messages, by date of sending, oldest first. */
export const pinnedMessages = (chat: ChatState): Array<Message> =>
  [...pinnedIds(chat)].sort((a, b) => a - b).flatMap((id) => chat.messages.get(id)?.message ?? [])

/** The pinned message that was sent last, which need not be the one that was pinned last. */
export const pinnedMessage = (chat: ChatState): Message | undefined => pinnedMessages(chat).at(-1)
