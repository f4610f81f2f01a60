import type { InlineKeyboardMarkup, MethodParams } from "@telefect/api"
import { Check, ConfigError, type Params } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"

const MESSAGE_KEYS = [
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

interface OwnSettings {
  readonly format: "plain" | "markdown" | "rich"
  readonly signal: AbortSignal | undefined
  readonly preview_markup: InlineKeyboardMarkup | undefined
  readonly drafts: boolean | undefined
  readonly interval: number | undefined
}

/** `StreamOptions` that were checked. */
export interface StreamSettings extends OwnSettings {
  /** The parameters that are passed on to Telegram. */
  readonly message: Params
}

/** Whether a `reply_markup` is an inline keyboard, the only kind that an edit can add. */
export const isInline = (markup: unknown): boolean => Predicate.hasProperty(markup, "inline_keyboard")

const PREFIX = "replyWithStream."

/** Checks a stream's options. */
export const readOptions = (options: unknown = {}): StreamSettings => {
  if (!Predicate.isObject(options)) throw Check.refuse("The second argument of replyWithStream", "an object", options)
  if ("parse_mode" in options) {
    throw new ConfigError({
      key: `${PREFIX}parse_mode`,
      message: 'A stream takes no parse_mode, since Telegram refuses half-written markup. Use format: "markdown".'
    })
  }
  const isSignal = (value: unknown): boolean => Predicate.hasProperty(value, "aborted")
  const checks: Check.Checks<OwnSettings> = {
    format: Check.orElse(Check.oneOf("plain", "markdown", "rich"), "plain"),
    signal: Check.orElse(Check.when<AbortSignal>("an AbortSignal", isSignal), undefined),
    preview_markup: Check.orElse(Check.when<InlineKeyboardMarkup>("an inline keyboard", isInline), undefined),
    drafts: Check.orElse(Check.boolean, undefined),
    interval: Check.orElse(Check.duration, undefined)
  }
  Check.refuseOtherKeys(options, [...Object.keys(checks), ...MESSAGE_KEYS], PREFIX)
  const message = Object.fromEntries(Object.entries(options).filter(([key]) => !Object.hasOwn(checks, key)))
  return { ...Check.readKeys(checks, options, PREFIX), message }
}
