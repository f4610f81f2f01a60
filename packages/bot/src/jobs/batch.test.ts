import { testTelegram } from "telefect/testing"
import * as Effect from "effect/Effect"
import { expect, it } from "vitest"

const setUp = () => {
  const chat = testTelegram()
  const batches = []
  const note = (updates) => batches.push(updates.map(({ message }) => message.text).join(""))
  return { chat, telegram: chat.telegram, ann: chat.telegram.user({ first_name: "Ann" }), batches, note }
}

it("gives raw updates, one batch at a time and never an empty one, and confirms them on true", async () => {
  const { chat, telegram, ann, batches, note } = setUp()
  for (const text of "abcdefghijkl") ann.send(text)
  await chat.start({ mode: "batch", on_batch: (updates) => note(updates) && Effect.delay(Effect.succeed(true), 2000) })
  await chat.advance(1999)
  expect([batches, telegram.pendingUpdates().length]).toEqual([["abcdefghij"], 12])
  await chat.advance("1 minute")
  expect([batches, telegram.pendingUpdates()]).toEqual([["abcdefghij", "kl"], []])
})

it("stops cleanly on false, and leaves that batch unconfirmed", async () => {
  const { chat, telegram, ann } = setUp()
  const running = await chat.start({ mode: "batch", on_batch: async ([{ message }]) => message.text === "a" })
  ann.send("a")
  await chat.advance(10)
  ann.send("b")
  await chat.advance("5 seconds")
  await running.done
  expect(telegram.pendingUpdates().map(({ message }) => message.text)).toEqual(["b"])
})

it("fails, confirming nothing, if the handler forgets its verdict", async () => {
  const { chat, telegram, ann } = setUp()
  ann.send("a")
  const running = await chat.start({ mode: "batch", on_batch: () => {} })
  await expect(running.done).rejects.toThrow(
    "must return true to confirm the updates or false to stop the bot, but it returned undefined"
  )
  expect(telegram.pendingUpdates()).toHaveLength(1)
})

it('offers a failed batch again with "continue", at a slowing pace', async () => {
  const { chat, telegram, ann, batches, note } = setUp()
  const until = chat.now + 60_000
  ann.send("a")
  const on_batch = (updates) => note(updates) && (chat.now >= until || Effect.fail("the database is down"))
  await chat.start({ mode: "batch", on_batch, poll: { on_error: "continue" } })
  await chat.advance("2 minutes")
  expect([new Set(batches), telegram.pendingUpdates()]).toEqual([new Set(["a"]), []])
  expect(batches.length).toBeLessThan(15)
})

it("loses, repeats and reorders nothing when a reload switches modes", async () => {
  const { chat, ann, batches, note } = setUp()
  const single = {
    type: "single",
    on_message: (_, ctx) =>
      Effect.delay(
        Effect.sync(() => void note([ctx.raw])),
        1000
      )
  }
  const batch = {
    type: "batch",
    on_batch: (updates) =>
      Effect.delay(
        Effect.sync(() => note(updates) > 0),
        1000
      )
  }
  const running = await chat.start({ on_message: single.on_message })
  for (const [pair, next] of [
    ["ab", batch],
    ["cd", single],
    ["ef", batch],
    ["gh", single]
  ]) {
    for (const text of pair) ann.send(text)
    await chat.advance(pair === "cd" ? 2000 : 600)
    running.reload(next)
  }
  await chat.advance("1 minute")
  expect(batches.join("")).toBe("abcdefgh")
  expect(batches).toContain("cd")
})
