import * as Effect from "effect/Effect"
import { allowList, createBot } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const reply_markup = { inline_keyboard: [[{ text: "Stop", callback_data: "stop" }]] }
const texts = (user) => user.unread().map(({ text }) => text)

const worker = (work = Effect.sleep("1 minute")) =>
  createBot()
    .onMessage(({ text, command, urgent, when, and }) => [
      command("/work", async ({ ctx }) => {
        await ctx.send(ctx.reply("working", { reply_markup }))
        return Effect.as(work, ctx.reply("worked"))
      }),
      text(({ update, ctx }) => ctx.reply(update.text)),
      urgent(
        when(
          and(async () => true, command("/status")),
          ({ ctx }) => ctx.reply("status")
        )
      )
    ])
    .onCallbackQuery(({ data, urgent }) => [
      urgent(data("stop", ({ ctx }) => ctx.toast(`interrupted: ${ctx.interrupt()}`)))
    ])

it("an urgent rule goes past a busy chat and a full bot, once, while other updates keep their order", async () => {
  const chat = await testBot(worker(), { concurrency: 1 })
  const ann = chat.user()
  for (const text of ["/work", "one", "/status", "two"]) await ann.send(text)
  expect(texts(ann)).toEqual(["working", "status"])
  await chat.idle()
  expect([texts(ann), chat.telegram.pendingUpdates(), chat.turns.length]).toEqual([["worked", "one", "two"], [], 4])
})

it("an urgent rule outranks the rules above it when nothing is busy", async () => {
  const ann = (await testBot(worker())).user()
  await ann.send("/status")
  expect(texts(ann)).toEqual(["status"])
})

it("a tap on Stop interrupts that chat's handler, which is no failure, and no other chat's", async () => {
  let released = 0
  const chat = await testBot(worker(Effect.onInterrupt(Effect.sleep("1 minute"), () => Effect.sync(() => released++))))
  const [ann, bob] = [chat.user(), chat.user()]
  await bob.send("/work")
  await ann.send("/work")
  await ann.send("queued")
  expect((await ann.tap("Stop")).answer.text).toBe("interrupted: true")
  expect([texts(ann), released]).toEqual([["working", "queued"], 1])
  expect((await ann.tap("Stop")).answer.text).toBe("interrupted: false")
  await chat.idle()
  expect([texts(ann), texts(bob), chat.logs.slice(1), chat.bot.health().status]).toEqual([
    [],
    ["working", "worked"],
    [],
    "running"
  ])
})

it("an async handler that was interrupted sees its signal abort, and can send no more", async () => {
  let late
  const bot = createBot().onMessage(({ command, urgent }) => [
    urgent(command("/stop", ({ ctx }) => void ctx.interrupt())),
    command("/work", async ({ ctx }) => {
      await chat.sleep("1 minute")
      late = [ctx.signal.aborted, await ctx.send(ctx.reply("late")).catch(({ message }) => message)]
    })
  ])
  const chat = await testBot(bot)
  const ann = chat.user()
  await ann.send("/work")
  await ann.send("/stop")
  await chat.advance("2 minutes")
  expect([late, texts(ann)]).toEqual([[true, "An urgent rule has interrupted this handler"], []])
})

it("the bot's middleware guards urgent rules too", async () => {
  const chat = await testBot(worker().use(allowList({ users: [1] })), { telegram: { privacy_mode: false } })
  const [ann, bob] = [chat.user({ id: 1 }), chat.user()]
  const group = chat.group({ title: "Club", members: [ann, bob] })
  await ann.send("/work", { chat: group })
  await bob.tap("Stop")
  await chat.idle()
  expect(texts(ann)).toEqual(["working", "worked"])
})
