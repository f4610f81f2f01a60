import type { Message } from "@telefect/api"

/** What a message says, as opposed to where it is and who sent it. */
export type Content = Omit<Partial<Message>, "message_id" | "date" | "chat">
