import type { InlineKeyboardMarkup } from "@telefect/api"
import { Check, ConfigError, type Params } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { MESSAGE_KEYS } from "../model/stream.ts"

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
    signal: Check.optional(Check.when<AbortSignal>("an AbortSignal", isSignal)),
    preview_markup: Check.optional(Check.when<InlineKeyboardMarkup>("an inline keyboard", isInline)),
    drafts: Check.optional(Check.boolean),
    interval: Check.optional(Check.duration)
  }
  Check.refuseOtherKeys(options, [...Object.keys(checks), ...MESSAGE_KEYS], PREFIX)
  const message = Object.fromEntries(Object.entries(options).filter(([key]) => !Object.hasOwn(checks, key)))
  return { ...Check.readKeys(checks, options, PREFIX), message }
}
