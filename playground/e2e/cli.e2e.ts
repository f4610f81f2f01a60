import { execFileSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { beforeAll, expect, inject, onTestFinished, test } from "vitest"
import { folderWith, running } from "../../packages/cli/test/running.ts"

const ROOT = fileURLToPath(new URL("../..", import.meta.url))

beforeAll(() => {
  execFileSync("node_modules/.bin/tsdown", ["--filter", "page"], { cwd: ROOT })
}, 120_000)

/** Opens the local page for one test, which fails if it throws, breaks its policy or asks another server. */
const visit = async (url: string) => {
  const browser = await chromium.connect(inject("browser_endpoint"))
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  const faults: Array<string> = []
  page.on(
    "request",
    (request) =>
      void (/^(blob|data):/.test(request.url()) || request.url().startsWith(url) || faults.push(request.url()))
  )
  page.on("pageerror", (error) => faults.push(error.message))
  page.on("console", (line) => void (line.text().includes("Content Security Policy") && faults.push(line.text())))
  onTestFinished(async () => {
    await browser.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  const chat = page.getByRole("region", { name: "Chat pane" })
  const inspector = page.getByRole("region", { name: "Inspector pane" })
  return {
    page,
    inspector,
    press: (name: string) => inspector.getByRole("button", { name }).click(),
    sees: (text: string) => chat.getByText(text).last().waitFor(),
    send: async (text: string) => {
      await chat.locator("textarea").fill(text)
      await chat.getByRole("button", { name: "Send", exact: true }).click()
    }
  }
}

const BOT = `import { createBot, session } from "telefect"
import { translations } from "telefect/layout"
const Count = session("count", { initial: () => ({ n: 0 }) })
const texts = translations({ default_locale: "en", folder: "locales" })
export default createBot().use(texts).onMessage(({ text }) => [
  text(async ({ ctx }) => ctx.reply(texts.plain(ctx, "word") + " " + ++(await ctx.session(Count)).n))
])`

test("dev's page follows edits, shows a broken save, and crashes, restarts and resets the bot", async () => {
  const { root, save } = folderWith({ "bot.ts": BOT, "locales/en.yml": "word: Hello" })
  const dev = running(["dev", "bot.ts", "--port", "0"], root)
  const { page, inspector, press, send, sees } = await visit(await dev.shows("Chat with the bot at "))
  await send("hi")
  await sees("Hello 1")
  await inspector.getByText("Ann: hi").first().waitFor()

  save("locales/en.yml", "word: Howdy")
  await dev.shows("Loaded bot.ts")
  await send("hi")
  await sees("Howdy 2")

  save("bot.ts", `${BOT}\nconst = 1`)
  const problem = page.getByRole("alert", { name: "Problem" })
  await problem.getByText("bot.ts:8: SyntaxError").waitFor()
  await press("Crash")
  await send("while it is down")
  await press("Restart")
  await sees("Howdy 3")
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT })
  save("bot.ts", BOT)
  await problem.waitFor({ state: "detached" })

  await press("Outage")
  await press("Reset")
  await page.getByText("Howdy 3").last().waitFor({ state: "detached" })
  await send("again")
  await sees("Howdy 1")

  dev.child.kill("SIGINT")
  expect(await dev.exited).toBe(0)
  await problem.getByText("has stopped").waitFor()
})

test("the emulator's page chats with any program that calls its Bot API", async () => {
  const emulator = running(["emulator", "--port", "0", "--page-port", "0"], ROOT)
  const api = `${await emulator.shows("BOT_API_URL=")}/bot${await emulator.shows("BOT_TOKEN=")}`
  const { inspector, send, sees } = await visit(await emulator.shows("Chat with the bot at "))
  await send("ping")
  const { result } = await (await fetch(`${api}/getUpdates?timeout=30`)).json()
  const { chat, text } = result[0].message
  await fetch(`${api}/sendMessage?chat_id=${chat.id}&text=${text}-pong`)
  await sees("ping-pong")
  expect(chat.type).toBe("private")
  await inspector.getByText("send_message").first().waitFor()
})
