import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import * as fc from "fast-check"
import { createBot, inlineKeyboard, type Message } from "telefect"
import { FileError, type Layout, loadLayout, parseLayout } from "telefect/layout"
import { memoryStore, testBot, testTelegram } from "telefect/testing"
import { describe, expect, onTestFinished, test } from "vitest"

const SHOP = `
commands:
  start: { description: { en: Open the shop, de: Den Laden öffnen } }
  order:
    description: { t: order }
    usage: <cups>
    name: { de: bestellen }
    aliases: buy
  stats: { description: Sales, scope: { type: chat, chat_id: [4242] } }
buttons:
  teas: { text: { t: menu.teas } }
  cart: { text: { t: menu.cart } }
  phone: { text: Call me, request_contact: true }
  small: { text: "Small {name}", callback: buy, data: { id, size: s } }
  large: { text: "Large {name}", callback: buy, data: { id, size: l } }
  pay: { text: Pay, callback: true }
  site: { text: About, url: "https://example.com/{name}?id={id}" }
keyboards:
  main: { buttons: [[teas, cart], [phone]], placeholder: { en: Choose, de: Wähle } }
  tea: [[small, large], [site], [pay]]
results:
  tea: { id: "tea-{id}", title: "{name}", text: "Try <b>{name}</b>", keyboard: tea }
locales:
  en:
    order: Order tea
    menu: { teas: Teas, cart: "Cart: {count, plural, =0 {empty} one {# item} other {# items}}" }
  de:
    order: Tee bestellen
    menu: { teas: Tees, cart: "Korb ({count})" }
`

const shopOf = (layout: Layout) =>
  createBot().use(
    layout.i18n,
    layout.onCommand("start", ({ ctx }) =>
      ctx.reply("Hello", { reply_markup: layout.keyboard(ctx, "main", { count: 2 }) })
    ),
    layout.onCommand("/order", { args: { cups: Number } }, ({ args, ctx }) => ctx.reply(`${args.cups + 1} cups`)),
    layout.onCommand("stats", ({ ctx }) => ctx.reply("Fine")),
    layout.onButton("teas", ({ ctx }) =>
      ctx.reply("Sencha", { reply_markup: layout.keyboard(ctx, "tea", { id: 7, name: "Sencha" }) })
    ),
    layout.onButton("cart", ({ ctx }) => ctx.reply("Your cart")),
    layout.onButton("phone", ({ ctx }) => ctx.reply("We will call")),
    layout.onButton("buy", { data: { id: "integer", size: ["s", "l"] } }, ({ data, ctx }) =>
      ctx.reply(JSON.stringify(data))
    ),
    layout.onButton("pay", { once: true }, ({ ctx }) => ctx.reply("Paid"))
  )

const started = async (...args: Parameters<typeof testBot>) => {
  const chat = await testBot(...args)
  onTestFinished(() => chat.stop())
  return chat
}

const folder = (): string => {
  const path = mkdtempSync(join(tmpdir(), "layout-"))
  onTestFinished(() => rmSync(path, { recursive: true }))
  return path
}

const textsOf = (messages: ReadonlyArray<Message>) => messages.map(({ text }) => text)

describe("a shop from one file", () => {
  test("a German customer goes from the reply keyboard to typed data", async () => {
    const chat = await started(shopOf(parseLayout(SHOP)))
    const ann = chat.user({ language_code: "de-AT" })
    await ann.send("/start")
    await ann.tap("Korb (2)")
    await ann.tap("Tees")
    await ann.tap("Large Sencha")
    await ann.tap("Call me")
    await ann.send("/bestellen 2")
    await ann.send("/buy 4")
    await ann.send("/stats")
    expect(textsOf(ann.unread())).toEqual([
      "Hello",
      "Your cart",
      "Sencha",
      '{"id":7,"size":"l"}',
      "We will call",
      "3 cups",
      "5 cups"
    ])
  })

  test("a reply button matches in every locale and with any value, and nothing else does", async () => {
    const ann = (await started(shopOf(parseLayout(SHOP)))).user({ language_code: "en" })
    for (const text of ["Tees", "Korb (31)", "Cart: empty", "Cart: 1 item", "Cart: 1,000 items"]) await ann.send(text)
    expect(textsOf(ann.unread())).toEqual(["Sencha", "Your cart", "Your cart", "Your cart", "Your cart"])
    for (const text of ["Cart: many items", "Korb", "Teas please", "Call me", "Cart: ".repeat(600)])
      await ann.send(text)
    expect(ann.unread()).toEqual([])
  })

  test("the menu is set in each language and scope", async () => {
    const chat = await testTelegram()
    onTestFinished(() => chat.stop())
    const owner = chat.user({ id: 4242 })
    await owner.send("/stats")
    await chat.start(shopOf(parseLayout(SHOP)))
    await chat.idle()
    expect(textsOf(owner.unread())).toEqual(["Fine"])
    const lists = chat.calls.filter(({ method }) => /set_?my_?commands/i.test(method)).map(({ params }) => params)
    const german = [
      { command: "start", description: "Den Laden öffnen" },
      { command: "bestellen", description: "Tee bestellen" }
    ]
    expect(lists).toContainEqual(expect.objectContaining({ language_code: "de", commands: german }))
    expect(lists).toContainEqual(expect.objectContaining({ scope: { type: "chat", chat_id: 4242 } }))
  })

  test("a once button acts once, and takes its keyboard away", async () => {
    const ann = (await started(shopOf(parseLayout(SHOP)))).user()
    await ann.send("Teas")
    await ann.tap("Pay")
    expect(ann.messages().map(({ text, reply_markup }) => [text, reply_markup])).toEqual([
      ["Sencha", undefined],
      ["Paid", undefined]
    ])
  })

  test("values stay literal in a result's text, its labels and its links", async () => {
    const layout = parseLayout(SHOP)
    const name = "<i>{id}</i> & a/b?c#"
    const chat = await started(
      createBot().onInlineQuery([
        { handle: ({ update, ctx }) => ctx.answerInline([layout.result(ctx, "tea", { id: 1000, name: update.query })]) }
      ])
    )
    await chat.user().inlineQuery(name)
    await chat.idle()
    expect(chat.logs.join("\n")).not.toMatch(/refused|failed/i)
    const answer = chat.calls.find(({ method }) => /answer_?inline/i.test(method))!
    const [result] = answer.params.results as Array<{ reply_markup: { inline_keyboard: Array<Array<object>> } }>
    expect(result).toMatchObject({
      id: "tea-1000",
      title: name,
      input_message_content: {
        message_text: `Try ${name}`,
        entities: [{ type: "bold", offset: 4, length: name.length }]
      }
    })
    expect(result!.reply_markup.inline_keyboard[0]![0]).toMatchObject({ text: `Small ${name}` })
    expect(result!.reply_markup.inline_keyboard[1]).toEqual([
      { text: "About", url: `https://example.com/${encodeURIComponent(name)}?id=1000` }
    ])
    expect(() => layout.button("en", "site", { id: 1, name: ".." })).toThrow('cannot have "." or ".."')
  })

  test("data comes back whatever characters its values hold, and however long if it is stored", async () => {
    const layout = parseLayout('buttons: { pick: { text: Pick, stored: true, data: { a, b: "<{b}>" } } }')
    const [sent, got] = [[], []] as [Array<{ a: string; b: string }>, Array<object>]
    const bot = createBot()
      .use(layout.onButton("pick", { data: { a: "string", b: "string" } }, ({ data }) => void got.push(data)))
      .onMessage([
        {
          handle: ({ ctx }) =>
            ctx.reply("?", { reply_markup: inlineKeyboard([layout.button(ctx, "pick", sent.at(-1))]) })
        }
      ])
    const ann = (await started(bot, { store: memoryStore() })).user()
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...":|\\{}%~ \n\0") }))
    for (const values of [
      { a: "", b: "" },
      { a: "é".repeat(200), b: "{a}" },
      ...(await fc.sample(fc.record({ a: text, b: text }), { seed: 6, numRuns: 40 }))
    ]) {
      sent.push(values)
      await ann.send("next")
      await ann.tap("Pick")
    }
    expect(got).toEqual(sent.map(({ a, b }) => ({ a, b: `<${b}>` })))
  })

  test("a tap whose data is not of the rule's types does not reach it", async () => {
    const layout = parseLayout(SHOP)
    const bot = shopOf(layout).onMessage([
      { handle: ({ ctx }) => ctx.reply("?", { reply_markup: layout.keyboard(ctx, "tea", { id: "7x", name: "tea" }) }) }
    ])
    const ann = (await started(bot)).user()
    await ann.send("hi")
    await ann.tap("Small tea")
    expect(textsOf(ann.unread())).toEqual(["?"])
  })
})

