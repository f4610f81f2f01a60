import type { Message } from "@telefect/api"
import type { ApiCall } from "@telefect/client"

/** A message in a chat. It is plain JSON, and its fields are parameters of Telegram's methods. */
export interface ChatMessageRef {
  readonly chat_id: number
  readonly message_id: number
  readonly business_connection_id?: string | undefined
}

/** Enough of a message to edit or delete it later: one in a chat, or one that was sent through inline mode. */
export type MessageRef = ChatMessageRef | { readonly inline_message_id: string }

/** A message, or a reference to one. */
export type MessageLike = Pick<Message, "chat" | "message_id" | "business_connection_id"> | ChatMessageRef

/** A small reference to a message, fit to be stored. */
export const messageRef = (message: MessageLike): ChatMessageRef => {
  const { message_id, business_connection_id } = message
  const chat_id = "chat" in message ? message.chat.id : message.chat_id
  return { chat_id, message_id, ...(business_connection_id !== undefined && { business_connection_id }) }
}

/** The call that deletes a message. */
export const deletionOf = ({ chat_id, message_id, business_connection_id }: ChatMessageRef): ApiCall =>
  business_connection_id === undefined
    ? { method: "delete_message", params: { chat_id, message_id } }
    : { method: "delete_business_messages", params: { business_connection_id, message_ids: [message_id] } }
