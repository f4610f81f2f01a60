import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { beforeAll, expect, it } from "vitest"
import { anchorsOf, readDocs } from "../../scripts/docs-check/markdown.ts"
import { buildSite } from "../../site/build.ts"
import { serveSite } from "../../site/serve.ts"
import { openPlayground } from "./harness.ts"

const root = join(import.meta.dirname, "../..")
// Under a path, so that a link which forgets the base is found.
const BASE = "/telefect/"
const AWKWARD = "Neither {{ this }} nor <that> is markup {.here}"

const docs = readDocs(root)
const pages = new Map([
  ...docs,
  ["docs/shop.md", `${docs.get("docs/shop.md")}\n## 2 \`a.b\` & c\n\n${AWKWARD}\n\n\`${AWKWARD}\`\n`]
])
let folder: string
let url: string

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "telefect-site-"))
  await buildSite(folder, BASE, pages)
  const server = await serveSite(folder, BASE)
  url = server.url
  return () => {
    server.close()
    rmSync(folder, { recursive: true })
  }
}, 300_000)

const open = async (path: string) => {
  const visit = await openPlayground({ editor: false })
  await visit.page.goto(url + path, { waitUntil: "networkidle" })
  return visit
}

it("finds a page by search", async () => {
  const { page } = await open("")

  await page.getByRole("button", { name: "Search" }).click()
  await page.getByRole("searchbox").fill("dead letters")
  await page.getByRole("link", { name: /Guarantees.*Dead letters/ }).click()

  await expect.poll(() => page.url()).toBe(`${url}docs/guarantees.html#dead-letters`)
})

it("leads to a playground that answers, and back", async () => {
  const { page, settled, send, sees } = await open("")

  await page.getByRole("link", { name: "Try it in the browser" }).click()
  await settled()
  await send("ping")
  await sees("You said: ping")
  expect(page.url()).toContain(`${url}playground/`)

  await page.getByRole("link", { name: "Docs" }).click()
  await expect.poll(() => page.url()).toBe(url)
})

it("keeps braces and tags as text, and shows a file that a page links to", async () => {
  const { page } = await open("docs/shop.html")
  expect(await page.getByText(AWKWARD, { exact: true }).count()).toBe(2)

  await page.getByRole("link", { name: "more examples" }).click()
  await page.getByRole("link", { name: "hello.ts" }).click()

  const hello = readFileSync(join(root, "examples/hello.ts"), "utf8").trimEnd()
  await expect.poll(() => page.locator("main pre").textContent()).toBe(hello)
})

it("gives every heading the anchor that GitHub does", () => {
  for (const [path, text] of pages) {
    const html = readFileSync(join(folder, path.replace("README", "index").replace(/md$/, "html")), "utf8")
    const anchors = Array.from(html.matchAll(/<h\d id="(.*?)"/g), ([, id]) => id)
    expect({ path, anchors }).toEqual({ path, anchors: anchorsOf(text) })
  }
  expect(anchorsOf(pages.get("docs/shop.md")!)).toContain("2-ab--c")
})

it("lists every page in llms.txt, with its Markdown beside it", async () => {
  const read = async (path: string) => (await fetch(url + path)).text()
  const listed = Array.from((await read("llms.txt")).matchAll(/\]\((.+?)\)/g), ([, path]) => path!)

  expect([...listed, "docs/README.md"].toSorted()).toEqual([...pages.keys()].toSorted())
  for (const path of listed) expect(await read(path)).toBe(pages.get(path))
})

it("refuses to build with a page that is missing from the navigation", async () => {
  const stray = new Map([...pages, ["docs/stray.md", "# Stray\n"]])
  await expect(buildSite(folder, BASE, stray)).rejects.toThrow("docs/stray.md is missing from the navigation")
})
