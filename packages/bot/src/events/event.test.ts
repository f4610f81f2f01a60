import * as Duration from "effect/Duration"
import * as Schema from "effect/Schema"
import { createBot, event, session } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"

const Ping = event("ping")
const texts = (user) => user.unread().map(({ text }) => text)

/** Each message of a user's runs the next of the acts that `act` is given. */
const setUp = async (settings?, onPing = ({ data, ctx }) => ctx.reply(`${data}`)) => {
  const watched = watchedStore({ is_async: true })
  const acts = []
  const errors = []
  const bot = createBot()
    .onMessage([{ handle: ({ update, ctx }) => acts[Number(update.text)]?.(ctx) }])
    .onEvent(Ping, onPing)
  const error_hook = ({ error }) => void errors.push(error.message)
  const chat = await testBot(bot, {
    store: watched.store,
    poll: { on_error: "continue" },
    apology: false,
    error_hook,
    telegram: { privacy_mode: false },
    ...settings
  })
  const ann = chat.user()
  const act = (handle, place?) => ann.send(`${acts.push(handle) - 1}`, place)
  return { chat, ann, act, errors, left: () => [...watched.rows.keys()].filter((key) => key.includes(":")) }
}

describe("a timer", () => {
  it("fires on time though the bot crashed meanwhile, in its topic, and leaves nothing behind", async () => {
    const { chat, ann, act, left } = await setUp()
    const group = chat.group({ title: "Club", forum: true, members: [ann] })
    const message_thread_id = group.topic("Tea")
    await act(() => Ping.schedule("tea", { after: "60 seconds", key: "k" }), { chat: group, message_thread_id })
    const start = chat.now
    await chat.advance("30 seconds")
    await chat.restart({ crash: true })
    expect(await ann.nextMessage()).toMatchObject({ text: "tea", message_thread_id })
    expect(chat.now - start).toBe(60_000)
    await chat.idle()
    expect(left()).toEqual([])
  })

  it("that fell due while the bot was down fires at its start, and those of one moment keep their order", async () => {
    const { chat, ann, act } = await setUp()
    await act(({ now }) => [
      Ping.schedule("last", { at: new Date(now + 2000) }),
      ...["a", "b", "c"].map((text) => Ping.schedule(text, { at: now + 1000 }))
    ])
    await chat.restart({ after: "1 day" })
    await chat.idle()
    expect(texts(ann)).toEqual(["a", "b", "c", "last"])
  })

  it("works without a store, until the process ends", async () => {
    const { chat, ann, act } = await setUp({ store: undefined })
    await act((ctx) => [
      Ping.schedule("now"),
      ctx.reply("first"),
      Ping.schedule("soon", { after: 1000 }),
      Ping.schedule("lost", { after: "1 hour" })
    ])
    await chat.advance("1 minute")
    await chat.restart()
    await chat.advance("1 day")
    expect(texts(ann)).toEqual(["first", "now", "soon"])
  })

  it("is replaced and cancelled by its key, in each chat apart", async () => {
    const { chat, ann, act, left } = await setUp()
    const bob = chat.user()
    await act(() => [
      Ping.schedule("old", { after: "1 hour", key: 1 }),
      Ping.schedule("bob", { after: "1 hour", key: 1, to: bob.id })
    ])
    await act(() => [
      Ping.schedule("new", { after: "2 hours", key: 1 }),
      Ping.schedule("gone", { after: "365 days", key: 2 })
    ])
    await act(() => Ping.cancel({ key: 2 }))
    await chat.advance("3 hours")
    expect([texts(ann), texts(bob), left()]).toEqual([["new"], ["bob"], []])
  })

  it("that has fired, but waits behind the turn that cancels it, is not handled", async () => {
    const { chat, ann, act } = await setUp()
    await act(() => Ping.schedule("too late", { after: "10 seconds", key: "k" }))
    await act(async () => (await chat.sleep("1 minute"), Ping.cancel({ key: "k" })))
    await chat.idle()
    expect(texts(ann)).toEqual([])
  })

  it("is not set by a handler that fails", async () => {
    const { chat, ann, act } = await setUp()
    await act(async (ctx) => (await ctx.send(Ping.schedule("no")), Promise.reject(new Error("no"))))
    await chat.advance("1 minute")
    expect(texts(ann)).toEqual([])
  })

  it("follows a group that has become a supergroup", async () => {
    const { chat, ann, act } = await setUp()
    const group = chat.group({ title: "Club", type: "group", members: [ann] })
    await act(() => ["a", "b"].map((key) => Ping.schedule(key, { after: "1 hour", key })), { chat: group })
    const upgraded = group.upgrade()
    await act(() => Ping.cancel({ key: "b" }), { chat: upgraded })
    await chat.advance("2 hours")
    expect([upgraded.messages().map(({ text }) => text), chat.calls.filter(({ error }) => error)]).toEqual([["a"], []])
  })
})

