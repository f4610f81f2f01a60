import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { unlistedPages } from "../scripts/docs-check/contents.ts"
import { driftedCopies } from "../scripts/docs-check/copies.ts"
import { brokenLinks } from "../scripts/docs-check/links.ts"
import { readDocs } from "../scripts/docs-check/markdown.ts"
import { referenceSnippets } from "../scripts/docs-check/references.ts"
import { snippetErrors, snippetsOf } from "../scripts/docs-check/snippets.ts"

const root = join(import.meta.dirname, "..")
const page = (...lines: Array<string>) => new Map([["docs/a.md", lines.join("\n")]])
const without = (path: string, text: string) => [path, readDocs(root).get(path)!.replace(text, "")] as const

describe("the check of the docs", () => {
  it("finds dead links and anchors, and passes over code", () => {
    const pages = page(
      "## `ctx.reply` & co",
      "## Twice",
      "## Twice",
      "[a](#ctxreply--co) [b](#twice-1) [c](../examples/) `[d](code.md)` [e](#twice-2) ![f](gone.png) [g](../..)",
      "",
      "[h]: gone.md"
    )
    expect(brokenLinks(root, pages)).toEqual(
      ["#twice-2", "gone.png", "../..", "gone.md"].map((link) => `docs/a.md: the link ${link} leads nowhere`)
    )
  })

  it("finds a page that the index leaves out", () => {
    expect(unlistedPages(new Map([...readDocs(root), ...page("# A")]))).toEqual([expect.stringContaining("docs/a.md")])
  })

  it("finds a copy that has drifted from its file", () => {
    const pages = new Map([without("docs/shop.md", "Sencha")])
    expect(driftedCopies(root, pages)).toEqual([expect.stringContaining("differs from examples/shop.ts")])
  })

  it("gives the line of a snippet's error, and names what a reference lacks", () => {
    const snippets = snippetsOf(
      page("- In a list:", "", "  ```typescript", "  const count: number = bot_token", "  ```")
    )
    const references = new Map([without("docs/settings.md", "`webhook.port`"), without("docs/errors.md", "`Kicked`")])

    const [errors] = snippetErrors(root, [...snippets, ...referenceSnippets(references)])

    expect(errors).toContain("docs/a.md:4: error")
    expect(errors).toMatch(/docs\/settings\.md: .*webhook\.port/)
    expect(errors).toMatch(/docs\/errors\.md: .*Kicked/)
  })
})
