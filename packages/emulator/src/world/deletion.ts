import type { Message } from "@telefect/api"
import { announceDeletion } from "../actors/announce.ts"
import { ephemeralMessages } from "./ephemeral.ts"
import { unpin } from "./pins.ts"
import type { ChatState } from "./world.ts"

/** The notices that a chat or a topic was made are there for good. */
export const isPermanent = (message: Message): boolean =>
  Boolean(
    message.forum_topic_created ??
    message.supergroup_chat_created ??
    message.channel_chat_created ??
    message.migrate_from_chat_id
  )

/** Takes messages out of their chat. The event is the caller's to emit. */
export const removeMessages = (chat: ChatState, messages: ReadonlyArray<Message>): void => {
  for (const { message_id, ephemeral_message_id } of messages) {
    if (ephemeral_message_id === undefined) chat.messages.delete(message_id)
    else ephemeralMessages(chat).delete(ephemeral_message_id)
  }
  unpin(chat, messages)
  announceDeletion(
    chat.world,
    chat,
    messages.map(({ message_id }) => message_id)
  )
}