describe("a cron timer", () => {
  const nine = { cron: "0 9 * * *", time_zone: "Europe/Berlin" }
  const telegram = { now: Date.UTC(2026, 2, 27, 12) }
  const clock = ({ ctx }) => ctx.reply(new Date(ctx.now).toISOString().slice(5, 16))

  it("keeps local time as the clocks change, until it is cancelled", async () => {
    const { chat, ann, act, left } = await setUp({ telegram }, clock)
    await act(() => Ping.schedule(undefined, nine))
    await chat.advance("3 days")
    await act(() => Ping.cancel())
    await chat.advance("3 days")
    expect([texts(ann), left()]).toEqual([["03-28T08:00", "03-29T07:00", "03-30T07:00"], []])
  })

  it("fires once for the times it missed, even if it is set anew at each start, and outlives a failed handler", async () => {
    let count = 0
    const { chat, ann, errors } = await setUp({ telegram }, (input) =>
      ++count === 2 ? Promise.reject(new Error("no")) : clock(input)
    )
    await chat.bot.schedule(Ping, undefined, { ...nine, to: ann.id })
    await chat.restart({ after: "10 days" })
    await chat.bot.schedule(Ping, undefined, { ...nine, to: ann.id })
    await chat.advance("2 days")
    expect([texts(ann), errors]).toEqual([["04-06T12:00", "04-08T07:00"], ["no"]])
  })
})

it.each([
  [{ cron: "9 o'clock" }, "Write five fields"],
  [{ cron: "0 9 * * *", time_zone: "Mars/Olympus" }, "Mars/Olympus"],
  [{ at: 1_780_000_000 }, "Telegram's dates are seconds"],
  [{ after: 1, at: new Date() }, "only one of after, at and cron"],
  [{ delay: 1 }, "delay is not a known key"],
  [{ to: "@ann" }, "to.chat_id must be a number"]
])("a timer with %j fails its handler with the cause", async (options, message) => {
  const { act, errors } = await setUp()
  await act(() => Ping.schedule("x", options))
  expect(errors).toEqual([expect.stringContaining(message)])
})

describe("an event from outside", () => {
  it("takes its turn between the chat's messages, with its typed data and its user's session", async () => {
    const Paid = event("paid", { schema: Schema.Struct({ at: Schema.Date }) })
    const Steps = session("steps", { initial: () => [], scope: "user" })
    const bot = createBot()
      .onMessage([
        {
          handle: async ({ update, ctx }) => void ((await ctx.session(Steps)).push(update.text), await chat.sleep(1000))
        }
      ])
      .onEvent(Paid, async ({ data, ctx }) => void (await ctx.session(Steps)).push(data.at.getTime()))
    const chat = await testBot(bot, { store: watchedStore().store })
    const ann = chat.user()
    await ann.send("before")
    await chat.bot.emit(Paid, { at: new Date(7) }, { to: ann.id })
    await ann.send("after")
    await chat.restart({ crash: true })
    await chat.idle()
    expect(await chat.bot.session(Steps).get({ user_id: ann.id })).toEqual(["before", 7, "after"])
    await expect(chat.bot.emit(Paid, { at: "now" }, { to: ann.id })).rejects.toThrow('The event "paid" cannot be saved')
  })

  it("happens once for one idempotency key, at once or after a restart, for a week", async () => {
    const { chat, ann, left } = await setUp()
    const emit = () => chat.bot.emit(Ping, "paid", { to: ann.id, idempotency_key: "order/1" })
    const outcomes = await Promise.all([emit(), emit()])
    await chat.idle()
    await chat.restart({ crash: true, after: "6 days" })
    outcomes.push(await emit())
    await chat.advance("2 days")
    expect([outcomes, texts(ann), left()]).toEqual([[true, false, false], ["paid"], []])
  })

  it("with no rule is pointed out", async () => {
    const { chat, ann } = await setUp()
    await chat.bot.emit(event("other"), undefined, { to: ann.id })
    await chat.idle()
    expect(chat.logs.at(-1).message).toContain('No rule took the event "other"')
  })
})

