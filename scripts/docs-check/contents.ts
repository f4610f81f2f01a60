// The tables of docs/README.md are the one list of pages: the site's sidebar and llms.txt are made from them.
import type { Pages } from "./markdown.ts"

/** The page that lists the others. */
export const INDEX = "docs/README.md"

/** A heading of the index, and the pages under it. */
export interface Section {
  readonly title: string
  readonly pages: ReadonlyArray<{ readonly title: string; readonly path: string; readonly topic: string }>
}

/** The sections of the index, in order. */
export const contentsOf = (pages: Pages): Array<Section> =>
  (pages.get(INDEX) ?? "")
    .split(/^## /m)
    .slice(1)
    .map((section) => ({
      title: section.slice(0, section.indexOf("\n")),
      pages: Array.from(section.matchAll(/^\| \[(.+?)\]\((.+?)\) \| (.+) \|$/gm), ([, title, file, topic]) => ({
        title: title!,
        path: `docs/${file}`,
        topic: topic!
      }))
    }))

/** The pages under docs/ that the index leaves out. */
export const unlistedPages = (pages: Pages): Array<string> => {
  const listed = new Set([INDEX, ...contentsOf(pages).flatMap((section) => section.pages.map(({ path }) => path))])
  return [...pages.keys()]
    .filter((path) => path.startsWith("docs/") && !listed.has(path))
    .map((path) => `${path} is missing from the navigation. Give it a row in ${INDEX}.`)
}
