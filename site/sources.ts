// The Markdown that the generator is given: the docs, the home page, and a page for each file that they link to.
import { readdirSync, readFileSync, statSync } from "node:fs"
import { extname, join, posix } from "node:path"
import { INDEX } from "../scripts/docs-check/contents.ts"
import { blocksOf, linksOf, mapLinks, type Pages } from "../scripts/docs-check/markdown.ts"

const IMAGE = /\.(png|jpe?g|gif|svg|webp)$/

/** The files and folders, other than pages, that the pages link to, with the files in those folders. */
export const linkedFiles = (root: string, pages: Pages): Array<string> => {
  const targets = [...pages].flatMap(([path, page]) => linksOf(path, page).map(({ target }) => target))
  return [...new Set(targets.filter((path) => !pages.has(path)).flatMap((path) => [path, ...filesIn(root, path)]))]
}

const filesIn = (root: string, path: string): Array<string> =>
  statSync(join(root, path)).isDirectory()
    ? readdirSync(join(root, path), { withFileTypes: true })
        .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
        .map(({ name }) => `${path}/${name}`)
    : []

/** The name of a page's source, or of the one that shows a file. The router takes a dot for a download. */
const sourceOf = (path: string): string => {
  if (path === INDEX) return "docs/index.md"
  return /^docs\/.*\.md$/.test(path) ? path : `source/${path.replaceAll(".", "-")}.md`
}

const fenced = (code: string, language: string): string => {
  const fence = "`".repeat(Math.max(2, ...Array.from(code.matchAll(/`+/g), ([ticks]) => ticks.length)) + 1)
  return `${fence}${language}\n${code.trimEnd()}\n${fence}\n`
}

const showFile = (root: string, path: string): string => {
  const body = statSync(join(root, path)).isDirectory()
    ? filesIn(root, path)
        .map((file) => `- [\`${posix.basename(file)}\`](/${sourceOf(file)})\n`)
        .join("")
    : fenced(readFileSync(join(root, path), "utf8"), extname(path).slice(1))
  return `---\nsearch: false\naside: false\nprev: false\nnext: false\n---\n\n# ${path}\n\n${body}`
}

const showPage = (path: string, page: string): string =>
  mapLinks(path, page, ({ target, anchor }) =>
    IMAGE.test(target) ? `/${target}` : `/${sourceOf(target)}${anchor === undefined ? "" : `#${anchor}`}`
  ).replace(/^<!--.*-->\n/gm, "")

/** Every source by its name. The home page ends with the README's first program. */
export const sourcesOf = (root: string, pages: Pages): Map<string, string> => {
  const read = (path: string) => readFileSync(join(root, path), "utf8")
  const program = blocksOf(read("README.md")).find(({ language }) => language === "ts")!
  return new Map([
    ["index.md", `${read("site/home.md")}\n${fenced(program.code, "ts")}`],
    ...Array.from(pages, ([path, page]) => [sourceOf(path), showPage(path, page)] as const),
    ...linkedFiles(root, pages)
      .filter((path) => !IMAGE.test(path))
      .map((path) => [sourceOf(path), showFile(root, path)] as const)
  ])
}
