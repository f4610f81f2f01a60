import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { openPlayground } from "./harness.ts"

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="

const example = (name: string) => readFileSync(new URL(`../../examples/${name}.ts`, import.meta.url), "utf8")

const program = (rules: string, taps = "") => `
import { BotResponse, createBot } from "telefect"
export default createBot()
  .onMessage(({ command, text, fallback }) => [${rules}])
  .onCallbackQuery(({ data }) => [${taps}])`

const ECHO = `text(({ update, ctx }) => ctx.reply("Heard " + update.text + " from " + update.from.first_name +
  (update.reply_to_message ? " about " + update.reply_to_message.text : "")))`

const openChat = async (code: string) => {
  const visit = await openPlayground({ code, editor: false })
  await visit.settled()
  const { chat } = visit
  const log = chat.getByRole("log")
  return {
    ...visit,
    log,
    field: chat.getByRole("textbox", { name: "Message" }),
    button: (name: string) => chat.getByRole("button", { name, exact: true }),
    says: (text: string) => log.getByText(text).last().waitFor()
  }
}

it("shows formatted text, keeps a spoiler until it is tapped, and sends a tapped command", async () => {
  const html =
    '<b>bold <i>both</i></b> <tg-spoiler>secret</tg-spoiler> /next <pre><code class="language-ts">1 &lt; 2</code></pre>'
  const { log, button, says } = await openChat(
    program(`command("/start", ({ ctx }) => ctx.reply('${html}', { parse_mode: "HTML" })), ${ECHO}`)
  )
  await button("START").click()
  expect(await log.locator("strong em").textContent()).toBe("both")
  expect(await log.locator("pre").textContent()).toBe("1 < 2")
  expect(await log.ariaSnapshot()).not.toContain("secret")
  await button("Show spoiler").press("Enter")
  await says("secret")
  await button("/next").click()
  await says("Heard /next from Ann")
})

it("answers taps with a toast, an alert, an edit, a reply keyboard and a forced reply", async () => {
  const { page, chat, log, field, send, button, says } = await openChat(
    program(
      `command("/start", ({ ctx }) => ctx.reply("Choose", { reply_markup: { inline_keyboard:
         [["toast", "alert", "keys", "ask", "change"].map((text) => ({ text, callback_data: text }))] } })), ${ECHO}`,
      `data("toast", ({ ctx }) => ctx.toast("Saved")),
       data("alert", ({ ctx }) => ctx.alert("Careful")),
       data("keys", ({ ctx }) => ctx.reply("Drink?", { reply_markup: { keyboard: [[{ text: "Tea" }]] } })),
       data("ask", ({ ctx }) => ctx.reply("Name?", { reply_markup: { force_reply: true, input_field_placeholder: "Name" } })),
       data("change", ({ ctx }) => ctx.editText("Changed"))`
    )
  )
  await send("/start")
  await button("toast").click()
  await chat.getByRole("status").getByText("Saved").waitFor()

  await button("alert").press("Enter")
  await chat.getByRole("alertdialog").getByText("Careful").waitFor()
  await page.keyboard.press("Tab")
  expect(await page.locator(":focus").textContent()).toBe("OK")
  await page.keyboard.press("Escape")
  await expect.poll(() => page.locator(":focus").textContent()).toBe("alert")

  await button("keys").click()
  await button("Tea").click()
  await says("Heard Tea from Ann")

  await button("ask").click()
  await expect.poll(() => field.getAttribute("placeholder")).toBe("Name")
  await send("Annie")
  await says("Heard Annie from Ann about Name?")

  await button("change").click()
  await log.getByRole("article").filter({ hasText: "Changed" }).getByText("edited").waitFor()
  expect(await button("change").count()).toBe(0)
})

it("replies to, edits and deletes messages by keyboard alone", async () => {
  const { page, log, field, send, says } = await openChat(program(ECHO))
  const press = async (...keys: Array<string>) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await send("one")
  await says("Heard one")
  await field.press("ArrowUp")
  await expect.poll(() => field.inputValue()).toBe("one")
  await field.fill("two")
  await press("Enter")
  await says("edited")

  await log.getByRole("article").last().focus()
  await press("ArrowUp", "Tab", "Enter")
  await page.locator("textarea:focus").fill("three")
  await press("Enter")
  await says("Heard three from Ann about two")

  await log.getByRole("article").last().focus()
  await press("Home", "Tab", "Tab", "Tab", "Enter")
  await expect.poll(() => log.getByRole("article").count()).toBe(3)
})

it("completes a command, and sends one from the menu", async () => {
  const { chat, field, button, says } = await openChat(example("commands"))
  await field.fill("/or")
  await chat.getByRole("option", { name: "Order a drink" }).waitFor()
  await field.press("Tab")
  await expect.poll(() => field.inputValue()).toBe("/order ")
  await field.pressSequentially("tea")
  await field.press("Enter")
  await says("One tea is on its way")
  await button("Command menu").click()
  await chat.getByRole("option", { name: "/invite" }).click()
  await chat.getByRole("link", { name: "start=from_" }).click()
  await says("invited you")
})

