export type { FormattedText } from "@telefect/api"
export {
  blockquote,
  bold,
  code,
  customEmoji,
  dateTime,
  expandableBlockquote,
  fmt,
  italic,
  join,
  link,
  mention,
  pre,
  spoiler,
  strikethrough,
  underline
} from "./fmt.ts"
export type { Formatted } from "./formatted.ts"
export { markdown } from "./markdown/markdown.ts"
export type { DateTimeFormat } from "./marks.ts"
export type { Formattable } from "./pieces.ts"
