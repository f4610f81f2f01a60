import * as fc from "fast-check"
import { createBot, defineBot, helpersFor } from "telefect"
import { testBot, testTelegram } from "telefect/testing"
import { expect, it } from "vitest"

const { command } = helpersFor("message")
const quiet = () => {}
const described = (name: string, options?) => command(name, { description: `About ${name}`, ...options }, quiet)
const botOf = (...rules) => createBot().onMessage(rules)
const menu = (user, chat?) =>
  user
    .commands({ chat })
    .map(({ command }) => command)
    .join(" ")

/** The changes to the menu since this was last called. */
const watchWrites = (chat) => {
  let seen = 0
  return () => {
    const writes = chat.calls.filter(({ method }) => /^(set|delete)_?my_?commands$/i.test(method))
    const fresh = writes.slice(seen)
    seen = writes.length
    return fresh.map(({ method, params }) =>
      `${method.slice(0, 3)} ${params.scope.type} ${params.language_code ?? ""}`.trim()
    )
  }
}

it("a bot that describes nothing for the menu makes no call, and leaves BotFather's alone", async () => {
  const chat = testTelegram()
  const commands = [{ command: "old", description: "Old" }]
  await chat.run((await chat.client()).execute("set_my_commands", { commands }))
  await chat.start(
    botOf(command("/a", quiet), described("b", { prefix: "!" }), command(/c/, { description: "C" }, quiet))
  )
  chat.bot.reload(botOf(command("/d", quiet)))
  await chat.idle()
  expect([chat.calls.length, chat.user().commands()]).toEqual([1, commands])
})

it("gathers modules, and shows each language its own names and descriptions", async () => {
  const languages = { de: { name: "preis", description: "Preis" }, ru: { name: "цена", description: "Цена" } }
  const prices = botOf(
    command(["/Price", "/cost"], { description: " Price ", languages }, quiet),
    command("/hidden", quiet)
  )
  const chat = await testBot(
    createBot().use(prices, botOf(described("me", { scope: "all_private_chats", is_ephemeral: true })))
  )
  const me = { command: "me", description: "About me", is_ephemeral: true }
  expect(["fr", "de", "ru"].map((language_code) => chat.user({ language_code }).commands())).toEqual([
    [{ command: "price", description: "Price" }, me],
    [{ command: "preis", description: "Preis" }, me],
    [{ command: "price", description: "Цена" }, me]
  ])
})

it("whatever the scopes, each user's menu holds exactly the commands that they can use", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(8), fc.boolean()), { minLength: 1, maxLength: 5 }), async (picks) => {
      const chat = testTelegram()
      const users = [chat.user({ id: 1, language_code: "de" }), chat.user({ id: 2 })]
      const groups = ["Club", "Other"].map((title) => chat.group({ title, members: users }))
      const chat_id = groups[0].id
      const scopes = [
        "default",
        "all_private_chats",
        "all_group_chats",
        "all_chat_administrators",
        ...[1, chat_id].map((chat_id) => ({ type: "chat", chat_id })),
        { type: "chat_administrators", chat_id },
        ...[1, 2].map((user_id) => ({ type: "chat_member", chat_id, user_id }))
      ]
      const ran = []
      const rules = picks.map(([scope, is_translated], index) => {
        const options = {
          description: "A",
          scope: scopes[scope],
          languages: is_translated ? { de: { description: "B" } } : {}
        }
        return command(`c${index}`, options, () => void ran.push(`c${index}`))
      })
      await chat.start(botOf(...rules))
      for (const user of users) {
        for (const place of [undefined, ...groups]) {
          for (const index of picks.keys()) await user.send(`/c${index}@demo_bot`, { chat: place })
          expect(menu(user, place)).toBe(ran.splice(0).join(" "))
        }
      }
      await chat.stop()
    }),
    {
      seed: 1,
      numRuns: 40,
      examples: [
        [
          [
            [3, false],
            [5, true]
          ]
        ],
        [
          [
            [3, true],
            [7, false],
            [8, false]
          ]
        ]
      ]
    }
  ))

it("of two descriptions, the narrower scope's is shown", async () => {
  const chat = await testBot(
    botOf(described("a", { scope: "all_private_chats", description: "Private" }), described("a"))
  )
  expect(chat.user().commands()).toEqual([{ command: "a", description: "Private" }])
})

it("sets only the lists that changed, and deletes those that a reload has emptied", async () => {
  const chat = testTelegram()
  const writes = watchWrites(chat)
  const ann = chat.user({ language_code: "de" })
  const own = (description) =>
    described("b", { scope: { type: "chat", chat_id: ann.id }, languages: { de: { description } } })
  const reload = async (...rules) => {
    chat.bot.reload(botOf(...rules))
    await chat.advance("1 second")
    return [writes(), menu(ann)]
  }
  await chat.start(botOf(described("a"), own("B")))
  expect(writes()).toEqual(["set default", "set chat", "set chat de"])
  await chat.restart()
  expect(writes()).toEqual([])
  expect(await reload(described("a"), own("C"))).toEqual([["set chat de"], "a b"])
  expect(await reload(described("a"))).toEqual([["del chat", "del chat de"], "a"])
  expect(await reload(command("/a", quiet))).toEqual([["del default"], ""])
})

it("a deploy clears a general scope that would hide the new menu", async () => {
  const chat = await testBot(botOf(described("old", { scope: "all_private_chats" })))
  await chat.restart({ bot: botOf(described("new")) })
  expect(menu(chat.user())).toBe("new")
})

it("a chat that Telegram does not know is named, and holds up nothing else", async () => {
  const chat = testTelegram()
  const ann = chat.user()
  await chat.start(
    botOf(...[-404, ann.id].map((chat_id, index) => described(`c${index}`, { scope: { type: "chat", chat_id } })))
  )
  expect([menu(ann), chat.bot.health().status]).toEqual(["c1", "running"])
  expect(chat.logs.filter(({ level }) => level === "warn")).toMatchObject([
    { message: expect.stringContaining('chat not found. Check the scope "chat -404"') }
  ])
})

const many = (count: number) => Array.from({ length: count }, (_, index) => described(`c${index}`))

it("takes 100 commands, and the same ones again for edits", async () => {
  const chat = await testBot(botOf(...many(100)).onEditedMessage(many(100)))
  expect(chat.user().commands()).toHaveLength(100)
})

it.each([
  [
    [...many(100), described("more", { scope: "all_group_chats" })],
    /101 commands in the menu of the scope "all_group_chats".*\/more/
  ],
  [
    [described("a"), described("a", { description: "Other" })],
    '/a is described twice in the menu of the scope "default"'
  ],
  [
    [command("/start", quiet), described("go", { languages: { de: { name: "start" } } })],
    '"go" is called "start" in "de", but "start" has'
  ]
])("refuses a menu that cannot be: %#", async (on_message, message) => {
  expect(() => defineBot({ on_message })).toThrow(message)
  await expect(testBot(botOf(...on_message))).rejects.toThrow(message)
})
