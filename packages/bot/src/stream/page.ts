import type { Params, TelegramError } from "@telefect/client"
import { isBlank, splitText, type TextPart } from "@telefect/content"

/** The Markdown of a rich message. */
export interface RichPage {
  readonly markdown: string
  /** The same as text with entities. */
  readonly asText: () => TextPart
}

/** What one message holds. */
export type Page = TextPart | RichPage

/** Lays a stream's pieces out on pages. It keeps only what is not on a finished page yet. */
export interface Pager {
  write(piece: string | TextPart): void
  /** Finishes the pages that are full, and gives the one that is being written. */
  current(): Page
  /** Finishes every page, so that the next piece starts a new one. */
  flush(): void
}

/** Takes the pages that a pager has finished. */
export type Finished = (page: Page) => void

/** No text. */
export const NOTHING: TextPart = { text: "", entities: [] }

/** Whether Telegram would refuse a page as empty. */
export const isEmpty = (page: Page): boolean => isBlank("markdown" in page ? page.markdown : page.text)

/** A text as the pages that it needs. */
export const pagesOf = ({ text, entities }: TextPart): Array<TextPart> => splitText(text, entities)

/** A page as the parameters of a call. Naming `parse_mode` keeps the bot's default out. */
export const contentOf = (page: Page): Params =>
  "markdown" in page
    ? { rich_message: { markdown: page.markdown } }
    : { text: page.text, entities: page.entities.length > 0 ? page.entities : undefined, parse_mode: undefined }

/** Whether Telegram turned a call down for what it asked. An older server does not know every method. */
export const isRefusal = ({ error_code }: TelegramError): boolean => error_code === 400 || error_code === 404

/** The same words with less formatting, for a page that was refused. None if it has no formatting to lose. */
export const plainer = (page: Page): Array<Page> => {
  if ("markdown" in page) return pagesOf(page.asText()).filter((part) => !isEmpty(part))
  return page.entities.length > 0 ? [{ text: page.text, entities: [] }] : []
}
