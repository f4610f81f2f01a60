import {
  blockquote,
  bold,
  code,
  customEmoji,
  expandableBlockquote,
  type Formatted,
  italic,
  link,
  mention,
  pre,
  spoiler,
  strikethrough,
  underline
} from "@telefect/content"

/** What a formatting tag does with its text. ICU's tags have no attributes, so a target is a tag within: `<url>`. */
export interface Tag {
  /** The name of the tag within that holds its target. */
  readonly target?: string
  readonly is_target_optional?: boolean
  /** What a target with no slots must be. One that comes from a value cannot be checked at load. */
  readonly fixed_target?: { readonly accepts: string; readonly fits: (target: string) => boolean }
  readonly apply: (content: Formatted, target: string) => Formatted
}

const style = (format: (content: Formatted) => Formatted): Tag => ({ apply: (content) => format(content) })

const LINK: Tag = { target: "url", apply: (content, url) => link(content, url) }

const isUserId = (id: string): boolean => /^[1-9]\d{0,14}$/.test(id)
const isEmojiId = (id: string): boolean => /^-?[1-9]\d{0,18}$/.test(id) && BigInt.asIntN(64, BigInt(id)) === BigInt(id)

/** A tag that holds an id. With a value that is no such id, its text stays, as does that of a link with a bad address. */
const withId = (accepts: string, fits: (id: string) => boolean, apply: Tag["apply"]): Tag => ({
  target: "id",
  fixed_target: { accepts, fits },
  apply: (content, id) => (fits(id) ? apply(content, id) : content)
})

/** The tags of a message, with the names that Telegram's HTML has for them. */
export const TAGS: ReadonlyMap<string, Tag> = /* @__PURE__ */ new Map<string, Tag>([
  ["b", style(bold)],
  ["strong", style(bold)],
  ["i", style(italic)],
  ["em", style(italic)],
  ["u", style(underline)],
  ["ins", style(underline)],
  ["s", style(strikethrough)],
  ["strike", style(strikethrough)],
  ["del", style(strikethrough)],
  ["spoiler", style(spoiler)],
  ["tg-spoiler", style(spoiler)],
  ["code", style(code)],
  ["pre", { target: "language", is_target_optional: true, apply: (content, language) => pre(content, language) }],
  ["blockquote", style(blockquote)],
  ["expandable", style(expandableBlockquote)],
  ["a", LINK],
  ["link", LINK],
  // A sender may be a chat, which cannot be mentioned.
  ["mention", withId("a user's id", isUserId, (name, id) => mention(name, Number(id)))],
  ["emoji", withId("a sticker's custom_emoji_id", isEmojiId, (emoji, id) => customEmoji(emoji, id))]
])
