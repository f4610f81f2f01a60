import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { CLEAN, runProgram } from "./support/program.ts"
import { serveTelegram, textsOf } from "./support/telegram.ts"

it("a broadcast and a timer on SQLite go on after kill -9", async () => {
  const { emulator, settings, ann, until } = await serveTelegram()
  const folder = await mkdtemp(join(tmpdir(), "telefect-test-"))
  onTestFinished(() => rm(folder, { recursive: true }))
  const start = () =>
    runProgram("test/bots/announcer.ts", {
      BOT_SETTINGS: JSON.stringify([settings]),
      STORE_PATH: join(folder, "bot.db")
    })
  const readers = Array.from({ length: 40 }, () => emulator.user({ first_name: "Reader" }))
  for (const reader of readers) reader.send("/start")
  const reached = () => readers.filter((reader) => reader.messages().length > 0).length
  const said = (text: string) => textsOf(ann.messages()).filter((each) => each === text).length

  const first = start()
  ann.send(`/announce ${readers.map(({ id }) => id).join(" ")}`)
  await first.causes(until(() => reached() >= 10))
  ann.send("/remind tea")
  // With both commands confirmed and answered, the next process has only the store to go by.
  await first.causes(until(() => said("Noted") === 1 && emulator.pendingUpdates().length === 0))
  first.signal("SIGKILL")
  expect(await first.ended).toEqual({ code: null, signal: "SIGKILL" })
  expect(reached()).toBeLessThan(readers.length)
  expect(said("Remember tea")).toBe(0)

  const second = start()
  await second.causes(until(() => reached() === readers.length && said("Remember tea") > 0))
  second.signal("SIGTERM")
  expect(await second.ended).toEqual(CLEAN)
  expect(said("Remember tea")).toBe(1)
  expect(textsOf(readers[0]!.messages()), "it did not begin again").toEqual(["News"])
  expect(textsOf(readers.at(-1)!.messages())).toEqual(["News"])
  expect(Math.max(...readers.map((reader) => reader.messages().length))).toBeLessThanOrEqual(2)
})
