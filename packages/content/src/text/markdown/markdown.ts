import type { Formatted } from "../formatted.ts"
import { convertMarkdown } from "./convert.ts"

/**
 * Turns CommonMark and GitHub's Markdown, as language models write them, into formatted text. What Telegram lacks
 * (headings, lists, tables, rules, images) is written out readably, HTML stays literal, and only `http` and `https`
 * addresses become links. It takes any string, finished or not, and never fails.
 *
 * ```ts
 * ctx.reply(markdown(await model.answer(ctx.text)))
 * ```
 */
export const markdown = (source: string): Formatted => {
  if (typeof source !== "string") {
    throw new TypeError(
      `markdown takes a string, not ${source === null ? "null" : `a value of type ${typeof source}`}. To put values into a template, use fmt.`
    )
  }
  return convertMarkdown(source)
}
