import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { blocksOf, type Pages } from "./markdown.ts"

/** The blocks under a `<!-- copy of path -->` that differ from that file. */
export const driftedCopies = (root: string, pages: Pages): Array<string> =>
  [...pages].flatMap(([path, page]) =>
    blocksOf(page).flatMap(({ before, code, line }) => {
      const original = /^<!-- copy of (\S+) -->$/.exec(before)?.[1]
      if (original === undefined) return []
      const file = join(root, original)
      return existsSync(file) && readFileSync(file, "utf8") === code
        ? []
        : [`${path}:${line}: this block differs from ${original}. Copy that file into it.`]
    })
  )
