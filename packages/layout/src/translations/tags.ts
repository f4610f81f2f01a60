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
  readonly apply: (content: Formatted, target: string) => Formatted
}

const style = (format: (content: Formatted) => Formatted): Tag => ({ apply: (content) => format(content) })

const LINK: Tag = { target: "url", apply: (content, url) => link(content, url) }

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
  // A sender may be a chat, which cannot be mentioned. Its name stays, as does the text of a link with a bad address.
  ["mention", { target: "id", apply: (name, id) => (/^[1-9]\d{0,14}$/.test(id) ? mention(name, Number(id)) : name) }],
  ["emoji", { target: "id", apply: (content, id) => customEmoji(content, id) }]
])
