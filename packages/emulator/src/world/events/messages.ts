import type {
  Chat,
  ForceReply,
  Message,
  Poll,
  ReactionCount,
  ReplyKeyboardMarkup,
  ReplyKeyboardRemove,
  User
} from "@telefect/api"

/** Something that a bot or a user did to a message. */
export type MessageEvent =
  | {
      readonly type: "message_sent"
      readonly bot_id: number
      readonly message: Message
      /** The reply keyboard, force-reply or keyboard removal that came with it, which a Message cannot hold. */
      readonly reply_keyboard?: ReplyKeyboard
      readonly disable_notification?: true
    }
  | { readonly type: "message_edited" | "message_deleted"; readonly bot_id: number; readonly message: Message }
  | { readonly type: "message_deleted_by_user"; readonly user: User; readonly message: Message }
  | {
      readonly type: "reactions_changed"
      readonly message: Message
      /** The user or bot whose reactions changed. */
      readonly user: User
      /** All that the message has now. */
      readonly reactions: ReadonlyArray<ReactionCount>
    }
  | { readonly type: "pins_changed"; readonly chat: Chat; readonly pinned: ReadonlyArray<Message> }
  /** A vote, a new option, or a stop by hand. A poll whose time runs out closes with no event. */
  | { readonly type: "poll_changed"; readonly poll: Poll }

/** The markup that acts on a user's input field. A Message never shows it. */
export type ReplyKeyboard = ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply
