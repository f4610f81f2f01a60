import { execFile } from "node:child_process"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { describe, expect, it, onTestFinished } from "vitest"
import { packLink } from "../src/programs/link.ts"
import { openPlayground } from "./harness.ts"
import { counter } from "./programs.ts"

describe("drafts", () => {
  it("outlast a reload, another example and a link", async () => {
    const { page, edit, send, sees } = await openPlayground({ editor: false })
    const [picker, code] = [page.getByLabel("Examples and drafts"), page.getByRole("textbox", { name: "Code" })]
    await edit(counter("mine"))
    await page.reload()
    await expect.poll(() => code.inputValue()).toBe(counter("mine"))

    await picker.selectOption("example:hello")
    await expect.poll(() => code.inputValue()).toContain("/roll")
    await edit(counter("second"))
    await page.goto(page.url() + (await packLink(counter("theirs"))))
    await expect.poll(() => code.inputValue()).toBe(counter("theirs"))

    await picker.selectOption({ label: "Hello (draft 1)" })
    await send("a")
    await sees("mine 1")
    await page.getByRole("button", { name: "Delete draft" }).click()
    await page.getByRole("button", { name: "Delete", exact: true }).click()
    await expect
      .poll(() => picker.locator("[label='Your drafts'] option").allTextContents())
      .toEqual(["Hello (draft 2)"])
  })
})

describe("a link", () => {
  it("carries the code without its token, which runs only when its reader says so", async () => {
    const secret = "123456789:AAbbCCddEEffGGhhIIjjKKllMMnnOOppQQ"
    const author = await openPlayground({ code: counter("shared", { top: `// ${secret}` }), editor: false })
    await author.page.getByRole("button", { name: "Share" }).click()
    const link = new URL(await author.page.getByRole("textbox", { name: "Link" }).inputValue())

    const { page, send, sees, settled } = await openPlayground({ path: link.hash, editor: false })
    const code = page.getByRole("textbox", { name: "Code" })
    await expect.poll(() => code.inputValue()).toBe(counter("shared", { top: "// <token>" }))
    // Neither an edit, a reload, a restart nor an export is leave to run it.
    await code.fill(counter("edited"))
    await page.reload()
    await page.getByRole("button", { name: "Restart" }).click()
    await page.getByRole("button", { name: "Export" }).click()
    await page.getByText("Making the test runs the code.").waitFor()
    await settled("stopped")
    expect(page.frames()).toHaveLength(1)

    await page.keyboard.press("Escape")
    await page.getByRole("button", { name: "Run this code" }).click()
    await send("a")
    await sees("edited 1")
  })

  it("runs with no origin, and so without the page's storage", async () => {
    const code = `import { createBot } from "telefect"
      const outcome = async (use) => { try { await use(); return "open" } catch { return "shut" } }
      const doors = await Promise.all([() => localStorage.length, () => indexedDB.open("x"), () => caches.keys(), () => parent.document].map(outcome))
      export default createBot().onMessage(({ text }) => [text(({ ctx }) => ctx.reply(origin + ": " + doors))])`
    const { page, chat, send } = await openPlayground({ path: await packLink(code), editor: false })
    await page.getByRole("button", { name: "Run this code" }).click()
    await send("a")
    await expect.poll(() => chat.textContent()).toContain("null: shut,shut,shut,shut")
  })

  it("that is cut short says so, and the usual bot runs", async () => {
    const { page, settled } = await openPlayground({ path: (await packLink(counter("x"))).slice(0, -9), editor: false })
    await settled()
    expect(await page.getByRole("alert").allTextContents()).toContainEqual(expect.stringContaining("cut short"))
  })
})

it("messages that the sandbox makes up do not hurt the page", async () => {
  const top = `const post = MessagePort.prototype.postMessage
    MessagePort.prototype.postMessage = function (message) {
      if (message?.type === "running") for (const junk of [null, { type: "report", json: "{" }, { type: "request", id: -1, request: { type: "commit" } },
        { type: "report", json: '{"type":"turn","turn":{"id":"x","summary":"forged"}}' }, { type: "problem", message: {} }]) post.call(this, junk)
      post.call(this, message)
    }`
  const { inspector, problem, send, sees } = await openPlayground({ code: counter("one", { top }), editor: false })
  await send("a")
  await sees("one 1")
  expect(await inspector.textContent()).not.toMatch(/forged|could not be drawn/)
  expect(await problem.count()).toBe(0)
})

it("the exported test passes in Node, beside the exported bot", async () => {
  const { page, chat, send, sees } = await openPlayground({ editor: false })
  await send("/menu")
  await chat.getByRole("button", { name: "Tea" }).click()
  await sees("Tea is on its way.")
  await page.getByRole("button", { name: "Export" }).click()

  const folder = await mkdtemp(join(tmpdir(), "telefect-export-"))
  onTestFinished(() => rm(folder, { recursive: true }))
  for (const name of ["bot.ts", "bot.test.ts"]) {
    const download = page.waitForEvent("download")
    await page.getByRole("region", { name, exact: true }).getByRole("link", { name: "Download" }).click()
    expect((await download).suggestedFilename()).toBe(name)
    await (await download).saveAs(join(folder, name))
  }
  expect(await page.getByRole("region", { name: "bot.test.ts" }).textContent()).toContain("Tea is on its way.")
  const hooks = new URL("from-source.ts", import.meta.url).href
  const args = ["--import", hooks, "--test", "--test-reporter=tap"]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder })
  expect(stdout).toMatch(/# pass 1\n# fail 0/)
})

it("the splitters move by keyboard, and they and the theme are remembered", async () => {
  const { page, chat } = await openPlayground({ editor: false, colorScheme: "light" })
  const width = async () => (await chat.boundingBox())!.width
  const before = await width()
  await page.getByRole("separator", { name: "Width of the editor" }).press("ArrowLeft")
  await page.getByRole("button", { name: "Dark theme" }).click()
  await page.reload()
  expect(await width()).toBeGreaterThan(before)
  expect(await page.locator("html").getAttribute("data-theme")).toBe("dark")
})

it("a phone shows one pane at a time, and nothing overflows", async () => {
  const { page, chat, inspector } = await openPlayground({ editor: false, viewport: { width: 375, height: 700 } })
  const panes = { Code: page.getByRole("region", { name: "Code pane" }), Inspect: inspector, Chat: chat }
  for (const name of Object.keys(panes)) {
    await page.getByRole("navigation", { name: "Panes" }).getByRole("button", { name }).click()
    for (const [other, pane] of Object.entries(panes)) await expect.poll(() => pane.isVisible()).toBe(other === name)
  }
  expect(await page.locator(".page").evaluate((element) => element.scrollWidth)).toBe(375)
})
