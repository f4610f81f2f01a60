import { Button, createBot, screen, screenNotice, session } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { botWith, counter, counterWith, dataOf, keys, rename, STALE, start } from "../../test/screens.ts"

describe("the main message", () => {
  it("is edited in place by taps, text and entering", async () => {
    const { chat, ann, act } = await start()
    expect(await act("/go", "[+1]", "[+1]")).toEqual(["Count 2"])
    expect(await act("ten")).toEqual(["Count 10"])
    expect(await act("/go")).toEqual(["Count 0"])
    expect(ann.unread()).toHaveLength(1)
    expect(chat.logs.join()).not.toMatch(/neither returned/)
  })

  it("is entered from outside a turn, and laid out as a menu's page is", async () => {
    const pad = screen("pad", { state: (title: string) => ({ title }) }, (view) => ({
      text: ({ state }) => state.title,
      buttons: ["a", "b", "c"].map((key) => view.button(key, key, () => {})),
      columns: 2
    }))
    const chat = await testBot(createBot().use(pad))
    const ann = chat.user()
    await ann.send("hi")
    await pad.of(chat.bot).enter(ann.id, "Keys")
    const { text, reply_markup } = await ann.nextMessage()
    expect([text, reply_markup?.inline_keyboard.map((row) => row.length)]).toEqual(["Keys", [2, 1]])
  })

  it("passes on commands, photos and what on_text declines", async () => {
    const { ann, act } = await start()
    expect(await act("/go", "what")).toEqual(["Count 0", "outside: what"])
    await act("[Rename]", "/help")
    await ann.sendPhoto({ file_content: "cat", file_name: "cat.jpg" }, { caption: "Ann" })
    expect((await act()).slice(-3)).toEqual(["Your name?", "outside: /help", "outside: photo"])
  })

  it("is sent anew once the user has deleted it", async () => {
    const { ann, act } = await start()
    await act("/go")
    await ann.delete(ann.messages()[0])
    expect(await act("ten", "[+1]")).toEqual(["Count 11"])
  })

  it("is sent anew if it is too old to edit or delete, and the old one loses its buttons", async () => {
    const { chat, ann, act } = await start()
    await act("/go")
    await chat.advance("3 days")
    const description = "Bad Request: message can't be edited"
    chat.telegram.fault({ kind: "error", method: "editMessageText", error_code: 400, description })
    expect(await act("[+1]", "[+1]")).toEqual(["Count 0", "Count 2"])
    expect(ann.messages()[0].reply_markup).toBeUndefined()
  })

  it("has its head above it for as long as the screen has one, and goes back to the state it left", async () => {
    const { ann, act } = await start()
    expect(await act("/go", "[+1]", "[Rename]")).toEqual(["Profile of nobody", "Your name?"])
    await ann.delete(ann.messages()[0])
    expect(await act("Ann")).toEqual(["Profile of Ann", "Your name?", "Saved Ann"])
    expect(await act("[« Back]")).toEqual(["Count 1", "Saved Ann"])
    expect(keys(ann.messages()[0]).map(({ text }) => text)).toEqual(["+1", "Reset", "Rename"])
  })

  it("closes, and no earlier message takes its place", async () => {
    const { act } = await start()
    expect(await act("/new 5", "/new 6", "[Rename]", "[Close]", "ten")).toEqual(["Count 5", "outside: ten"])
    expect(await act("/go")).toEqual(["Count 5", "outside: ten", "Count 0"])
  })

  it("cuts a text that one message cannot hold", async () => {
    const { act } = await start(botWith(screen("long", () => ({ text: "a".repeat(5000) }))))
    expect(await act("/go", "/go")).toEqual([`${"a".repeat(4095)}…`])
  })

  it("saves a turn from outside although the user has blocked the bot", async () => {
    const Credit = session("credit", { initial: () => ({ stars: 0 }) })
    const { chat, ann, act } = await start()
    await act("/go")
    await ann.block()
    await chat.bot.inChat(ann.id, async ({ ctx }) => {
      ;(await ctx.session(Credit)).stars = 5
      return [counter.update({ count: 5 }), screenNotice("Paid"), rename.update({ name: "not on show" })]
    })
    expect(await chat.bot.session(Credit).get({ chat_id: ann.id })).toEqual({ stars: 5 })
    await ann.unblock()
    expect(await act("[+1]")).toEqual(["Count 6"])
  })
})

