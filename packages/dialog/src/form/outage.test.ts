import { ask, createBot, form } from "telefect"
import { memoryStore, testBot } from "telefect/testing"
import { expect, it } from "vitest"

it.each([
  ["an outage that outlasts handler_timeout", { kind: "refuse", times: Infinity }],
  ["a long 429", { kind: "flood", retry_after: 500 }],
  ["a lost answer", { kind: "drop", when: "after" }]
])("an answer is kept although the next question meets %s", async (_, fault) => {
  const questions = { name: ask.text("Name?"), city: ask.text("City?", { optional: true }) }
  const signup = form("signup", questions, ({ answers, ctx }) => ctx.reply(`${answers.name} from ${answers.city}`))
  const bot = createBot()
    .use(signup)
    .onMessage(({ command }) => [command("/start", ({ ctx }) => ctx.enter(signup))])
  const chat = await testBot(bot, { store: memoryStore(), handler_timeout: "30 seconds" })
  const ann = chat.user()
  await ann.send("/start")
  const mend = chat.telegram.fault({ ...fault, method: "sendMessage" })
  await ann.send("Ann")
  await chat.advance("5 minutes")
  mend()
  await chat.idle()
  await ann.send("Oslo")
  expect(ann.messages().map(({ text }) => text)).toEqual(["Name?", "City?", "Ann from Oslo"])
})
