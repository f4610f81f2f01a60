import { convertMarkdown } from "@telefect/content"
import { MarkdownPager } from "./markdown-pager.ts"
import type { StreamSettings } from "./options.ts"
import type { Finished, Pager } from "./page.ts"
import { PlainPager } from "./plain-pager.ts"
import { RichPager } from "./rich-pager.ts"

/** The pager of a format. */
export const pagerFor = (format: StreamSettings["format"], finished: Finished): Pager =>
  format === "plain"
    ? new PlainPager(finished)
    : new (format === "rich" ? RichPager : MarkdownPager)(finished, convertMarkdown)
