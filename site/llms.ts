import { contentsOf } from "../scripts/docs-check/contents.ts"
import type { Pages } from "../scripts/docs-check/markdown.ts"

/** The site's llms.txt: a summary, and links to the plain pages that lie beside it. */
export const llmsText = (pages: Pages, description: string): string =>
  [
    "# Telefect",
    `> ${description}`,
    "Handlers return their replies as values, so `await ctx.reply(…)` sends nothing. Settings and Bot API methods are in snake_case. Knowing Effect is optional.",
    ...contentsOf(pages).flatMap((section) => [
      `## ${section.title}`,
      section.pages.map(({ title, path, topic }) => `- [${title}](${path}): ${topic}`).join("\n")
    ])
  ].join("\n\n") + "\n"