it("carries files both ways: picked, dropped and pasted", async () => {
  const { page, chat, log, field, button, says, sees } = await openChat(example("files"))
  const picker = chat.locator("input[type=file]")
  const pixel = { name: "dot.png", mimeType: "image/png", buffer: Buffer.from(PIXEL, "base64") }
  await picker.setInputFiles(pixel)
  await button("Send").click()
  const photo = log.getByAltText("Photo")
  await expect.poll(() => photo.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(1)
  const [download] = await Promise.all([page.waitForEvent("download"), button("Download photo.jpg").click()])
  expect(download.suggestedFilename()).toBe("photo.jpg")
  expect(Buffer.concat(await (await download.createReadStream()).toArray())).toEqual(pixel.buffer)

  for (const [way, content] of [
    ["drop", "a\nb\n"],
    ["paste", "a\nb\nc\n"]
  ] as const) {
    await field.evaluate(
      (element, [way, content]) => {
        const data = new DataTransfer()
        data.items.add(new File([content], `${way}.txt`, { type: "text/plain" }))
        const init = { bubbles: true, dataTransfer: data, clipboardData: data }
        element.dispatchEvent(way === "drop" ? new DragEvent(way, init) : new ClipboardEvent(way, init))
      },
      [way, content] as const
    )
    await button("Send").click()
    await says(`: ${content.length / 2}`)
  }

  await picker.setInputFiles([pixel, pixel])
  await button("Send").click()
  await expect.poll(() => log.getByRole("article", { name: "Ann" }).last().getByAltText("Photo").count()).toBe(2)
  await picker.setInputFiles({ name: "none.txt", mimeType: "text/plain", buffer: Buffer.alloc(0) })
  await sees("none.txt is empty")
})

it("pages through inline results, and posts the chosen one", async () => {
  const { chat, field, button, says } = await openChat(example("inline"))
  await button("START").click()
  await button("Try it here").click()
  await chat.getByRole("option", { name: "7 × 10" }).scrollIntoViewIfNeeded()
  await chat.getByRole("option", { name: "7 × 12" }).click()
  await says("via @playground_bot")
  await button("Show the answer").click()
  await says("7 × 12 = 84")
  expect(await field.inputValue()).toBe("")
})

it("gives each user their own chat and unsent text, and all of them the group", async () => {
  const { chat, log, field, send, button, says } = await openChat(program(ECHO))
  const sit = (label: string) => chat.getByLabel("Chat as").selectOption({ label })
  await send("private")
  await says("Heard private from Ann")
  await field.fill("unsent")
  await sit("Bob")
  await button("START").waitFor()
  expect([await log.textContent(), await field.inputValue()]).toEqual(["", ""])

  await button("Group").click()
  await chat.getByText("Tea Club").first().waitFor()
  await send("/hi@playground_bot")
  await says("from Bob")
  await sit("Ann")
  await log.getByRole("article", { name: "Bob" }).getByText("Bob", { exact: true }).waitFor()
  await button("Private chat").click()
  await expect.poll(() => field.inputValue()).toBe("unsent")
})

it("follows new messages unless the user has scrolled up", async () => {
  const { chat, log, field, send, button, says } = await openChat(
    program(
      `fallback(({ ctx }) => ctx.reply("line\\n".repeat(80), { reply_markup: { inline_keyboard: [[{ text: "More", callback_data: "more" }]] } }))`,
      `data("more", ({ ctx }) => ctx.reply("Later"))`
    )
  )
  const scroller = chat.locator(".chat-scroller")
  const gap = () => scroller.evaluate((box) => Math.round(box.scrollHeight - box.scrollTop - box.clientHeight))
  await send("go")
  await says("line")
  await expect.poll(gap).toBe(0)
  await scroller.evaluate((box) => box.scrollTo(0, 0))
  await button("Go to the latest message").waitFor()
  await button("More").dispatchEvent("click")
  await says("Later")
  await button("Go to the latest message").hover()
  expect(await scroller.evaluate((box) => box.scrollTop)).toBe(0)
  await button("Go to the latest message").click()
  await expect.poll(gap).toBe(0)

  await send("x".repeat(4097))
  await chat.getByText("Telegram allows 4096").waitFor()
  expect([(await field.inputValue()).length, await log.getByRole("article").count()]).toEqual([4097, 3])
})

it("lets no text, link target or file become markup or script", async () => {
  const markup = `<img src=x onerror="document.title='hit'"><script>document.title='hit'</script>`
  const targets = ["javascript:document.title='hit'", "data:text/html,hit", "ton://wallet", "http://127.0.0.1/ok"]
  const { page, chat, log, send, button, says } = await openChat(
    program(`text(async ({ update, ctx }) => {
      const { text } = update
      const send = (response) => ctx.send(response).catch(() => {})
      for (const url of ${JSON.stringify(targets)}) {
        await send(ctx.reply("target", { entities: [{ type: "text_link", offset: 0, length: 6, url }] }))
        await send(ctx.reply("button", { reply_markup: { inline_keyboard: [[{ text, url }]] } }))
      }
      const file_content = new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg">' + text + "</svg>")
      await send(ctx.replyWithPhoto({ file_content, file_name: "a.svg" }))
      await send(ctx.replyWithDocument({ file_content, file_name: "a.html" }))
      return [ctx.reply(text), ctx.reply("ftp://example.com/file is all")]
    })`)
  )
  await send(markup)
  await says("is all")
  expect(await log.getByRole("article").nth(-2).textContent()).toContain(markup)
  expect(await chat.locator("script, img, iframe, object, [onerror]").count()).toBe(0)
  const links = await log
    .locator("a")
    .evaluateAll((all: Array<HTMLAnchorElement>) => all.map((a) => `${a.href} ${a.rel}`))
  expect(links).toEqual(Array(2).fill("http://127.0.0.1/ok noopener noreferrer"))

  const [download] = await Promise.all([page.waitForEvent("download"), button("Download a.html").click()])
  expect(download.suggestedFilename()).toBe("a.html")
  expect(page.context().pages()).toHaveLength(1)
  expect(await page.title()).not.toBe("hit")
})
