import type { Message } from "@telefect/api"

/** Something that happened in a chat, whether or not any bot hears of it. */
export type ChatEvent = {
  /** A message that no bot's call sent or edited: a user's, or a service message. */
  readonly type: "message_posted"
  readonly message: Message
}
