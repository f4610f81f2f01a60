import { createBot, helpersFor } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const { command, text, deepLink, help, unknownCommand } = helpersFor("message")
const echo = ({ command, args, match, ctx }) => ctx.reply([command, args, ...(match?.slice(1) ?? [])].join("|"))
const say =
  (text) =>
  ({ ctx }) =>
    ctx.reply(text)
const texts = (user) => user.unread().map(({ text }) => text)
const bytes = new Uint8Array([1])

describe("names", () => {
  const on_message = [
    command(["/Price", "cost"], echo),
    command(/order_(\w+)/g, echo),
    command("ban", { prefix: ["!", "!!", "/"] }, echo),
    command("бан", { prefix: "." }, echo),
    command("/help", { languages: { de: { name: "hilfe" }, ru: { name: "/Помощь" }, fr: { name: "aidé" } } }, echo)
  ]

  it.each([
    ["/PRICE@demo_bot  green tea ", "/price|green tea"],
    ["/cost", "/cost|"],
    ["/Order_aB@Demo_Bot now", "/order_ab|now|aB"],
    ["!BAN bob", "!ban|bob"],
    ["!!ban@demo_bot", "!!ban|"],
    ["/ban", "/ban|"],
    [".Бан", ".бан|"],
    ["/hilfe", "/hilfe|"],
    ["/ПОМОЩЬ@demo_bot чай", "/помощь|чай"],
    ["/aide\u0301", "/aidé|"],
    ...[
      "/reorder_1",
      "/order_1@other_bot",
      "!ban@other_bot",
      "!banner",
      "! ban",
      "!price",
      "/бан",
      "/помощью",
      "/helpя"
    ].map((text) => [text, undefined])
  ])("%j is read as %j, each time", async (sent, expected) => {
    const ann = (await testBot({ on_message })).user()
    await ann.send(sent)
    await ann.send(sent)
    expect(texts(ann)).toEqual(expected === undefined ? [] : [expected, expected])
  })

  it("a command that is shown as code is none", async () => {
    const ann = (await testBot({ on_message })).user()
    await ann.send("<code>!ban</code>", { parse_mode: "HTML" })
    expect(texts(ann)).toEqual([])
  })

  it("rules are named as they were written", async () => {
    const chat = await testBot({ on_message })
    for (const sent of ["/cost", "/order_1", "/ban"]) await chat.user().send(sent)
    expect(chat.turns.map(({ rule }) => rule)).toEqual([
      'command(["/price","/cost"])',
      "command(/order_(\\w+)/g)",
      'command("!ban")'
    ])
  })
})

it("a photo captioned /resize 200 matches only a command that opts in to captions", async () => {
  const on_message = [command("/crop", echo), command(/cut/, echo), command("/resize", { captions: true }, echo)]
  const ann = (await testBot({ on_message })).user()
  for (const caption of ["/crop 1", "/cut 1", "/resize 200", "/resize@other_bot 1", undefined]) {
    await ann.sendPhoto(bytes, { caption })
  }
  await ann.send("/resize 300")
  expect(texts(ann)).toEqual(["/resize|200", "/resize|300"])
})

