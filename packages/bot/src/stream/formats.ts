import * as Effect from "effect/Effect"
import { MarkdownPager } from "./markdown-pager.ts"
import type { StreamSettings } from "./options.ts"
import type { Finished, Pager } from "./page.ts"
import { PlainPager } from "./plain-pager.ts"
import { RichPager } from "./rich-pager.ts"

/** The pager of a format. The Markdown parser is loaded only for those that need it, to keep it out of other bundles. */
export const pagerFor = (format: StreamSettings["format"]): Effect.Effect<(finished: Finished) => Pager> =>
  format === "plain"
    ? Effect.succeed((finished) => new PlainPager(finished))
    : Effect.promise(async () => {
        const { markdown } = await import("@telefect/content")
        return (finished) => new (format === "rich" ? RichPager : MarkdownPager)(finished, markdown)
      })
