import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import bot from "./inline.ts"

it("a user scrolls to the second page and posts a question, and a friend reveals the answer", async () => {
  const chat = await testBot(bot)
  const [ann, bob] = [chat.user(), chat.user()]
  const club = chat.group({ title: "Club", members: [ann, bob] })
  const { answer } = await ann.inlineQuery("7", { chat: club })
  expect(answer.results).toHaveLength(10)
  const more = await ann.inlineQuery("7", { chat: club, offset: answer.next_offset })
  expect((await ann.chooseResult(more, 1)).text).toBe("What is 7 × 12?")
  await bob.tap("Show the answer")
  const posted = club.history().at(-1)
  expect([posted.text, posted.entities, posted.reply_markup]).toEqual([
    "7 × 12 = 84",
    [{ type: "bold", offset: 9, length: 2 }],
    undefined
  ])
})

it("any other query points to the bot's chat, which explains", async () => {
  const ann = (await testBot(bot)).user()
  const { answer } = await ann.inlineQuery("seven")
  expect(answer.results).toEqual([])
  await ann.start(answer.button.start_parameter)
  expect((await ann.nextMessage()).text).toBe("Type @Demo_Bot and a number in any chat.")
})
