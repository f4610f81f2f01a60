import type { Message } from "@telefect/api"

/** Something that a bot did to a message. */
export type MessageEvent = {
  readonly type: "message_sent" | "message_edited" | "message_deleted"
  readonly bot_id: number
  readonly message: Message
}