describe("a scope", () => {
  it.each([
    ["default", "private other owner member elsewhere"],
    ["all_private_chats", "private other"],
    ["all_group_chats", "owner member elsewhere"],
    ["all_chat_administrators", "owner elsewhere"],
    [{ type: "chat", chat_id: "1" }, "private"],
    [{ type: "chat", chat_id: "@Tea_Club" }, "owner member"],
    [{ type: "chat_administrators", chat_id: "@tea_club" }, "owner"],
    [[{ type: "chat_member", chat_id: "@tea_club", user_id: 2 }, "all_private_chats"], "private other member"]
  ])("%j admits: %s", async (scope, expected) => {
    const ran = []
    const chat = await testBot({ on_message: [command("/go", { scope }, ({ args }) => void ran.push(args))] })
    const [ann, bob] = [chat.user({ id: 1 }), chat.user({ id: 2 })]
    const club = chat.group({ title: "Club", username: "tea_club", members: [ann, bob] })
    await ann.send("/go private")
    await bob.send("/go other")
    await ann.send("/go@demo_bot owner", { chat: club })
    await bob.send("/go@demo_bot member", { chat: club })
    await bob.send("/go@demo_bot elsewhere", { chat: chat.group({ title: "Other", members: [bob] }) })
    expect(ran.join(" ")).toBe(expected)
  })

  it("lets one name have several rules, asks Telegram only when it has to, and can be told not to guard", async () => {
    const chat = await testBot({
      on_message: [
        command("/a", { scope: "all_chat_administrators", args: { n: Number } }, say("admin")),
        command("/a", say("anyone")),
        command("/b", { scope: "all_chat_administrators", guard: false }, say("unguarded"))
      ]
    })
    const [ann, bob] = [chat.user(), chat.user()]
    const club = chat.group({ title: "Club", members: [ann, bob], admins: [chat.telegram.bot] })
    await ann.send("/a 1", { chat: club })
    for (const sent of ["/a", "/b", "hello"]) await bob.send(sent, { chat: club })
    await bob.send("/a")
    expect(texts(bob)).toEqual(["admin", "anyone", "unguarded", "anyone"])
    expect(chat.calls.filter(({ method }) => /chat_?member/i.test(method))).toHaveLength(2)
    expect(chat.logs.slice(1)).toEqual([])
  })

  it("of one user's chat does not take in a business chat with the same id", async () => {
    const rules = [command("/go", { scope: { type: "chat", chat_id: 1 } }, say("ran")), text(say("passed over"))]
    const chat = await testBot(createBot().on("business_message", rules))
    const ann = chat.user({ id: 1 })
    await ann.send("/go", { chat: chat.business({ owner: chat.user() }) })
    expect(chat.turns.map(({ rule }) => rule)).toEqual(["text()"])
  })
})

it.each([
  [[command(["/a", "/b"], echo), command("/b", echo)], 1],
  [[command("/start", echo), deepLink(echo)], 1],
  [[text(echo), unknownCommand()], 1],
  [[command("/help", echo), help()], 1],
  [[deepLink(echo), deepLink("a", { encoded: true }, echo)], 1],
  [[deepLink({ encoded: true }, echo), deepLink(echo), command("/start", echo)], 0],
  [[command("/a", echo), command("/a", { captions: true }, echo), command("/a", { prefix: "!" }, echo)], 0]
])("warns of a command that can never fire, and of no other: %#", async (on_message, count) => {
  const { logs } = await testBot({ on_message })
  expect(logs.filter(({ message }) => message.includes("can never fire"))).toHaveLength(count)
})

it.each([
  ["!ban", {}, "other prefixes under prefix"],
  [[], {}, "a list of at least one"],
  [/^\/ban/, {}, "without its slash"],
  ["/a", "text", 'command("/a") must be an object'],
  ["/a", { scopes: [] }, 'Did you mean command("/a").scope?'],
  ["/a", { prefix: "" }, 'The prefix of command("/a") must be'],
  ["/a", { description: " " }, 'command("/a").description has 0 characters'],
  ["/a", { description: "😀".repeat(257) }, "has 257 characters; Telegram allows 1 to 256"],
  ["a".repeat(33), { description: "A" }, "has 33 characters; Telegram allows 32"],
  ["/a", { description: "A", languages: { de: { name: "b".repeat(33) } } }, "has 33 characters"],
  ["/a", { languages: { "pt-br": {} } }, 'A language in command("/a").languages must be two lower-case letters'],
  ["/a", { languages: { de: { name: "a b" } } }, 'command("/a").languages.de.name must be'],
  ["/a", { languages: { de: { description: "A" } } }, "none for other users"],
  [/a/, { languages: { de: { name: "b" } } }, "Put that name in the RegExp"],
  ["/a", { scope: "admins" }, 'command("/a").scope must be "default" or'],
  ["/a", { scope: { type: "chat", chat_id: undefined } }, "scope.chat_id must be the id of a chat"],
  ["/a", { scope: { type: "chat_administrators", chat_id: 5 } }, "must be the id of a group"],
  ["/a", { scope: { type: "chat_member", chat_id: -5 } }, "scope.user_id must be"],
  ["/a", { scope: { type: "default", chat_id: 5 } }, "scope.chat_id is not a known key"],
  ["/a", { phrases: { usage: 1 } }, "phrases.usage must be a string, or a function"]
])("refuses command(%j, %j)", (name, options, message) => {
  expect(() => command(name, options, echo)).toThrow(message)
})
