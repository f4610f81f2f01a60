import { describe, expect, it } from "vitest"
import { CLEAN, runBot } from "./support/program.ts"
import { secretOf, serveTelegram, textsOf } from "./support/telegram.ts"

describe("a failed handler", () => {
  it("ends the process non-zero, with advice and without the token", async () => {
    const { emulator, settings, ann } = await serveTelegram()
    ann.send("hello")
    const bot = runBot("failing", settings)

    expect(await bot.ended).toEqual({ code: 1, signal: null })
    expect(bot.output).toContain("Cannot read /file/bot<token>/cat.jpg")
    expect(bot.output).toContain('set poll: { on_error: "continue" }')
    expect(bot.output).not.toContain(secretOf(settings.bot_token))
    expect(emulator.pendingUpdates(), "a restart must not trip on it again").toEqual([])
  })

  it("leaves the exit code to a caller who handles done", async () => {
    const { settings, ann } = await serveTelegram()
    ann.send("hello")
    const bot = runBot("failing-handled", settings)

    expect(await bot.ended).toEqual(CLEAN)
    expect(bot.output).toContain("caller saw HandlerFailed")
  })
})

it("a wrong token ends the process non-zero, and is named but not shown", async () => {
  const { emulator, settings } = await serveTelegram()
  const bot_token = `${emulator.bot.me.id}:${"wrong".repeat(7)}`
  const bot = runBot("uneven-echo", { ...settings, bot_token })

  expect(await bot.ended).toEqual({ code: 1, signal: null })
  expect(bot.output).toMatch(/BotError: .*bot_token.*@BotFather/)
  expect(bot.output).not.toContain(secretOf(bot_token))
})

describe("a process exits by itself", () => {
  it("once its bot is stopped", async () => {
    const { emulator, settings, ann, until } = await serveTelegram()
    ann.send("hello")
    const bot = runBot("stopped-from-outside", settings)
    await bot.causes(until(() => ann.messages().length > 0))

    bot.endInput()

    expect(await bot.ended).toEqual(CLEAN)
    expect(emulator.pendingUpdates()).toEqual([])
  })

  it("when it has only used the client", async () => {
    const { emulator, settings } = await serveTelegram()
    const script = runBot("client-only", settings)

    expect(await script.ended).toEqual(CLEAN)
    expect(script.output).toBe(`I am @${emulator.bot.me.username}\n`)
  })
})

it("a handler that awaits stop() and exits is not replayed, and what came after it is not lost", async () => {
  const { settings, ann, until } = await serveTelegram()
  for (const text of ["before", "/quit", "after"]) ann.send(text)
  expect(await runBot("quitting", settings).ended).toEqual(CLEAN)

  ann.send("again")
  const restarted = runBot("quitting", settings)
  await restarted.causes(until(() => textsOf(ann.messages()).includes("again")))

  expect(textsOf(ann.messages())).toEqual(["before", "after", "again"])
})
