import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import bot from "./commands.ts"

const ask = async (user, text: string, options?) => {
  await user.send(text, options)
  return (await user.nextMessage()).text
}

it("takes an order, tracks it, and explains a wrong one", async () => {
  const chat = await testBot(bot)
  const ann = chat.user()
  const answer = await ask(ann, "/buy Tea no sugar")
  expect(answer).toMatch(/^One tea \(no sugar\) is on its way/)
  expect(await ask(ann, answer.split(" ").at(-1))).toMatch(/^Order \d+ is brewing/)
  expect(await ask(ann, "/order beer")).toBe("<drink> must be one of: tea, coffee.\nUsage: /order <drink> [note]")
  expect([await ask(ann, "/split 10 4"), await ask(ann, "/split 10 0")]).toEqual(["2.50 each.", "Somebody has to pay."])
  expect(await ask(ann, "/oder")).toBe("I don't know /oder. Did you mean /order?")
  expect(chat.logs.filter(({ level }) => level !== "info")).toEqual([])
})

it("tells a friend who invited them", async () => {
  const chat = await testBot(bot)
  const [ann, bob] = [chat.user({ id: 7 }), chat.user()]
  const link = new URL((await ask(ann, "/invite")).split(" ").at(-1))
  await bob.start(link.searchParams.get("start"))
  expect((await bob.nextMessage()).text).toBe("Welcome! User 7 invited you. Try /help")
})

it("shows each user their own menu and help", async () => {
  const chat = await testBot(bot)
  const [ann, jan] = [chat.user(), chat.user({ language_code: "de" })]
  const club = chat.group({ title: "Club", members: [ann, jan] })
  const menu = (user, place?) => user.commands(place).map(({ command }) => command)
  expect(menu(jan)).toEqual(["invite", "bestellen", "split", "help"])
  expect(menu(ann, { chat: club })).toEqual(["order", "split", "close", "help"])
  expect(await ask(jan, "/help")).toContain("/bestellen <drink> [note] — Ein Getränk bestellen")
  expect(await ask(ann, "/close@demo_bot", { chat: club })).toBe("Last orders, please!")
})
