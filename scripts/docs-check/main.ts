// Checks the README and the docs: snippets, links, copies of files, the list of pages, and the two references.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { unlistedPages } from "./contents.ts"
import { driftedCopies } from "./copies.ts"
import { brokenLinks } from "./links.ts"
import { readDocs } from "./markdown.ts"
import { referenceSnippets } from "./references.ts"
import { snippetErrors, snippetsOf } from "./snippets.ts"

const root = join(import.meta.dirname, "../..")
const pages = new Map([["README.md", readFileSync(join(root, "README.md"), "utf8")], ...readDocs(root)])
const snippets = snippetsOf(pages)

const problems = [
  ...brokenLinks(root, pages),
  ...unlistedPages(pages),
  ...driftedCopies(root, pages),
  ...snippetErrors(root, [...snippets, ...referenceSnippets(pages)])
]
console.log(problems.join("\n") || `The ${snippets.length} snippets and the links of ${pages.size} pages are sound.`)
process.exitCode = problems.length === 0 ? 0 : 1
