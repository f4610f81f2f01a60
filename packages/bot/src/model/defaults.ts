import type { LinkPreviewOptions } from "@telefect/api"
import { Check, type Params } from "@telefect/client"
import * as Predicate from "effect/Predicate"

/** Options for every message of a bot. A response's own key wins, even as `undefined`. */
export interface SendDefaults {
  /** Applies to strings only: formatted text, and a text with `entities`, stay as they are. */
  readonly parse_mode?: "HTML" | "MarkdownV2" | "Markdown" | undefined
  readonly link_preview_options?: LinkPreviewOptions | undefined
  readonly disable_notification?: boolean | undefined
  readonly protect_content?: boolean | undefined
  readonly allow_paid_broadcast?: boolean | undefined
}

const flag = Check.optional(Check.boolean)

/** Checks the `defaults` setting. */
export const checkDefaults: Check.Check<SendDefaults> = Check.group<SendDefaults>({
  parse_mode: Check.optional(Check.oneOf("HTML", "MarkdownV2", "Markdown")),
  link_preview_options: Check.optional(Check.when<LinkPreviewOptions>("an object", Predicate.isObject)),
  disable_notification: flag,
  protect_content: flag,
  allow_paid_broadcast: flag
})

const POSTS = /^(?:send_(?!chat_action|gift|.*_draft)|forward_|copy_)/
const SHOWS_TEXT = /^(?:send_|copy_message$|edit_message_)/

const withMode = (params: Params, parse_mode: string): Params => {
  const { text, caption, entities, caption_entities, media } = params
  const inner = (item: unknown): unknown => (Predicate.isObject(item) ? withMode(item, parse_mode) : item)
  if (Array.isArray(media)) return { ...withMode({ ...params, media: undefined }, parse_mode), media: media.map(inner) }
  if (Predicate.hasProperty(media, "caption")) return { ...params, media: inner(media) }
  const is_markup = typeof (text ?? caption) === "string" && (entities ?? caption_entities) === undefined
  return is_markup ? { parse_mode, ...params } : params
}

/** Adds the defaults that a method has a use for. */
export const withDefaults = (method: string, params: Params, defaults: SendDefaults): Params => {
  const { parse_mode, link_preview_options, ...delivery } = defaults
  const filled = {
    ...(POSTS.test(method) && delivery),
    ...((method === "send_message" || method === "edit_message_text") && { link_preview_options }),
    ...params
  }
  return parse_mode !== undefined && SHOWS_TEXT.test(method) ? withMode(filled, parse_mode) : filled
}
