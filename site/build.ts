import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { build } from "vitepress"
import manifest from "../package.json" with { type: "json" }
import { buildPlayground } from "../playground/build/serve.ts"
import { unlistedPages } from "../scripts/docs-check/contents.ts"
import { brokenLinks } from "../scripts/docs-check/links.ts"
import { type Pages, readDocs } from "../scripts/docs-check/markdown.ts"
import { llmsText } from "./llms.ts"
import { linkedFiles, sourcesOf } from "./sources.ts"

const site = import.meta.dirname
const root = join(site, "..")

const write = (folder: string, files: Iterable<readonly [string, string | Buffer]>): void => {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** Builds the pages, their plain copies and the playground into `out`, to be hosted at the path `base`. */
export const buildSite = async (out: string, base = "/", pages: Pages = readDocs(root)): Promise<void> => {
  if (!/^\/([\w.-]+\/)*$/.test(base)) throw new Error(`The base must be a path such as /telefect/, not ${base}.`)
  const problems = [...unlistedPages(pages), ...brokenLinks(root, pages)]
  if (problems.length > 0) throw new Error(problems.join("\n"))

  // Inside the package, so that the pages resolve its dependencies.
  const staged = mkdtempSync(join(site, ".build-"))
  try {
    write(staged, sourcesOf(root, pages))
    cpSync(join(site, "theme"), join(staged, ".vitepress/theme"), { recursive: true })
    write(staged, [
      [".vitepress/config.ts", `import { siteConfig } from "../../config.ts"\nexport default siteConfig("${base}")\n`]
    ])
    // Laid out as in the repository, so that the links of the plain pages hold.
    const files = linkedFiles(root, pages).filter((path) => statSync(join(root, path)).isFile())
    write(join(staged, "public"), [
      ["llms.txt", llmsText(pages, manifest.description)],
      ["icon.svg", readFileSync(join(root, "playground/src/page/icon.svg"))],
      ...files.map((path) => [path, readFileSync(join(root, path))] as const)
    ])
    await build(staged, { outDir: out })
  } finally {
    rmSync(staged, { recursive: true })
  }
  write(out, pages)
  cpSync(await buildPlayground(), join(out, "playground"), { recursive: true })
}
