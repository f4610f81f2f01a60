import { Formatted } from "../formatted.ts"
import { wellNested } from "../nesting.ts"
import { isBlank } from "../split.ts"
import { render } from "./blocks.ts"
import { parse } from "./parser.ts"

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
  const well_formed = source.toWellFormed()
  const { text, entities } = render(parse(well_formed))
  // Telegram refuses an empty message, so markup with nothing in it, such as a lone "#", stays as written.
  if (isBlank(text)) return new Formatted({ text: well_formed.trim(), entities: [] })
  return new Formatted({ text, entities: wellNested(entities) })
}
