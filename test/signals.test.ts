import { describe, expect, it } from "vitest"
import { CLEAN, runBot } from "./support/program.ts"
import { serveTelegram, textsOf } from "./support/telegram.ts"

describe.each(["SIGINT", "SIGTERM"] as const)("%s", (signal) => {
  it.each([
    { program: "held", where: "in a plain bot" },
    { program: "held-with-server", where: "though a server is still listening" }
  ])("lets the running handler finish, confirms its update and exits 0, $where", async ({ program }) => {
    const { emulator, settings, ann } = await serveTelegram()
    ann.send("hello")
    const bot = runBot(program, settings)
    await bot.printed("handler began")

    bot.signal(signal)
    await bot.printed(`Stopping on ${signal}.`)
    expect(emulator.pendingUpdates()).toHaveLength(1)
    bot.endInput()

    expect(await bot.ended).toEqual(CLEAN)
    expect(textsOf(ann.messages())).toEqual(["hello"])
    expect(emulator.pendingUpdates()).toEqual([])
  })

  it("drains both bots of a process", async () => {
    const { emulator, settings, ann } = await serveTelegram()
    const bots = [emulator.bot, emulator.addBot()] as const
    for (const bot of bots) ann.send(`hello ${bot.me.id}`, { bot })
    const program = runBot("held", settings, { ...settings, bot_token: bots[1].token })
    await program.printed("handler began", 2)

    program.signal(signal)
    await program.printed(`Stopping on ${signal}.`, 2)
    program.endInput()

    expect(await program.ended).toEqual(CLEAN)
    for (const bot of bots) {
      expect(textsOf(ann.messages({ bot }))).toEqual([`hello ${bot.me.id}`])
      expect(emulator.pendingUpdates({ bot })).toEqual([])
    }
  })

  it("gives up on a stuck handler at shutdown_timeout, and leaves its update for the next start", async () => {
    const { emulator, settings, ann } = await serveTelegram()
    ann.send("hello")
    const bot = runBot("held", { ...settings, shutdown_timeout: 200 })
    await bot.printed("handler began")

    bot.signal(signal)

    expect(await bot.ended).toEqual(CLEAN)
    expect(bot.output).toContain("after 0.2 s, the shutdown_timeout")
    expect(bot.output).toContain("handler aborted")
    expect(ann.messages()).toEqual([])
    expect(emulator.pendingUpdates()).toHaveLength(1)
  })

  it("is left to Node with handle_signals: false", async () => {
    const { emulator, settings, ann } = await serveTelegram()
    ann.send("hello")
    const bot = runBot("held", { ...settings, handle_signals: false })
    await bot.printed("handler began")

    bot.signal(signal)

    expect(await bot.ended).toEqual({ code: null, signal })
    expect(emulator.pendingUpdates()).toHaveLength(1)
  })
})
