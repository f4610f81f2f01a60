import { execFile } from "node:child_process"
import { promisify } from "node:util"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { createBot, launchBot, runTgChatBot, session } from "telefect"
import { memoryStore, testBot } from "telefect/testing"
import { expect, it } from "vitest"

const Visits = session("visits", { initial: () => ({ count: 0 }) })
const count = async (_, ctx) => ctx.reply(`Visit ${++(await ctx.session(Visits)).count}`)
const counter = () => createBot().use({ on_message: count })
const disk = { keeps: "everything", open: () => expect.unreachable("the program's store was opened") }

const visit = async (user) => (await user.send("hi"), (await user.nextMessage()).text)

it.each([
  ["exports a chain", async () => ({ default: counter() })],
  ["calls run with no token", async () => void (await counter().run({ bot_token: undefined }))],
  ["awaits done", async () => (await runTgChatBot({ bot_token: "", on_message: count })).done],
  ["starts from a main() that nobody awaits", async () => void import("node:os").then(() => counter().run({}))]
])("runs a program that %s", async (_, program) => {
  const chat = await testBot(program)
  expect(await visit(chat.user())).toBe("Visit 1")
  await chat.stop()
})

it("keeps state through a crash and a deploy, and never opens the program's store", async () => {
  const program = () => counter().run({ store: disk })
  const chat = await testBot(program)
  const ann = chat.user()
  await visit(ann)
  await chat.idle()
  await chat.restart({ crash: true })
  expect(await visit(ann)).toBe("Visit 2")
  await chat.restart({ bot: program })
  await chat.restart()
  expect(await visit(ann)).toBe("Visit 3")
})

it("uses the test's store if it gives one", async () => {
  const store = memoryStore()
  const first = await testBot(() => counter().run({ store: disk }), { store })
  await visit(first.user())
  await first.stop()
  const second = await testBot(counter(), { store, telegram: { seed: 1 } })
  expect(await visit(second.user())).toBe("Visit 2")
})

it("gives the program an instance that lasts through a restart, and ends at stop", async () => {
  let running
  const ended = []
  const chat = await testBot(async () => {
    running = await counter().run({})
    ended.push(await running.done)
  })
  await chat.restart()
  expect([running.health().status, ended]).toEqual(["running", []])
  await chat.stop()
  expect(ended).toHaveLength(1)
})

it("gives handlers the services around launchBot", async () => {
  const Name = Context.Service("Name")
  const on_message = (_, ctx) => Name.useSync((name) => ctx.reply(name))
  const main = Effect.flatMap(launchBot({ on_message }), (bot) => Fiber.join(bot.fiber()))
  const chat = await testBot(() => Effect.runPromise(Effect.provideService(main, Name, "Tea")))
  await chat.restart()
  expect(await visit(chat.user())).toBe("Tea")
})

it("keeps programs that load at once apart", async () => {
  const saying = (text) => () => runTgChatBot({ on_message: (_, ctx) => ctx.reply(text) })
  const chats = await Promise.all([testBot(saying("a")), testBot(counter()), testBot(saying("b"))])
  expect(await Promise.all(chats.map((chat) => visit(chat.user())))).toEqual(["a", "Visit 1", "b"])
})

it("says what is wrong with a program", async () => {
  await expect(testBot(async () => ({}), { telegram: { outside_wait: 1 } })).rejects.toThrow("neither exports a bot")
  await expect(testBot(() => Promise.reject(new Error("Typo")))).rejects.toThrow("Typo")
  await expect(testBot(() => counter().run({ concurrency: 0 }))).rejects.toThrow("concurrency")
  let second
  await testBot(async () => {
    await counter().run({})
    second = await counter()
      .run({})
      .catch((error) => error)
  })
  expect(second.message).toContain("second bot")
})

it("runs a real module with a top-level await in two tests, each with an empty store", async () => {
  const source = (name) => JSON.stringify(new URL(`../../../src/${name}.ts`, import.meta.url).href)
  const program = `
    import { runTgChatBot, session } from ${source("index")}
    const Visits = session("visits", { initial: () => ({ count: 0 }) })
    const on_message = async (_, ctx) => ctx.reply("Visit " + ++(await ctx.session(Visits)).count)
    const running = await runTgChatBot({ on_message, store: { keeps: "everything", open: () => process.exit(1) } })
    await running.done`
  const script = `
    import { testBot } from ${source("testing")}
    for (const _ of [1, 2]) {
      const chat = await testBot(() => import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(program)}`)}))
      const ann = chat.user()
      await ann.send("hi")
      console.log((await ann.nextMessage()).text)
      await chat.stop()
    }`
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script], { env: {} })
  expect(stdout).toBe("Visit 1\nVisit 1\n")
})
