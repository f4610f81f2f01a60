import type { FormattedText, InlineKeyboardMarkup, MethodParams } from "@telefect/api"
import type * as Duration from "effect/Duration"
import type { Stream } from "effect/Stream"
import type { Provided } from "./rule.ts"

/** A piece of a stream that ends the message being written. What follows starts a new one. */
export const MESSAGE_BREAK: { readonly _tag: "MessageBreak" } = { _tag: "MessageBreak" }

/** What a stream is made of. `null` and `undefined` are skipped, since a model's deltas often have no text. */
export type TextPiece = string | FormattedText | typeof MESSAGE_BREAK | null | undefined

/** Text that comes piece by piece. It is read once. */
export type TextSource =
  | Iterable<TextPiece>
  | AsyncIterable<TextPiece>
  | ReadableStream<TextPiece>
  | Stream<TextPiece, unknown, Provided>

/** The parameters of `send_message` that a stream passes on. */
export const MESSAGE_KEYS = [
  "chat_id",
  "message_thread_id",
  "direct_messages_topic_id",
  "business_connection_id",
  "reply_parameters",
  "reply_markup",
  "link_preview_options",
  "message_effect_id",
  "disable_notification",
  "protect_content",
  "allow_paid_broadcast"
] as const

type MessageOptions = {
  readonly [Key in (typeof MESSAGE_KEYS)[number]]?: MethodParams<"send_message">[Key] | undefined
}

/**
 * How a stream is shown, and the options of its messages. `reply_parameters` and `message_effect_id` go on the first
 * message, and `reply_markup` on the last.
 */
export interface StreamOptions extends MessageOptions {
  /**
   * How strings are read: as they are (the default), as Markdown that becomes entities, or as the Markdown of Telegram's
   * rich messages, which have real headings and tables.
   */
  readonly format?: "plain" | "markdown" | "rich" | undefined
  /** Ends the stream early. What has come is kept, and it is no failure. */
  readonly signal?: AbortSignal | undefined
  /** Buttons, such as Stop, under the message while it is being written. A draft cannot have any. */
  readonly preview_markup?: InlineKeyboardMarkup | undefined
  /** Whether a private chat is shown drafts rather than edits. Default: `true`, unless there is a `preview_markup`. */
  readonly drafts?: boolean | undefined
  /** The least time between two previews. Default: 1 second in a private chat, and 3.5 seconds elsewhere. */
  readonly interval?: Duration.Input | undefined
}