it("inChat runs a handler in its place in the lane, and gives its failure to the caller alone", async () => {
  const { chat, ann, act, errors, left } = await setUp()
  await act(async (ctx) => (await chat.sleep(1000), ctx.reply("first")))
  const done = chat.bot.inChat(ann.id, ({ ctx }) => [ctx.reply("second"), ctx.reply("third")])
  await chat.idle()
  await done
  await expect(chat.bot.inChat(ann.id, () => Promise.reject(new Error("mine")))).rejects.toThrow("mine")
  await act(() => chat.bot.inChat(ann.id, () => {}))
  await chat.idle()
  expect([texts(ann), errors, left()]).toEqual([
    ["first", "second", "third"],
    [expect.stringContaining("would wait for it for ever")],
    []
  ])
})

it("deleteAfter removes what was sent and what was received, after a crash too, and minds no message that is gone", async () => {
  const { chat, ann, act, errors, left } = await setUp()
  const asked = await act(async (ctx) => {
    await ctx.send(ctx.deleteAfter("1 minute", ctx.reply("sent at once")))
    return [ctx.deleteAfter("10 seconds", ctx.reply("brief")), ctx.reply("lasting"), ctx.deleteAfter("1 minute")]
  })
  await chat.advance("11 seconds")
  expect(ann.history().map(({ text }) => text)).toEqual(["0", "sent at once", "lasting"])
  await ann.delete(asked)
  await chat.restart({ crash: true })
  await chat.advance("1 minute")
  expect([ann.history().map(({ text }) => text), errors, left()]).toEqual([["lasting"], [], []])
})

it("refuses a misspelt or missing option from outside a turn, and does nothing", async () => {
  const { chat, ann, left } = await setUp()
  const { bot } = chat
  const to = ann.id
  const visits = bot.session(session("visits", { initial: () => ({ count: 0 }), scope: "topic" }))
  for (const [call, message] of [
    [() => bot.emit(Ping, 1, { to, idempotencyKey: "a" }), "Did you mean emit.idempotency_key?"],
    [() => bot.emit(Ping, 1, { to, after: "1 hour" }), "emit.after is not a known key"],
    [() => bot.emit(Ping, 1), "emit.to must be the chat"],
    [() => bot.schedule(Ping, 1, { after: 5 }), "schedule.to must be the chat"],
    [() => bot.cancel(Ping, { to, kye: "k" }), "cancel.kye is not a known key"],
    [async () => Ping.cancel({ kye: "k" }), 'event("ping").cancel.kye is not a known key'],
    [() => visits.get({ chat_id: to, thread_id: 3 }), "address.thread_id is not a known key"],
    [() => visits.update({ chat_id: to, thread_id: 3 }, (value) => value.count++), "address.thread_id"],
    [() => visits.reset(to), "A session's address must be an object"]
  ]) {
    await expect(call()).rejects.toThrow(message)
  }
  await chat.idle()
  expect([texts(ann), left()]).toEqual([[], []])
})

it.each([0, "0 seconds", Duration.zero])("a timer after %s fires at once", async (after) => {
  const { ann, act, errors } = await setUp()
  await act(() => Ping.schedule("now", { after }))
  expect([(await ann.nextMessage()).text, errors]).toEqual(["now", []])
})

it.each(["0 bananas", "-1 seconds", "", NaN, null])("refuses a timer after %j", (after) => {
  expect(() => Ping.schedule("never", { after })).toThrow('event("ping").after must be a positive duration')
})
