import { BotResponse, createBot, event } from "telefect"
import { describe, expect, it } from "vitest"
import { echo, onNetwork, texts, upTo } from "../../test/network.ts"

const Reminder = event("reminder")
const reminding = createBot()
  .onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  .onEvent(Reminder, ({ ctx }) => ctx.reply("reminder"))

const withReminders = async (count) => {
  const network = await onNetwork(reminding, { telegram: { flood_limits: true, max_calls: Infinity } })
  const users = network.people(count)
  network.telegram.fault({ kind: "latency", duration: 40, method: "sendMessage", times: Infinity })
  for (const { id } of users) await network.chat.bot.schedule(Reminder, undefined, { to: id, after: 1000 })
  await network.chat.advance(1000)
  const tally = () => [200, 429].map((wanted) => network.sends().filter(({ status }) => status === wanted).length)
  return { ...network, users, tally }
}

describe("against a limit of 30 a second", () => {
  it("3,000 reminders go at nearly that rate, with few 429s, and live users go first", async () => {
    const { chat, users, people, tally, logged, watched } = await withReminders(3000)
    const lastQueued = () => {
      const keys = watched.keys("i:").map((key) => key.split(":"))
      const [, lane] = keys.toSorted((a, b) => a[2] - b[2]).at(-1)
      return users.find(({ id }) => `${id}` === lane)
    }
    // Some have a reminder of their own waiting, which their reply must follow.
    for (const newcomer of [...people(5), ...Array.from({ length: 5 })]) {
      const user = newcomer ?? lastQueued()
      user.send("hi")
      await chat.advance(2000)
      expect(texts(user)).toEqual(users.includes(user) ? ["reminder", "hi"] : ["hi"])
    }
    const [sent, refused] = tally()
    expect([sent >= 480, refused < sent / 4]).toEqual([true, true])
    expect(chat.bot.health()).toMatchObject({ healthy: true, sending: "paced" })
    expect(logged("warn")).toContainEqual(expect.stringContaining("slows to the rate"))
    await chat.advance("100 seconds")
    expect(users.every((user) => texts(user).filter((text) => text === "reminder").length === 1)).toBe(true)
    expect(tally()[1] - refused).toBeLessThan(50)
    await chat.advance("1 minute")
    expect(chat.bot.health()).toMatchObject({ sending: "normal", waiting_calls: 0 })
  })

  it("replies that never let up do not starve the reminders", async () => {
    const { chat, users, people } = await withReminders(200)
    await chat.advance(100)
    const reminded = () => users.flatMap(texts).length
    const before = reminded()
    for (const user of people(600)) user.send("hi")
    await chat.advance("15 seconds")
    expect(reminded() - before).toBeGreaterThan(25)
    expect(reminded() - before).toBeLessThan(60)
  })
})

it("nothing is slowed before Telegram asks for it, nor by one chat's own limit", async () => {
  const { chat, telegram, people } = await onNetwork({ on_message: echo })
  const users = people(500)
  for (const { id } of users.slice(0, 2)) telegram.fault({ kind: "flood", retry_after: 3, chat_id: id })
  for (const user of users) user.send("hi")
  await chat.advance(10)
  expect([users.flatMap(texts).length, chat.bot.health().sending]).toEqual([498, "normal"])
})

it("no more calls than max_connections are in flight, and an answer finds one free", async () => {
  const bot = { on_message: echo, on_inline_query: (_, ctx) => ctx.answerInline([]) }
  const { chat, telegram, people, ann, sends } = await onNetwork(bot, { max_connections: 16 })
  telegram.fault({ kind: "latency", duration: 1500, method: "sendMessage", times: Infinity })
  const users = people(40)
  for (const user of users) user.send("hi")
  await chat.advance(100)
  telegram.pushUpdate({
    inline_query: { id: "1", from: { id: ann.id, is_bot: false, first_name: "A" }, query: "", offset: "" }
  })
  await chat.advance(10)
  expect([sends().length, telegram.calls.some(({ method }) => method === "answerInlineQuery")]).toEqual([15, true])
  await chat.idle()
  expect(users.flatMap(texts)).toHaveLength(40)
})

describe("a long 429 holds only its kind of call, and the chat goes on:", () => {
  const moderator = ({ text, chat, message_id }, ctx) => {
    if (text === "title")
      return [BotResponse.call("set_chat_title", { chat_id: chat.id, title: "New" }), ctx.reply("renamed")]
    if (text === "spam") return ctx.delete()
    if (text === "report") return ctx.forward(chat.id)
    if (text === "undo") return ctx.delete({ chat_id: chat.id, message_id: message_id - 1 })
    if (text === "direct") return ctx.send(ctx.reply("direct")).then(() => undefined)
    return text && [ctx.reply(`${text}1`), ctx.reply(`${text}2`)]
  }
  const inGroup = async (fault, settings?) => {
    const network = await onNetwork({ on_message: moderator }, settings)
    const { telegram, ann, chat } = network
    const group = telegram.group({ title: "Club", members: [ann], admins: [telegram.bot] })
    telegram.fault({ kind: "flood", ...fault })
    const say = async (...all) => {
      for (const text of all) ann.send(text, { chat: group })
      await chat.advance(1100)
    }
    const made = () =>
      chat.calls.filter(({ status }) => status === 200).map(({ method, params }) => params.text ?? method)
    return { ...network, say, made }
  }

  it("replies go while a title waits for an hour", async () => {
    const { chat, say, made } = await inGroup({ retry_after: 3600, method: "setChatTitle" })
    await say("title", "a", "b")
    expect(made()).toEqual(["a1", "a2", "b1", "b2"])
    await chat.advance("1 hour")
    expect(made().slice(4)).toEqual(["setChatTitle", "renamed"])
  })

  it.each([{}, { store: undefined }])(
    "spam is deleted while replies wait, and those keep their order: %j",
    async (settings) => {
      const { chat, say, made } = await inGroup({ retry_after: 40, method: "sendMessage" }, settings)
      await say("a", "spam", "b", "spam", "direct", "c")
      expect(made()).toEqual(["deleteMessage", "deleteMessage"])
      await chat.idle()
      expect(made().slice(2)).toEqual(["a1", "a2", "b1", "b2", "direct", "c1", "c2"])
    }
  )

  it("a message is not deleted before its forward has gone", async () => {
    const { chat, say, made } = await inGroup({ retry_after: 40, method: "forwardMessage" })
    await say("report", "undo")
    expect(made()).toEqual([])
    await chat.idle()
    expect(made()).toEqual(["forwardMessage", "deleteMessage"])
  })

  it.each([true, false])("a restart meanwhile loses and repeats nothing (crash: %s)", async (crash) => {
    const { chat, say, made, watched } = await inGroup({ retry_after: 40, method: "sendMessage" })
    await say(...upTo(50), "spam")
    await chat.restart({ crash })
    await chat.idle()
    expect(made()).toEqual([...upTo(50).flatMap((text) => [`${text}1`, `${text}2`]), "deleteMessage"])
    expect(watched.keys("i:")).toEqual([])
  })
})
