import type { BotSettings } from "telefect"
import { describe, expect, it } from "vitest"
import { seededRandom } from "../packages/emulator/src/world/random.ts"
import { CLEAN, runBot } from "./support/program.ts"
import { serveTelegram, textsOf } from "./support/telegram.ts"

const KILLS = 5
const UPDATES = 400
const CHATS = 25

/** Sends the updates in waves, kills the bot part of the way through each, and lets a last process finish. */
const crashRun = async (options: Pick<BotSettings, "delivery">) => {
  const { emulator, settings, ann, until } = await serveTelegram()
  const random = seededRandom(2)
  const chats = Array.from({ length: CHATS }, () => ({
    user: emulator.user({ first_name: "User" }),
    sent: [] as Array<string>
  }))
  const sent: Array<string> = []
  const replies: Array<string | undefined> = []
  emulator.subscribe((event) => {
    if (event.type === "message_sent" && event.message.chat.id !== ann.id) replies.push(event.message.text)
  })

  for (let kill = 0; kill < KILLS; kill++) {
    const wave = Array.from({ length: UPDATES / KILLS }, () => {
      const chat = chats[random(0, CHATS - 1)]!
      const text = `#${sent.length} ${random(0, 30)}`
      chat.user.send(text)
      chat.sent.push(text)
      sent.push(text)
      return text
    })
    const answers = random(10, 50)
    const bot = runBot("uneven-echo", { ...settings, ...options })
    await bot.causes(until(() => wave.filter((text) => replies.includes(text)).length >= answers))
    bot.signal("SIGKILL")
    expect((await bot.ended).signal).toBe("SIGKILL")
  }

  // A bot that answers the newest update has received all that it ever will, and stopping drains those.
  ann.send("last 0")
  const bot = runBot("uneven-echo", { ...settings, ...options })
  await bot.causes(until(() => ann.messages().length > 0))
  bot.signal("SIGTERM")
  expect(await bot.ended).toEqual(CLEAN)
  expect(emulator.pendingUpdates()).toEqual([])

  const answered = new Set(replies)
  return {
    sent,
    first_replies: [...answered],
    lost: sent.filter((text) => !answered.has(text)),
    repeated: replies.length - answered.size,
    chats: chats.map((chat) => ({ sent: chat.sent, first_replies: [...new Set(textsOf(chat.user.messages()))] }))
  }
}

describe(`kill -9, ${KILLS} times within ${UPDATES} updates`, () => {
  it("loses no update, and keeps each chat in order", async () => {
    const run = await crashRun({})
    expect(run.lost).toEqual([])
    for (const chat of run.chats) expect(chat.first_replies).toEqual(chat.sent)
    // Otherwise the run was too easy to prove anything.
    expect(run.first_replies, "handlers finished out of order").not.toEqual(run.sent)
    expect(run.repeated, "kills fell between a reply and its confirmation").toBeGreaterThan(0)
  })

  it("with at-most-once delivery repeats no update, but does lose some", async () => {
    const run = await crashRun({ delivery: "at-most-once" })
    expect(run.repeated).toBe(0)
    expect(run.lost).not.toEqual([])
    for (const chat of run.chats) {
      expect(chat.first_replies).toEqual(chat.sent.filter((text) => !run.lost.includes(text)))
    }
  })
})
