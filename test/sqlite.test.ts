import { execFileSync, spawnSync } from "node:child_process"
import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { EmulatedUser } from "@telefect/emulator"
import { describe, expect, it, onTestFinished } from "vitest"
import { CLEAN, type Program, runProgram } from "./support/program.ts"
import { serveTelegram, textsOf } from "./support/telegram.ts"

const setUp = async () => {
  const telegram = await serveTelegram()
  const folder = await mkdtemp(join(tmpdir(), "telefect-test-"))
  onTestFinished(() => rm(folder, { recursive: true }))
  const env = { BOT_SETTINGS: JSON.stringify([telegram.settings]), STORE_PATH: join(folder, "bot.db") }
  return {
    ...telegram,
    start: () => runProgram("test/bots/durable.ts", env),
    echoes: (bot: Program, user: EmulatedUser, text: string) =>
      bot.causes(telegram.until(() => textsOf(user.messages()).includes(text))),
    confirms: (bot: Program) => bot.causes(telegram.until(() => telegram.emulator.pendingUpdates().length === 0))
  }
}

describe("a handler that ends the process", () => {
  it("is set aside after three tries, and the updates that were running beside it survive", async () => {
    const { emulator, ann, start, echoes, until } = await setUp()
    // Ann has the middle chat id, so that a bystander comes both before and after her at each restart.
    const [bob, rebooter, cy] = [ann, emulator.user({ first_name: "Ann" }), emulator.user({ first_name: "Cy" })]
    for (const user of [bob, cy]) for (const text of ["slow 1", "slow 2"]) user.send(text)
    rebooter.send("/reboot")
    rebooter.send("still there?")

    const outputs: Array<string> = []
    while (outputs.length < 3) {
      const doomed = start()
      expect(await doomed.ended).toEqual({ code: 7, signal: null })
      outputs.push(doomed.output)
    }
    expect(outputs[0]!.match(/Handling slow 1/g), "both bystanders were running").toHaveLength(2)

    const bot = start()
    await echoes(bot, rebooter, "still there?")
    for (const user of [bob, cy]) {
      await echoes(bot, user, "slow 2")
      // A send that was in flight when the process ended comes twice.
      expect([...new Set(textsOf(user.messages()))]).toEqual(["slow 1", "slow 2"])
    }
    rebooter.send("/dead")
    await bot.causes(until(() => rebooter.messages().length === 2))
    expect(textsOf(rebooter.messages())).toEqual(["still there?", "Dead: /reboot crashed"])
    await bot.printed("is set aside as the dead letter")
    bot.signal("SIGTERM")
    expect(await bot.ended).toEqual(CLEAN)
    expect(emulator.pendingUpdates()).toEqual([])
  })
})

describe("a second process on the same store", () => {
  it("is refused while the first lives, and takes over once that is killed", async () => {
    const { ann, start, echoes } = await setUp()
    const first = start()
    ann.send("one")
    await echoes(first, ann, "one")

    const second = start()
    expect(await second.ended).toEqual({ code: 1, signal: null })
    expect(second.output).toContain("Another process is running this bot on this store")
    ann.send("two")
    await echoes(first, ann, "two")
    expect(textsOf(ann.messages())).toEqual(["one", "two"])
    expect(first.output, "the second never polled").not.toMatch(/conflict|409/i)

    first.signal("SIGKILL")
    await first.ended
    ann.send("three")
    await echoes(start(), ann, "three")
  })
})

// util-linux's prlimit changes the limits of a running process. With a file size of 0, every write to a file fails.
describe.skipIf(spawnSync("prlimit", ["--version"]).status !== 0)("a full disk", () => {
  const limitFiles = ({ pid }: Program, size: 0 | "unlimited") =>
    execFileSync("prlimit", ["--pid", `${pid}`, `--fsize=${size}:`])

  const fillDisk = async () => {
    const stage = await setUp()
    const { emulator, ann, start, echoes, confirms } = stage
    const bot = start()
    ann.send("before")
    await echoes(bot, ann, "before")
    await confirms(bot)
    limitFiles(bot, 0)
    ann.send("one")
    ann.send("two")
    await bot.printed("The store failed")
    // A poll that brings them again comes after their first delivery, and could have confirmed them.
    const deliveries = () =>
      emulator.calls.filter(
        ({ method, result }) => method === "getUpdates" && JSON.stringify(result ?? []).includes('"two"')
      )
    await bot.causes(stage.until(() => deliveries().length >= 2))
    expect(emulator.pendingUpdates().map(({ message }) => message?.text)).toEqual(["one", "two"])
    expect(textsOf(ann.messages())).toEqual(["before"])
    return { ...stage, bot }
  }

  it("confirms nothing, and the bot carries on when there is room again", async () => {
    const { bot, ann, echoes, confirms } = await fillDisk()
    limitFiles(bot, "unlimited")
    await echoes(bot, ann, "two")
    await confirms(bot)
    await bot.printed("The store is working again")
    expect(textsOf(ann.messages())).toEqual(["before", "one", "two"])
  })

  it("confirms nothing at a stop either, so that the next process gets the updates", async () => {
    const { bot, emulator, ann, start, echoes } = await fillDisk()
    bot.signal("SIGTERM")
    await bot.ended
    expect(emulator.pendingUpdates()).toHaveLength(2)
    await echoes(start(), ann, "two")
    // The disk may have filled up before the reply to "before" was struck off.
    expect(textsOf(ann.messages()).filter((text) => text !== "before")).toEqual(["one", "two"])
  })
})
