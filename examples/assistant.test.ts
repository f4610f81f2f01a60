import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import bot, { assistant, fakeModel } from "./assistant.ts"

const start = async () => {
  const model = fakeModel(() => chat.sleep(200))
  const chat = await testBot(assistant(model), { telegram: { privacy_mode: false } })
  return { chat, ann: chat.user() }
}

it("the answer grows in a draft, and ends as one formatted message", async () => {
  const { chat, ann } = await start()
  await ann.send("How do I plug in a model?")
  await chat.advance(2500)
  expect(ann.draft().text).toMatch(/^I am only a stand-in/)
  const { text, entities } = await ann.nextMessage()
  expect(text).toMatch(/Stream will do\.$/)
  expect(entities.map(({ type }) => type)).toEqual(["bold", "code", "pre", "italic", "italic"])
})

it("/stop keeps the answer so far", async () => {
  const { chat, ann } = await start()
  await ann.send("Hello")
  await chat.advance(1100)
  await ann.send("/stop")
  await chat.idle()
  await ann.send("/stop")
  expect(ann.messages().map(({ text }) => text)).toEqual(["I am only a stand-in for a", "There is nothing to stop."])
})

it("in a group, the Stop button ends the answer and goes away", async () => {
  const { chat, ann } = await start()
  const group = chat.group({ title: "Club", members: [ann] })
  await ann.send("Hello", { chat: group })
  await chat.advance(1100)
  expect((await ann.tap("Stop")).answer.text).toBe("Stopped")
  await chat.idle()
  expect(group.messages().map(({ text, reply_markup }) => [text, reply_markup])).toEqual([
    ["I am only a stand-in for a", undefined]
  ])
})

it("any source of text will do, and it is told of a stop", async () => {
  let aborted
  const chat = await testBot(
    assistant((question, signal) => {
      aborted = signal
      return new ReadableStream({ start: (out) => out.enqueue(`You asked: ${question}`) })
    })
  )
  const ann = chat.user()
  await ann.send("Why?")
  await ann.send("/stop")
  expect([(await ann.nextMessage()).text, aborted.aborted]).toEqual(["You asked: Why?", true])
})

it("the default export is a bot that greets", async () => {
  const ann = (await testBot(bot)).user()
  await ann.send("/start")
  expect((await ann.nextMessage()).text).toContain("/stop")
})
