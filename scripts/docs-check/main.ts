// Type-checks every TypeScript snippet in the README and the docs, and follows every link between them.
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { brokenLinks } from "./links.ts"
import { snippetErrors } from "./snippets.ts"

const root = join(import.meta.dirname, "../..")
const paths = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md") && !name.includes("node_modules"))
  .map((name) => join("docs", name))
const pages = new Map(["README.md", ...paths].map((path) => [path, readFileSync(join(root, path), "utf8")]))

const problems = [...brokenLinks(root, pages), ...snippetErrors(root, pages)]
console.log(problems.length === 0 ? `The snippets and links of ${pages.size} pages are sound.` : problems.join("\n"))
process.exitCode = problems.length === 0 ? 0 : 1
