// What passes between a stage and the panes that show it. All of it is JSON, so the two may be in different processes.
import type {
  BotCommand,
  ForceReply,
  InlineQueryResult,
  Message,
  MessageEntity,
  ReactionCount,
  ReplyKeyboardMarkup,
  User
} from "@telefect/api"
import type { Outline } from "@telefect/dialog"

export type { Outline }

/** Whose eyes the chat is seen through, and which chat it is. */
export interface Seat {
  readonly user_id: number
  readonly chat: "private" | "group"
}

/** A file that a user sends. */
export interface Upload {
  readonly as: "photo" | "document"
  readonly file_name: string
  readonly mime_type: string
  readonly base64: string
  readonly width?: number | undefined
  readonly height?: number | undefined
}

/** What the seated user does. */
export type Action =
  | { readonly type: "send"; readonly text: string; readonly reply_to?: number | undefined }
  /** Two to ten files make an album. */
  | { readonly type: "send_files"; readonly files: ReadonlyArray<Upload>; readonly caption?: string | undefined }
  /** The stage makes up the phone number and the place. */
  | { readonly type: "share"; readonly what: "contact" | "location" | "dice" }
  | { readonly type: "edit"; readonly message_id: number; readonly text: string }
  | { readonly type: "delete"; readonly message_id: number }
  /** An inline button. */
  | { readonly type: "tap"; readonly message_id: number; readonly row: number; readonly column: number }
  /** A button of the reply keyboard. */
  | { readonly type: "press"; readonly label: string }
  /** `text` is what follows the bot's name. With `offset`, the results are added to those shown. */
  | { readonly type: "inline_query"; readonly text: string; readonly offset?: string | undefined }
  | { readonly type: "choose_result"; readonly result_id: string }
  | { readonly type: "pay"; readonly message_id: number }
  | { readonly type: "vote"; readonly message_id: number; readonly options: ReadonlyArray<number> }

/** What a pane asks of the stage. One that cannot be done comes back as a notice. */
export type Command =
  | { readonly type: "sit"; readonly seat: Seat }
  | { readonly type: "act"; readonly action: Action }
  /** The bot's next send gets a 429. */
  | { readonly type: "flood"; readonly retry_after: number }
  | { readonly type: "outage"; readonly is_on: boolean }
  | { readonly type: "advance"; readonly millis: number }
  /** Ends the bot as `kill -9` would. It stays down until `restart`. */
  | { readonly type: "crash" }
  | { readonly type: "restart" }
  /** Empties the chats and the store, and starts the bot anew. */
  | { readonly type: "reset" }

/** A tap's answer, or why an action or a payment failed. */
export interface Notice {
  /** Each notice has a higher one than the last, and is shown once. */
  readonly id: number
  readonly kind: "toast" | "alert" | "error"
  readonly text: string
}

/** All that the seated user sees. */
export interface ChatView {
  readonly seat: Seat
  readonly users: ReadonlyArray<User>
  readonly bot: User
  readonly group_title: string
  /** The latest 200, oldest first: the user's, the bot's and service messages. */
  readonly messages: ReadonlyArray<Message>
  /** By message id. */
  readonly reactions: Readonly<Record<number, ReadonlyArray<ReactionCount>>>
  readonly pinned: Message | undefined
  readonly keyboard: ReplyKeyboardMarkup | ForceReply | undefined
  readonly commands: ReadonlyArray<BotCommand>
  /** Such as `"typing"`. */
  readonly chat_action: string | undefined
  readonly draft: { readonly text: string; readonly entities: ReadonlyArray<MessageEntity> } | undefined
  /** The buttons whose tap has not been answered. */
  readonly spinning: ReadonlyArray<{ readonly message_id: number; readonly row: number; readonly column: number }>
  /** The latest inline query. `results` is undefined until it is answered. */
  readonly inline:
    | {
        readonly text: string
        readonly results: ReadonlyArray<InlineQueryResult> | undefined
        readonly next_offset: string
      }
    | undefined
  readonly notice: Notice | undefined
}

/** A call to the Bot API. A file in `params` is only described. */
export interface CallReport {
  readonly method: string
  readonly params: unknown
  /** Milliseconds from the start of its turn. */
  readonly after: number
  /** With its retries. Undefined while it is under way. */
  readonly millis: number | undefined
  readonly error: string | undefined
}

/** A row that a turn changed. */
export interface StateChange {
  readonly kind: "session" | "timer"
  /** The session's or the event's name. */
  readonly name: string
  /** Whose it is, in words: `chat 5, user 7`. For a timer, when it is due. */
  readonly address: string
  readonly before: unknown
  readonly after: unknown
}

/** One turn. It is reported when it begins, and again as it goes on. */
export interface TurnReport {
  /** Unique on its stage, through restarts too. */
  readonly id: string
  /** On the stage's clock. */
  readonly at: number
  /** A kind of update, or `"event"`. */
  readonly kind: string
  /** In a few words: `Ann: /start`. */
  readonly summary: string
  /** The Update, or the event. */
  readonly update: unknown
  readonly status: "running" | "handled" | "unmatched" | "failed" | "crashed"
  readonly tried: ReadonlyArray<{ readonly rule: string; readonly matched: boolean }>
  readonly responses: ReadonlyArray<{ readonly method: string; readonly params: unknown }>
  readonly calls: ReadonlyArray<CallReport>
  readonly changes: ReadonlyArray<StateChange>
  /** How long the rules took. */
  readonly millis: number | undefined
  readonly error: { readonly message: string; readonly stack: string | undefined } | undefined
}

/** A line from the bot's log, from its `console`, or from the stage itself. */
export interface LogReport {
  readonly id: number
  readonly at: number
  readonly level: "debug" | "info" | "warn" | "error"
  readonly text: string
}

/** A flow or a menu of the bot. */
export interface Diagram {
  readonly outline: Outline
  /** The seated user's step, then their step in each sub-flow. Empty if they are not in it. */
  readonly current: ReadonlyArray<{ readonly flow: string; readonly step: string }>
}

/** How things stand with the bot and the network. */
export interface Conditions {
  readonly bot: "starting" | "running" | "crashed" | "stopped"
  readonly is_outage: boolean
  /** Whether a 429 waits for the next send. */
  readonly is_flood_armed: boolean
  /** How far the stage's clock is ahead of the real one, in milliseconds. */
  readonly clock_shift: number
  /** Updates that Telegram holds for the bot. */
  readonly waiting: number
  /** The commands that work here. A bot that is somebody else's process cannot be crashed. */
  readonly controls: ReadonlyArray<Command["type"]>
}

/** All that the panes show. A part that has not changed is the same object as before. */
export interface StageState {
  readonly chat: ChatView
  /** The latest 200, oldest first. */
  readonly turns: ReadonlyArray<TurnReport>
  /** The latest 500, oldest first. */
  readonly logs: ReadonlyArray<LogReport>
  readonly diagrams: ReadonlyArray<Diagram>
  readonly conditions: Conditions
}

/** A pane's way to its stage. */
export interface StageLink {
  readonly state: StageState
  /** Calls the listener after each change. Returns the way to stop. */
  subscribe(listener: (state: StageState) => void): () => void
  send(command: Command): void
  file(file_id: string): Promise<Uint8Array>
}
