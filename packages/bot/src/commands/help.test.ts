import { helpersFor } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

const { command, help, unknownCommand, when, and } = helpersFor("message")
const quiet = () => {}

const shop = [
  command(
    ["/order", "/purchase"],
    {
      description: "Order <b>tea",
      args: { "cups?": Number },
      languages: { de: { name: "bestellen", description: "Tee bestellen", usage: "[Tassen]" }, ru: { name: "заказ" } }
    },
    quiet
  ),
  command("/stats", { description: "Your figures" }, quiet),
  command("/stats", { description: "All figures", scope: "all_chat_administrators" }, quiet),
  command("/banish", { description: "Ban", scope: "all_chat_administrators" }, quiet),
  command("roll", { description: "Roll", prefix: "!" }, quiet),
  command(/track_\d+/, { description: "Track", usage: "/track_<id>" }, quiet),
  command("/secret", quiet),
  when(
    and(command("/never"), () => false),
    quiet
  )
]

const setUp = async (on_message, language_code?: string) => {
  const chat = await testBot({ on_message, defaults: { parse_mode: "HTML" } })
  const [ann, bob] = [chat.user({ language_code }), chat.user()]
  const club = chat.group({ title: "Club", members: [ann, bob], admins: [chat.telegram.bot] })
  const ask = async (text: string, user = ann, options?) => {
    user.unread()
    await user.send(text, options)
    await chat.idle()
    return user.unread()[0]?.text
  }
  return { chat, ann, bob, club, ask }
}

describe("help", () => {
  it("lists what is described, for this user in this chat", async () => {
    const { ann, bob, club, ask } = await setUp([help(), ...shop])
    const lines = (...own) =>
      [
        "Commands:",
        "/help — Show the commands",
        "/order [cups] — Order <b>tea",
        ...own,
        "!roll — Roll",
        "/track_<id> — Track"
      ].join("\n")
    expect(await ask("/help")).toBe(lines("/stats — Your figures"))
    expect(await ask("/help", bob, { chat: club })).toBe(lines("/stats — Your figures"))
    expect(await ask("/help", ann, { chat: club })).toBe(lines("/stats — All figures", "/banish — Ban"))
  })

  it.each([
    ["de-CH", "/bestellen [Tassen] — Tee bestellen"],
    ["ru", "/order, /заказ [cups] — Order <b>tea"],
    ["fr", "/order [cups] — Order <b>tea"]
  ])("speaks to a user of %s", async (language, line) => {
    const { ask } = await setUp([...shop, help()], language)
    expect((await ask("/help")).split("\n")[1]).toBe(line)
  })

  it("takes another name, other phrases, or a handler", async () => {
    const phrases = { header: (ctx) => ctx.me.username, line: "{description}: {command}", footer: "Bye" }
    const { ask } = await setUp([
      help({ name: ["/start", "/menu"], description: "Menu", phrases }),
      help({ description: false }, ({ commands, ctx }) => ctx.reply(JSON.stringify(commands)))
    ])
    expect(await ask("/menu")).toBe("Demo_Bot\nMenu: /start\nBye")
    expect(JSON.parse(await ask("/help"))).toEqual([{ command: "/start", description: "Menu" }])
  })

  it("says when there is nothing to list", async () => {
    const { ask } = await setUp([help({ description: false })])
    expect(await ask("/help")).toBe("There are no commands here.")
  })

  it("answers an ephemeral command out of the group's sight", async () => {
    const { ann, bob, club, ask } = await setUp([help({ is_ephemeral: true })])
    expect(await ask("/help@demo_bot", ann, { chat: club })).toMatch(/^Commands:/)
    expect(bob.unread()).toEqual([])
  })

  it("names a wrong option, and a phrase that gives no text", async () => {
    expect(() => help({ args: {} })).toThrow("help().args is not a known key")
    expect(() => unknownCommand({ phrase: {} })).toThrow("Did you mean unknownCommand().phrases?")
    expect(() => help({}, "text")).toThrow("The handler of help() must be a function")
    const chat = await testBot({
      on_message: [help({ phrases: { header: () => {} } })],
      poll: { on_error: "continue" }
    })
    await chat.user().send("/help")
    expect(chat.turns[0].error.message).toBe("help().phrases.header must give a string, but it gave undefined.")
  })
})

describe("an unknown command", () => {
  const suggesting = unknownCommand(({ suggestion = "nothing", ctx }) => ctx.reply(suggestion))

  it.each([
    ["/oredr", "en", "/order"],
    ["/purch", "en", "/purchase"],
    ["/bestelen", "de", "/bestellen"],
    ["/bestelen", "en", "nothing"],
    ["/закз", "ru", "/заказ"],
    ["/roll", "en", "!roll"],
    ["!rol", "en", "!roll"],
    ["!stats", "en", "/stats"],
    ["/secrets", "en", "nothing"],
    ["/banis", "en", "nothing"],
    ["/banish", "en", "nothing"],
    ["/x", "en", "nothing"],
    [`/${"order".repeat(12)}`, "en", "nothing"],
    ...["/order", "/track_1", "/never", "/oredr@other_bot", "!wow", "hello", "/", `/${"a".repeat(4000)}`].map(
      (text) => [text, "en", undefined]
    )
  ])("%#: suggests what this user could have meant, wherever the rule stands", async (text, language, expected) => {
    const { ask } = await setUp([suggesting, ...shop], language)
    expect(await ask(text)).toBe(expected)
  })

  it("gets no answer in a group unless the bot was named", async () => {
    const { ann, bob, club, ask } = await setUp([...shop, unknownCommand()])
    expect([await ask("/banis", ann, { chat: club }), await ask("!rol", ann, { chat: club })]).toEqual([
      undefined,
      undefined
    ])
    expect(await ask("/banis@demo_bot", ann, { chat: club })).toBe("I don't know /banis. Did you mean /banish?")
    expect(await ask("/banis@demo_bot", bob, { chat: club })).toBe("I don't know /banis.")
  })

  it("suggests any command of a bot that describes none, in the bot's own words", async () => {
    const phrases = { unknown: "", did_you_mean: "<{suggestion}>?" }
    const { ask } = await setUp([command("/price", quiet), unknownCommand({ phrases })])
    expect([await ask("/prise"), await ask("/other")]).toEqual(["</price>?", undefined])
  })
})
