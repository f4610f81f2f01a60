import type { Chat, Message } from "@telefect/api"

/** Where the replies to an update go. */
export interface Destination {
  readonly chat_id: number
  /** The topic, in a forum or in a private chat that has topics. */
  readonly message_thread_id?: number
  /** The topic, in a channel's direct messages. */
  readonly direct_messages_topic_id?: number
  /** The business account on whose behalf the bot speaks. */
  readonly business_connection_id?: string
}

/** The fields of a message, or of another payload with a chat, that say where it is. */
export type Located = { readonly chat: Chat } & Partial<
  Pick<Message, "is_topic_message" | "message_thread_id" | "direct_messages_topic" | "business_connection_id">
>

/** The place that a message came from. */
export const destinationOf = (source: Located): Destination => {
  const destination: { -readonly [K in keyof Destination]: Destination[K] } = { chat_id: source.chat.id }
  if (source.direct_messages_topic != null) {
    destination.direct_messages_topic_id = source.direct_messages_topic.topic_id
  } else if (source.is_topic_message === true && source.message_thread_id !== undefined) {
    // A reply thread has a message_thread_id too, but it is no topic, and Telegram refuses it as one.
    destination.message_thread_id = source.message_thread_id
  }
  if (source.business_connection_id != null) destination.business_connection_id = source.business_connection_id
  return destination
}
