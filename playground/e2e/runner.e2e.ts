import { readdirSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { openPlayground } from "./harness.ts"
import { counter } from "./programs.ts"

const openCounter = async (extra = {}, editor = false) => {
  const visit = await openPlayground({ code: counter("one", extra), editor })
  await visit.send("a")
  await visit.sees("one 1")
  return visit
}

describe("a first visit", () => {
  it("chats and taps while the editor has not loaded, and shows the code meanwhile", async () => {
    const { page, chat, send, sees } = await openPlayground({ editor: false })
    await send("/menu")
    await chat.getByRole("button", { name: "Coffee" }).click()
    await sees("Coffee is on its way.")
    expect(await page.locator(".monaco-editor").count()).toBe(0)
    expect(await page.getByRole("textbox", { name: "Code" }).inputValue()).toContain("createBot()")
  })

  it("can start every example", async () => {
    const { page, problem, settled } = await openPlayground({ editor: false })
    const files = readdirSync(new URL("../../examples", import.meta.url)).filter((file) => !file.includes(".test."))
    expect(files.length).toBeGreaterThan(5)
    for (const file of files) {
      await page.getByLabel("Examples and drafts").selectOption(`example:${file.split(".")[0]}`)
      await expect.poll(() => page.locator(".page").getAttribute("data-phase")).toBe("settled")
      expect([file, ...(await problem.allTextContents())]).toEqual([file])
      await settled()
    }
  })
})

describe("an edit", () => {
  it("takes over, and keeps the chat and the state", async () => {
    const { chat, edit, settled, send, sees } = await openCounter({}, true)
    await edit(counter("two"))
    await settled()
    await send("b")
    await sees("two 2")
    expect(await chat.getByText("one 1").first().isVisible()).toBe(true)
  })

  it("that is broken shows its line, and leaves the last good bot running", async () => {
    const { edit, problem, settled, send, sees } = await openCounter()
    const broken = [
      ["const = 1", /SyntaxError.*Line 3/],
      ["const Count = 2", /already been declared.*Line 3/],
      ['throw new Error("No luck")', /No luck.*Line 3/],
      ['await Promise.reject(new Error("Later"))', /Later.*Line 3/],
      ['import fs from "node:fs"; fs.rm', /cannot import "node:fs".*Line 3/],
      ['import * as No from "effect/No"; No.x', /cannot import "effect\/No".*Line 3/],
      ["await createBot().run({ concurency: 1 })", /concurency/],
      ["while (true) {}", /endless loop/]
    ] as const
    for (const [index, [top, shown]] of broken.entries()) {
      await edit(counter("two", { top }))
      await expect.poll(() => problem.textContent()).toMatch(shown)
      expect(await problem.textContent()).toContain("The last good version is still running.")
      await send("b")
      await sees(`one ${index + 2}`)
    }
    await edit(counter("two"))
    await settled()
    await problem.waitFor({ state: "detached" })
    await send("c")
    await sees(`two ${broken.length + 2}`)
  })

  it("that loops after starting its bot gives way to the last good one", async () => {
    const { edit, problem, send, sees } = await openCounter()
    await edit(counter("two", { top: "await createBot().run({}); while (true) {}" }))
    await expect.poll(() => problem.textContent()).toMatch(/endless loop.*still running/)
    await send("b")
    await sees("one 2")
  })

  it("with no bot in it says so", async () => {
    const { edit, problem, send, sees } = await openCounter()
    await edit("const nothing = 1")
    await expect.poll(() => problem.textContent()).toContain("This program has no bot.")
    await send("b")
    await sees("one 2")
  })
})

describe("a handler", () => {
  it("that throws shows its line, and the bot goes on", async () => {
    const { problem, send, sees } = await openCounter({ rules: 'command("/fail", () => { throw new Error("Oops") }),' })
    await send("/fail")
    await expect.poll(() => problem.textContent()).toMatch(/Oops.*Line 5/)
    await send("b")
    await sees("one 2")
  })

  it("that throws stops a bot whose program says so", async () => {
    const code = `import { runTgChatBot } from "telefect"
      await runTgChatBot({ bot_token: "", poll: { on_error: "stop" }, on_message: () => { throw new Error("Oops") } })`
    const { problem, send, settled } = await openPlayground({ code, editor: false })
    await settled()
    await send("a")
    await settled("stopped")
    expect(await problem.textContent()).toContain("Oops")
  })

  it("in an endless loop can be stopped, and the mended bot answers that message", async () => {
    const rules = 'command("/spin", () => { for (;;) console.log("again") }),'
    const { page, edit, send, sees, settled } = await openCounter({ rules })
    await send("/spin")
    await page.getByRole("button", { name: "Stop the bot" }).click()
    await settled("crashed")
    await expect.poll(() => page.workers()).toHaveLength(0)
    await edit(counter("two"))
    await sees("two 2")
  })
})

it("a crashed bot answers what it missed once it is restarted, though the latest edit is broken", async () => {
  const { chat, inspector, problem, edit, send, sees, settled } = await openCounter()
  await edit("const = 1")
  await problem.waitFor()
  await inspector.getByRole("button", { name: "Crash", exact: true }).click()
  await settled("crashed")
  await send("b")
  await inspector.getByText(/updates? waiting/).waitFor()
  expect(await chat.getByText("one 2").count()).toBe(0)
  await inspector.getByRole("button", { name: "Restart" }).click()
  await sees("one 2")
})

it("a program runs as it is written, with Effect, a database, a client and a console", async () => {
  const code = `import * as Effect from "effect/Effect"
    import { Schema } from "effect"
    import { launchBot, makeTgBotClient } from "telefect"
    import { sqliteStore } from "telefect/sqlite"
    const me = await makeTgBotClient({ bot_token: "YOUR_TOKEN" }).execute("get_me")
    console.log("I am", { is_bot: me.is_bot })
    if (import.meta.main) Effect.runFork(launchBot({
      bot_token: process.env.BOT_TOKEN,
      store: sqliteStore("bot.db"),
      on_message: [{ handle: ({ ctx }) => Effect.succeed(ctx.reply("same: " + Schema.is(Schema.Literal(me.id))(ctx.me.id))) }]
    }))`
  const { inspector, send, sees } = await openPlayground({ code, editor: false })
  await send("a")
  await sees("same: true")
  await inspector.getByRole("tab", { name: /Log/ }).click()
  await expect.poll(() => inspector.textContent()).toMatch(/I am.*is_bot.*true/)
})

it("a batch bot runs too", async () => {
  const code = `import { makeTgBotClient, runTgChatBot } from "telefect"
    const bot_token = process.env.BOT_TOKEN
    runTgChatBot({ bot_token, mode: "batch", on_batch: async ([{ message }]) => {
      await makeTgBotClient({ bot_token }).execute("send_message", { chat_id: message.chat.id, text: "batched" })
      return true
    } })`
  const { chat, send, sees } = await openPlayground({ code, editor: false })
  await send("a")
  await sees("batched")
  expect(await chat.getByText("batched").count()).toBe(1)
})

it("the controls' clock reaches the bot, and its timer fires", async () => {
  const { chat, inspector, send, sees } = await openPlayground({
    editor: false,
    code: `import { createBot, event } from "telefect"
      const Ring = event("ring")
      export default createBot()
        .onMessage(({ text }) => [text(({ ctx }) => [Ring.schedule({}, { after: "30 minutes" }), ctx.reply("Timer set")])])
        .onEvent(Ring, ({ ctx }) => ctx.reply("Rrring"))`
  })
  await send("a")
  await sees("Timer set")
  expect(await chat.getByText("Rrring").count()).toBe(0)
  await inspector.getByRole("button", { name: /forward .*hour/ }).click()
  await sees("Rrring")
})
