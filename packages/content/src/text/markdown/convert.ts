import { Formatted } from "../formatted.ts"
import { wellNested } from "../nesting.ts"
import { isBlank } from "../split.ts"
import { render } from "./blocks.ts"
import { parse } from "./parser.ts"

/** What `markdown` does, for Telefect's own use. A bot that only might stream Markdown then loads the parser late. */
export const convertMarkdown = (source: string): Formatted => {
  const well_formed = source.toWellFormed()
  const { text, entities } = render(parse(well_formed))
  // Telegram refuses an empty message, so markup with nothing in it, such as a lone "#", stays as written.
  if (isBlank(text)) return new Formatted({ text: well_formed.trim(), entities: [] })
  return new Formatted({ text, entities: wellNested(entities) })
}
