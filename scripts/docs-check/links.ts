import { existsSync } from "node:fs"
import { dirname, join } from "node:path"

const withoutCode = (page: string): string => page.replace(/^```[^]*?^```/gm, "")

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string): Array<string> =>
  Array.from(withoutCode(page).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-")
  )

/** The links within the repository that lead nowhere. */
export const brokenLinks = (root: string, pages: ReadonlyMap<string, string>): Array<string> =>
  [...pages].flatMap(([path, page]) =>
    Array.from(
      withoutCode(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\(([^)\s]+)\)/g),
      ([, link]) => link!
    )
      .filter((link) => {
        if (/^[a-z]+:/.test(link)) return false
        const [file, anchor] = link.split("#")
        const target = file ? join(dirname(path), file) : path
        return (
          !existsSync(join(root, target)) ||
          (anchor !== undefined && !anchorsOf(pages.get(target) ?? "").includes(anchor))
        )
      })
      .map((link) => `${path}: the link ${link} leads nowhere`)
  )
