import type { MessageEntity, RichMessage } from "@telefect/api"

interface InChat {
  readonly bot_id: number
  readonly chat_id: number
  readonly message_thread_id?: number
}

/** Something that a bot showed without sending a message. No event marks the end of an action or a draft. */
export type ScreenEvent =
  | (InChat & { readonly type: "chat_action"; readonly action: string })
  | (InChat & { readonly type: "draft_shown"; readonly draft: Draft })
  | {
      /** The bot set its commands, its name, a description or its menu button. */
      readonly type: "profile_changed"
      readonly bot_id: number
    }

/** The preview of a message that a bot is still writing. With neither text nor a rich message, it shows "Thinking…". */
export interface Draft {
  readonly draft_id: number
  readonly text?: string
  readonly entities?: ReadonlyArray<MessageEntity>
  readonly rich_message?: RichMessage
}
