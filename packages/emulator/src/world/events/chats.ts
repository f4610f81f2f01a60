import type { BusinessConnection, Chat, ChatJoinRequest, ChatMemberUpdated, ForumTopic, Message } from "@telefect/api"

/** Something that happened in a chat, whether or not any bot hears of it. */
export type ChatEvent =
  | {
      /** A message that no bot's call sent or edited: a user's, or a service message. */
      readonly type: "message_posted"
      readonly message: Message
    }
  | {
      /** Someone came, went or got other rights. In a private chat, the user blocked or unblocked the bot. */
      readonly type: "member_changed"
      readonly change: ChatMemberUpdated
    }
  | { readonly type: "join_requested"; readonly request: ChatJoinRequest }
  | { readonly type: "join_declined"; readonly chat_id: number; readonly user_id: number }
  | {
      /** Its title, description, photo or permissions. */
      readonly type: "chat_changed"
      readonly chat: Chat
    }
  | {
      /** A deleted topic takes its messages with it. */
      readonly type: "topic_changed" | "topic_deleted"
      readonly chat_id: number
      readonly topic: Topic
    }
  | { readonly type: "business_changed"; readonly connection: BusinessConnection }

/** A topic as it stands now. */
export interface Topic extends ForumTopic {
  /** Undefined for General. */
  readonly creator_id: number | undefined
  readonly is_closed: boolean
  /** Only General can be hidden. */
  readonly is_hidden: boolean
}
