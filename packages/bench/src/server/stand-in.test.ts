import { describe, expect, it, onTestFinished } from "vitest"
import { BOT_TOKEN } from "./api-server.ts"
import { FIRST_UPDATE_ID, UpdateQueue } from "./queue.ts"
import { StandIn } from "./stand-in.ts"

describe("the stand-in", () => {
  const start = async () => {
    const server = new StandIn()
    const base_url = await server.listen()
    onTestFinished(() => server.close())
    const answered = server.play([1, 2].map((chat_id) => ({ chat_id, text: "hi", reply: `hi ${chat_id}` })))
    const send = (chat_id: number, text: string, reply_markup?: object) =>
      fetch(`${base_url}/bot${BOT_TOKEN}/sendMessage`, {
        method: "POST",
        body: JSON.stringify({ chat_id, text, reply_markup })
      })
    return { server, answered, send }
  }

  it("is satisfied only when every message has had its reply", async () => {
    const { answered, send } = await start()
    let isSatisfied = false
    void answered.then(() => (isSatisfied = true))
    await send(2, "hi 2")
    expect(isSatisfied).toBe(false)
    await send(1, "hi 1")
    expect(isSatisfied).toBe(true)
  })

  it.each([
    { what: "a wrong reply", chat_id: 2, text: "bye", says: '"bye" is wrong' },
    { what: "a repeated reply", chat_id: 1, text: "hi 1", says: "came twice" },
    { what: "a reply in the wrong chat", chat_id: 1, text: "hi 2", says: "for chat 2 went to 1" },
    { what: "a wrong keyboard", chat_id: 2, text: "hi 2", keyboard: { inline_keyboard: [] }, says: "wrong keyboard" }
  ])("reports $what", async ({ chat_id, text, keyboard, says }) => {
    const { server, send } = await start()
    await send(1, "hi 1")
    await expect(send(chat_id, text, keyboard)).rejects.toThrow("fetch failed")
    expect(String(await server.mistake)).toContain(says)
  })
})

it("the queue keeps to Telegram's rules for offset and limit", () => {
  const queue = new UpdateQueue()
  for (let index = 0; index < 150; index++) queue.push({ index })
  const poll = (offset: number, limit: number, now: number) =>
    queue.read(queue.accept({ offset, limit }, now)).map((json) => (JSON.parse(json) as { index: number }).index)

  expect(poll(0, 1000, 0)).toHaveLength(100)
  expect(poll(FIRST_UPDATE_ID + 5, 2, 0)).toEqual([5, 6])
  expect(poll(FIRST_UPDATE_ID + 5, 2, 499), "the same offset too soon").toEqual([5])
  expect(poll(FIRST_UPDATE_ID + 5, 2, 999)).toEqual([5, 6])
  expect(poll(0, 2, 999), "what was confirmed is gone").toEqual([5, 6])
})
