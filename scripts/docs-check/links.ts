import { existsSync } from "node:fs"
import { join } from "node:path"
import { anchorsOf, linksOf, type Pages } from "./markdown.ts"

/** The links within the repository that lead nowhere. */
export const brokenLinks = (root: string, pages: Pages): Array<string> =>
  [...pages].flatMap(([path, page]) =>
    linksOf(path, page)
      .filter(
        ({ target, anchor }) =>
          target.startsWith("..") ||
          !(pages.has(target) || existsSync(join(root, target))) ||
          (anchor !== undefined && !anchorsOf(pages.get(target) ?? "").includes(anchor))
      )
      .map(({ text }) => `${path}: the link ${text} leads nowhere`)
  )