describe("reloading", () => {
  test("buttons that were sent before a change keep working, and a broken file changes nothing", async () => {
    const path = join(folder(), "bot.yaml")
    writeFileSync(path, SHOP)
    let layout = loadLayout(path)
    const chat = await started(shopOf(layout))
    const reload = (content: string) => {
      writeFileSync(path, content)
      layout = layout.reload()
      chat.bot.reload(shopOf(layout))
    }
    const ann = chat.user()
    await ann.send("/start")
    await ann.tap("Teas")
    const changed = SHOP.replace("teas: Teas", "teas: Our teas")
      .replace("Small {name}", "Little {name}")
      .replaceAll("{ id,", "{ from: menu, id,")
    reload(changed)
    reload(changed.replace("Our teas", "All teas"))
    expect(() => reload(changed.replace("[site]", "[cite]"))).toThrow(
      `${path}:20: keyboards.tea[1][0] names the button "cite"`
    )
    expect(() => reload("")).toThrow("is empty")
    await ann.tap("Small Sencha")
    await ann.tap("Teas")
    await ann.tap("Little Sencha")
    await ann.send("Our teas")
    await ann.send("All teas")
    const bought = '{"id":7,"size":"s"}'
    expect(textsOf(ann.unread())).toEqual(["Hello", "Sencha", bought, "Sencha", bought, "Sencha", "Sencha"])
  })

  test("a label that moved to another button belongs to that one", async () => {
    const layout = parseLayout("buttons: { a: One, b: Two }").reload("buttons: { a: Three, b: One }")
    const rules = ["a", "b"].map((name) => layout.onButton(name, ({ ctx }) => ctx.reply(name)))
    const ann = (await started(createBot().use(...rules))).user()
    for (const text of ["One", "Two", "Three"]) await ann.send(text)
    expect(textsOf(ann.unread())).toEqual(["b", "b", "a"])
  })

  test("after a restart, inline buttons work by their name and reply buttons by their aliases", async () => {
    const chat = await started(shopOf(parseLayout(SHOP)))
    const ann = chat.user()
    await ann.send("/start")
    await ann.tap("Teas")
    const next = SHOP.replace("{ text: { t: menu.teas } }", "{ text: Leaves, aliases: [Teas] }")
      .replace("Small {name}", "Tiny")
      .replace("{ id, size: s }", "{ size: s, id }")
    await chat.restart({ bot: shopOf(parseLayout(next)) })
    await ann.tap("Small Sencha")
    await ann.tap("Teas")
    expect(textsOf(ann.unread()).slice(2)).toEqual(['{"id":7,"size":"s"}', "Sencha"])
  })
})

describe("files", () => {
  const HELLO = "locales: texts\nbuttons:\n  hi: { text: { t: hi } }\n"

  test("a file from Notepad finds the locales beside it", () => {
    const root = folder()
    const notepad = (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")
    mkdirSync(join(root, "texts"))
    writeFileSync(join(root, "BOT.YML"), notepad(HELLO))
    writeFileSync(join(root, "texts", "en.yaml"), "hi: Hello")
    writeFileSync(join(root, "texts", "de.YML"), notepad("hi: Grüß dich\n"))
    expect(loadLayout(join(root, "BOT.YML")).button("de", "hi")).toEqual({ text: "Grüß dich" })
    rmSync(join(root, "texts"), { recursive: true })
    expect(() => loadLayout(join(root, "BOT.YML"))).toThrow(/BOT.YML:1: locales names a folder that cannot be used/)
  })

  test("the same layout loads from strings", () => {
    expect(parseLayout(HELLO, { locales: { en: "hi: Hello", de: { hi: "Hallo" } } }).button("de", "hi")).toEqual({
      text: "Hallo"
    })
    expect(() => parseLayout(HELLO)).toThrow(FileError)
    expect(() => loadLayout(HELLO)).toThrow("use parseLayout")
  })
})
