// What the checks and the site both need to know of a page.
import { readdirSync, readFileSync } from "node:fs"
import { join, posix } from "node:path"

/** Markdown texts by their paths from the repository's root. */
export type Pages = ReadonlyMap<string, string>

/** The pages under docs/. */
export const readDocs = (root: string): Pages =>
  new Map(
    readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name.replaceAll("\\", "/")}`)
      .map((path) => [path, readFileSync(join(root, path), "utf8")])
  )

const FENCE = /^ *(?<fence>`{3,})(?<language>[^\s`]*).*\n(?<code>[^]*?)^ *\k<fence>$/gm
// Code comes first, so that what looks like a link inside it is passed over.
const LINK = new RegExp(
  `${FENCE.source}|(?<ticks>\`+).+?\\k<ticks>|(?<lead>\\]\\(|^\\[[^\\]]+\\]: )(?<link>[^)\\s]+)`,
  "gm"
)

/** A fenced block. `line` is that of its opening fence, and `before` the line above. */
export interface Block {
  readonly language: string
  readonly code: string
  readonly line: number
  readonly before: string
}

/** A page's fenced blocks. */
export const blocksOf = (page: string): Array<Block> =>
  Array.from(page.matchAll(FENCE), ({ groups, index }) => {
    const lines = page.slice(0, index).split("\n")
    return { language: groups!.language!, code: groups!.code!, line: lines.length, before: lines.at(-2) ?? "" }
  })

/** A link within the repository. `target` is a path from its root. */
export interface Link {
  readonly text: string
  readonly target: string
  readonly anchor: string | undefined
}

/** Rewrites the links and images of a page that stay within the repository. */
export const mapLinks = (path: string, page: string, change: (link: Link) => string): string =>
  page.replace(LINK, (whole, ...rest) => {
    const { lead, link: text } = rest.at(-1) as { lead?: string; link?: string }
    if (text === undefined || /^[a-z]+:/.test(text)) return whole
    const [file, anchor] = text.split("#")
    return lead + change({ text, anchor, target: file ? posix.join(posix.dirname(path), file, ".") : path })
  })

/** The links and images of a page that stay within the repository. */
export const linksOf = (path: string, page: string): Array<Link> => {
  const links: Array<Link> = []
  mapLinks(path, page, (link) => (links.push(link), link.text))
  return links
}

/** The anchor that GitHub makes of a heading's text. */
export const slug = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
    .replaceAll(" ", "-")

/** The anchors that GitHub gives a page's headings. It numbers the repeats. */
export const anchorsOf = (page: string): Array<string> =>
  Array.from(page.replace(FENCE, "").matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    slug(heading!.replace(/\]\([^)]*\)/g, ""))
  ).map((anchor, index, all) => {
    const earlier = all.slice(0, index).filter((other) => other === anchor).length
    return earlier === 0 ? anchor : `${anchor}-${earlier}`
  })
