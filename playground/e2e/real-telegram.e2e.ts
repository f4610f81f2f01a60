import { once } from "node:events"
import { createServer, request as forward } from "node:http"
import type { AddressInfo } from "node:net"
import type { Page } from "playwright-core"
import { startTelegram } from "telefect/testing"
import { expect, it, onTestFinished } from "vitest"
import { packLink } from "../src/programs/link.ts"
import { openPlayground } from "./harness.ts"
import { counter } from "./programs.ts"

/** The emulator over HTTP, behind a front that notes each request's method. */
const serveTelegram = async () => {
  const telegram = await startTelegram({ timeout: 30_000 })
  const methods = new Set<string | undefined>()
  const front = createServer((request, response) => {
    const { method, headers } = request
    methods.add(method)
    const onward = forward(telegram.base_url + request.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers))
    )
    request.pipe(onward).on("error", () => response.destroy())
    response.on("close", () => onward.destroy())
  })
  await once(front.listen(0, "127.0.0.1"), "listening")
  onTestFinished(async () => {
    front.close().closeAllConnections()
    await telegram.stop()
  })
  return { telegram, methods, address: `http://127.0.0.1:${(front.address() as AddressInfo).port}` }
}

const fillIn = async (page: Page, token: string, address: string) => {
  await page.getByRole("button", { name: "Real Telegram" }).click()
  await page.getByLabel("Bot token").fill(token)
  await page.getByLabel("Server address").fill(address)
}
const connect = (page: Page) => page.getByRole("button", { name: "Connect", exact: true }).click()
const stored = (page: Page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.href]))

it("the same bot polls a server with no preflight, and never sees the token", async () => {
  const { telegram, methods, address } = await serveTelegram()
  const rules = `command("/env", ({ ctx }) => ctx.reply(process.env.BOT_TOKEN, { reply_markup: { inline_keyboard: [[{ text: "Ü&=", callback_data: "x" }]] } })),
    command("/file", ({ ctx }) => ctx.replyWithDocument({ file_content: new Blob(["hi"]), file_name: "a.txt" })),`
  const { page, inspector, sees, send } = await openPlayground({ code: counter("real", { rules }), editor: false })
  await fillIn(page, telegram.bot_token, address)
  await connect(page)
  await sees(/is live/)

  const zoe = telegram.user({ first_name: "Zoe" })
  await zoe.send("hello")
  expect((await zoe.nextMessage()).text).toBe("real 1")
  await zoe.send("/file")
  expect((await zoe.nextMessage()).document?.file_name).toBe("a.txt")
  await zoe.send("/env")
  const { text, reply_markup } = await zoe.nextMessage()
  expect([text, reply_markup?.inline_keyboard[0]?.[0]?.text]).toEqual([
    expect.stringMatching(/^\d+:playground$/),
    "Ü&="
  ])
  await inspector.getByText("Zoe: hello").first().waitFor()
  expect([...methods]).toEqual(["POST"])

  await inspector.getByRole("tab", { name: /Log/ }).click()
  expect((await page.content()) + (await stored(page))).not.toContain(telegram.bot_token.split(":")[1])
  await page.getByRole("button", { name: "Back to the emulator" }).click()
  await send("a")
  await sees("real 1")
})

it("a wrong token is named as such, and a right one is kept only on request", async () => {
  const { telegram, address } = await serveTelegram()
  const { page, sees } = await openPlayground({ editor: false })
  await fillIn(page, `${telegram.bot_token}x`, address)
  await connect(page)
  await page.getByText("Telegram refused the token.").waitFor()

  await page.getByLabel("Bot token").fill(telegram.bot_token)
  await page.getByLabel("Remember the token").check()
  await connect(page)
  await sees(/is live/)
  await page.reload()
  await page.getByRole("button", { name: "Real Telegram" }).click()
  expect(await page.getByLabel("Bot token").inputValue()).toBe(telegram.bot_token)
  await page.getByLabel("Remember the token").uncheck()
  expect(await stored(page)).not.toContain(telegram.bot_token)
})

it("a link ends the connection, and its code gets the bot only after a warning", async () => {
  const { telegram, address } = await serveTelegram()
  const { page, chat, sees } = await openPlayground({ editor: false })
  await fillIn(page, telegram.bot_token, address)
  await connect(page)
  await sees(/is live/)

  await page.goto(page.url() + (await packLink(counter("theirs"))))
  await page.getByRole("button", { name: "Run this code" }).click()
  await fillIn(page, telegram.bot_token, address)
  await connect(page)
  expect(await page.locator("dialog input:invalid").count()).toBe(1)
  expect(await chat.getByText(/is live/).count()).toBe(0)
  await page.getByLabel("This code came from a link").check()
  await connect(page)
  await sees(/is live/)
  const zoe = telegram.user()
  await zoe.send("hello")
  expect((await zoe.nextMessage()).text).toBe("theirs 1")
})