it("notifications and errors replace their own kind, and clear themselves", async () => {
  const { chat, act, seen, errors } = await start()
  const below = async (...actions) => (await act(...actions)).slice(2)
  expect(await below("/go", "[Rename]", "Ann", "Anna", "a", "b")).toEqual(["Saved Anna", "Too short: b"])
  await chat.advance("11 seconds")
  expect(await below()).toEqual(["Too short: b"])
  expect(await below("Annie")).toEqual(["Saved Annie"])
  await act("c")
  await chat.restart({ crash: true })
  await chat.advance("31 seconds")
  expect(seen()).toEqual(["Profile of Annie", "Your name?"])
  expect(errors()).toEqual([])
})

it("ten earlier messages work on their own state, and text goes to the main one", async () => {
  const { ann, act, toasts } = await start()
  await act(...Array.from({ length: 12 }, (_, index) => `/new ${index * 100}`))
  for (const message of ann.messages().slice(0, 2)) await ann.tap("+1", { message })
  const texts = await act("ten")
  expect([texts[0], texts[1], texts[2], texts[11]]).toEqual(["Count 0", "Count 101", "Count 200", "Count 10"])
  expect(toasts()).toEqual([STALE])
})

describe("taps", () => {
  it("that are forged, hidden or from an earlier stay reach no handler", async () => {
    const { ann, act, toasts, errors } = await start()
    await act("/go", "[+1]")
    const [message] = ann.messages()
    const [more, reset] = [dataOf(message, "+1"), dataOf(message, "Reset")]
    await act("[Reset]")
    await ann.sendCallbackData(message, reset)
    await act("/go")
    for (const data of [more, "~s:", `${more}x`, "~s:__proto__:constructor"]) await ann.sendCallbackData(message, data)
    expect(await act()).toEqual(["Count 0"])
    expect(toasts()).toEqual(Array(5).fill(STALE))
    expect(errors()).toEqual([])
  })

  it("find a list's item by its key after the list has changed", async () => {
    let books = ["Война и мир".repeat(9), "b", "c"].map((title, index) => ({ title, index }))
    const list = { items: async () => books, key: ({ title }) => title, label: ({ item }) => `#${item.index}` }
    const shelf = screen("shelf", (view) => ({
      text: "Shelf",
      buttons: [view.list("book", list, ({ item, ctx }) => ctx.toast(item.title)), Button.url("Site", "https://t.me")]
    }))
    const { ann, act, toasts } = await start(botWith(shelf))
    await act("/go")
    books = books.slice(1)
    await act("[#1]", "[#0]")
    expect(toasts()).toEqual(["b", STALE])
    expect(keys(ann.messages()[0]).map(({ text }) => text)).toEqual(["#1", "#2", "Site"])
  })

  it("by another member of a group drive nobody's screen", async () => {
    const { chat, ann, toasts } = await start()
    const bob = chat.user({ first_name: "Bob" })
    const club = chat.group({ members: [ann, bob], admins: [chat.telegram.bot] })
    await ann.send("/go", { chat: club })
    await bob.send("/go", { chat: club })
    const [hers, his] = bob.messages({ chat: club })
    await bob.tap("+1", { message: hers })
    await bob.sendCallbackData(hers, dataOf(his, "+1"))
    await ann.tap("+1", { message: hers })
    await bob.send("ten", { chat: club })
    await chat.idle()
    expect(bob.messages({ chat: club }).map(({ text }) => text)).toEqual(["Count 1", "Count 10"])
    expect(toasts()).toEqual(["This screen is someone else's.", STALE])
  })

  it("text, entering and going back all pass the screen's middleware", async () => {
    let is_open = true
    const guarded = counterWith({ use: [({ ctx }, next) => (is_open ? next() : ctx.reply("No"))] })
    const { act } = await start(botWith(guarded, rename))
    await act("/go")
    is_open = false
    expect(await act("[+1]", "ten", "/go")).toEqual(["Count 0", "No", "No", "No"])
    is_open = true
    await act("[Rename]")
    is_open = false
    expect((await act("[« Back]")).slice(-2)).toEqual(["Your name?", "No"])
  })
})
