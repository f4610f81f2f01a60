import { type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core"
import { expect, inject, onTestFinished } from "vitest"

/** How to open the playground. */
export interface VisitOptions extends BrowserContextOptions {
  /** Opens this as the visitor's own draft. */
  readonly code?: string
  /** What follows the page's address, such as `?example=shop` or a link's fragment. */
  readonly path?: string
  /** `false` keeps the editor from loading, which leaves a plain text area and is much quicker. */
  readonly editor?: boolean
}

/** The playground, open in a browser profile of its own. */
export interface Visit {
  readonly page: Page
  readonly chat: Locator
  readonly inspector: Locator
  /** The bar that shows what is wrong with the code. */
  readonly problem: Locator
  /** Waits until the latest code has started or been refused, and the bot is in this state. */
  settled(bot?: "running" | "stopped" | "crashed"): Promise<void>
  /** Types a message in the chat, and sends it. */
  send(text: string): Promise<void>
  /** Waits for a text in the chat. */
  sees(text: string | RegExp): Promise<void>
  /** Replaces the code, and waits until the page has begun to try it. */
  edit(code: string): Promise<void>
}

const isLocal = (url: string) => /^(blob:|data:|about:|http:\/\/127\.0\.0\.1[:/])/.test(url)

/** Opens the playground for one test, which fails if the page throws or asks for anything beyond loopback. */
export const openPlayground = async (options: VisitOptions = {}): Promise<Visit> => {
  const { code, path = "", editor = true, ...context_options } = options
  const url = inject("playground_url")
  const draft = { "telefect:draft:0": { title: "Mine", code, trust: "own" }, "telefect:open": "draft:0" }
  const localStorage = Object.entries(code === undefined ? {} : draft).map(([name, value]) => ({
    name,
    value: JSON.stringify(value)
  }))

  const browser = await chromium.connect(inject("browser_endpoint"))
  const context = await browser.newContext({
    viewport: { width: 1360, height: 860 },
    storageState: { cookies: [], origins: [{ origin: new URL(url).origin, localStorage }] },
    permissions: ["clipboard-read", "clipboard-write"],
    ...context_options
  })
  context.setDefaultTimeout(30_000)
  const faults: Array<string> = []
  context.on("request", (request) => void (isLocal(request.url()) || faults.push(`A request for ${request.url()}`)))
  context.on("weberror", (error) => faults.push(error.error().stack ?? error.error().message))
  onTestFinished(async () => {
    await browser.close()
    expect(faults).toEqual([])
  })
  if (!editor) await context.route("**/assets/editor-*.js", (route) => route.abort())

  const page = await context.newPage()
  await page.goto(url + path)
  const chat = page.getByRole("region", { name: "Chat pane" })
  return {
    page,
    chat,
    inspector: page.getByRole("region", { name: "Inspector pane" }),
    problem: page.getByRole("alert", { name: "Problem" }),
    settled: (bot = "running") => page.locator(`.page[data-phase=settled][data-bot=${bot}]`).waitFor(),
    send: async (text) => {
      await chat.locator("textarea").fill(text)
      await chat.getByRole("button", { name: "Send", exact: true }).click()
    },
    sees: (text) => chat.getByText(text).last().waitFor(),
    edit: async (next) => {
      await page
        .locator(editor ? ".monaco-editor .view-lines" : ".page-editor > textarea")
        .first()
        .click()
      const tried = await page.evaluateHandle(() => ({
        promise: new Promise<void>((resolve) =>
          // Each try has a frame of its own.
          new MutationObserver((changes) => {
            if (changes.some(({ addedNodes }) => addedNodes[0] instanceof HTMLIFrameElement)) resolve()
          }).observe(document.body, { childList: true })
        )
      }))
      await page.keyboard.press("ControlOrMeta+a")
      // Pasted, since the editor would close the brackets of typed text.
      await page.evaluate((text) => navigator.clipboard.writeText(text), next)
      await page.keyboard.press("ControlOrMeta+v")
      await tried.evaluate(({ promise }) => promise)
    }
  }
}
