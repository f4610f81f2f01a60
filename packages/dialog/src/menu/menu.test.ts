import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { bold, Button, createBot, menu, middleware } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { describeEachStore, freshStore } from "../../../stores/test/every-store.ts"
import { order } from "../../test/dialogs.ts"
import { looks, menuBot, startMenus, teaShop } from "../../test/menus.ts"

const HOME = ["List 5", "Assam", "Sencha", "‹", "1 / 2", "›", "Office"]
const single = (buttons, options = {}) =>
  menu("one", { graph: { home: [] }, ...options }, { home: (page) => ({ text: "One", buttons: () => buttons(page) }) })

describe("a menu", () => {
  it("pages, opens a submenu, and comes back to the same part of the list, all in one message", async () => {
    const { ann, open, tap, seen } = await startMenus(menuBot(teaShop().shop))
    expect(looks(await open(ann))).toEqual(HOME)
    await tap(ann, "›")
    await tap(ann, "Oolong")
    expect(seen(ann)).toEqual([["Oolong × 0", "+", "⬜ Gift", "Pay 2", "‹ Back"]])
    await tap(ann, "‹ Back")
    expect(seen(ann)).toEqual([["List 5", "Oolong", "‹", "2 / 2", "›", "Office"]])
    await tap(ann, "›")
    expect(seen(ann)).toEqual([HOME])
  })

  it("moves and closes as its actions say", async () => {
    const steps = menu(
      "steps",
      { graph: { home: ["count"], count: ["count"] }, data: { count: (count) => count } },
      {
        home: (page) => ({
          text: bold("Start"),
          buttons: [
            page.action("go", "Go", () => page.goTo("count", 0)),
            page.action("x", "X", () => page.close("Bye"))
          ]
        }),
        count: (page) => ({
          text: ({ data }) => `At ${data}`,
          back: false,
          buttons: [
            page.action("up", "Up", ({ data }) => page.goTo("count", data + 1)),
            page.action("done", "Done", ({ ctx }) => [ctx.toast("Saved"), page.back()])
          ]
        })
      }
    )
    const { ann, open, tap, seen, rows } = await startMenus(menuBot(steps))
    expect((await open(ann)).entities).toEqual([{ type: "bold", offset: 0, length: 5 }])
    for (const label of ["Go", "Up", "Up"]) await tap(ann, label)
    expect(seen(ann)).toEqual([["At 2", "Up", "Done"]])
    expect(await tap(ann, "Done")).toBe("Saved")
    await tap(ann, "X")
    expect(seen(ann)).toEqual([["Bye"]])
    expect(JSON.parse((await rows())[0][1]).data.open).toEqual([])
  })

  it("lets an action enter a flow, open a menu, or take the message over", async () => {
    const [flow, { shop }] = [order(), teaShop()]
    const one = single((page) => [
      page.action("order", "Order", ({ ctx }) => ctx.enter(flow)),
      page.action("again", "Again", ({ ctx }) => ctx.enter(one)),
      page.action("delete", "Delete", ({ ctx }) => ctx.delete()),
      page.action("shop", "Shop", () => shop.inPlace(7))
    ])
    const { chat, ann, open, tap, seen } = await startMenus(menuBot(one, flow, shop))
    await open(ann)
    for (const label of ["Order", "Again", "Delete", "Shop", "Assam", "‹ Back"]) await tap(ann, label)
    expect(seen(ann).map(([text]) => text)).toEqual(["List 7", "How many tea?"])
    expect(chat.logs.join()).not.toMatch(/warn|error/i)
  })

  it("edits its message only when the page has changed, or the last edit did not arrive", async () => {
    let count = 0
    const one = single((page) => [
      page.action("idle", `Idle at ${count}`, () => "Nothing changed"),
      page.action("more", "More", () => void count++)
    ])
    const { chat, ann, open, tap, seen } = await startMenus(menuBot(one))
    const edits = () => chat.calls.filter(({ method }) => method === "editMessageText").length
    await open(ann)
    await tap(ann, "Idle at 0")
    expect(edits()).toBe(0)
    chat.telegram.fault({ kind: "error", method: "editMessageText", error_code: 400, description: "Refused" })
    await tap(ann, "More")
    await tap(ann, "Idle at 0")
    expect([edits(), seen(ann)[0]]).toEqual([2, ["One", "Idle at 1", "More"]])
  })

  it("edits when a late tap brings the message as it was, and the page is like that again", async () => {
    let is_on = false
    const one = single((page) => [page.action("flip", is_on ? "On" : "Off", () => void (is_on = !is_on))])
    const { chat, ann, open, seen } = await startMenus(menuBot(one))
    await open(ann)
    chat.telegram.fault({ kind: "latency", duration: "1 second", method: "editMessageText" })
    await ann.tap("Off")
    await ann.tap("Off")
    await chat.idle()
    expect([is_on, seen(ann)]).toEqual([false, [["One", "Off"]]])
  })

  it("does not use a one-shot button up when its handler fails", async () => {
    let tries = 0
    const pay = () => (++tries === 1 ? Promise.reject(new Error("The bank is down")) : "Paid")
    const { ann, open, tap, seen } = await startMenus(
      menuBot(single((page) => [page.action("pay", "Pay", pay, { once: true })]))
    )
    await open(ann)
    await tap(ann, "Pay")
    await tap(ann, "Pay")
    expect([seen(ann)[0], seen(ann).at(-1), tries]).toEqual([["One"], ["Paid"], 2])
  })

  it("leaves ordinary buttons to other rules", async () => {
    const one = single((page) => [Button.callback("Mine", "mine"), page.url(() => "Site", "https://example.com")])
    const bot = menuBot(one).onCallbackQuery(({ data }) => [data("mine", ({ ctx }) => ctx.toast("Yours"))])
    const { ann, open, tap } = await startMenus(bot)
    expect((await open(ann)).reply_markup.inline_keyboard[0][1]).toEqual({ text: "Site", url: "https://example.com/" })
    expect(await tap(ann, "Mine")).toBe("Yours")
  })

  it("gives Effects their services", async () => {
    class Stock extends Context.Service<Stock, { count: number }>()("Stock") {}
    const stock = menu(
      "stock",
      { graph: { home: [] }, data: { home: () => Stock.use(({ count }) => Effect.succeed(count)) } },
      {
        home: (page) => ({
          text: ({ data }) => `${data} left`,
          buttons: () =>
            Stock.use((it) =>
              Effect.succeed([page.action("take", "Take", () => Effect.sync(() => `Took no. ${it.count--}`))])
            )
        })
      }
    )
    const chat = await testBot(menuBot(stock), { layer: Layer.succeed(Stock, { count: 3 }) })
    const ann = chat.user()
    await ann.send("/go")
    await ann.tap("Take")
    await chat.idle()
    expect(ann.messages().map(({ text }) => text)).toEqual(["2 left", "Took no. 3"])
  })

  it("says its own phrases in the user's language, and runs its middleware around opening and taps", async () => {
    const localize = middleware(({ ctx }, next) => {
      ctx.localize({ locale: "de", phrase: (key, values) => [key, ...Object.values(values)].join(" ") })
      return next()
    })
    const { ann, open, tap, seen } = await startMenus(menuBot(teaShop({ use: [localize] }).shop))
    expect(looks(await open(ann)).slice(3, 6)).toEqual(["menu.previous", "menu.position 1 2", "menu.next"])
    await tap(ann, "Assam")
    expect(seen(ann)).toEqual([["Assam × 0", "+", "menu.off Gift", "Pay 2", "menu.back"]])
  })

  it("opens from outside a turn", async () => {
    const { shop } = teaShop()
    const { chat, ann, open, tap, seen } = await startMenus(menuBot(shop))
    const { chat: place } = await open(ann, "/rules")
    await shop.of(chat.bot).enter({ chat_id: place.id }, 9)
    await tap(ann, "Sencha")
    await tap(ann, "‹ Back")
    expect(seen(ann)[1][0]).toBe("List 9")
  })

  it("stops a trail of links at 32 pages", async () => {
    const deep = menu(
      "deep",
      { graph: { home: ["home"] }, data: { home: (depth = 1) => depth } },
      {
        home: (page) => ({
          text: ({ data }) => `${data}`,
          buttons: ({ data }) => [page.link("Down", "home", data + 1)]
        })
      }
    )
    const { ann, open, tap, seen } = await startMenus(menuBot(deep))
    await open(ann)
    for (let depth = 1; depth < 32; depth++) await tap(ann, "Down")
    expect(await tap(ann, "Down")).toContain("Go back first")
    expect(seen(ann)).toEqual([["32", "Down", "‹ Back"]])
  })

  it("has an outline", () => {
    const { shop } = teaShop()
    expect(shop.outline.nodes.map(({ name, to }) => `${name}: ${to}`)).toEqual([
      "home: tea,office",
      "tea: ",
      "office: "
    ])
    expect(shop.mermaid("tea")).toMatch(/n0 --> n1[^]*style n1/)
  })
})

describe("a mistake in a menu", () => {
  const home = () => ({ text: "Hi" })
  it.each([
    [() => menu("a:b", { graph: { home: [] } }, { home }), "The name of a menu must be"],
    [() => menu("a", { graph: { start: [] } }, { start: home }), 'a list for "home"'],
    [() => menu("a", { graph: { home: [], lost: [] } }, { home, lost: home }), 'no way from "home" to the page "lost"'],
    [() => menu("a", { graph: { home: [] }, data: { item: home } }, { home }), "data.item is not a known key"],
    [() => menu("a", { graph: { home: [] } }, { home: () => ({ text: "", button: [] }) }), "Did you mean"],
    [() => menu("a", { graph: { home: [] } }, { home: () => ({ text: "", columns: 0 }) }), "columns"],
    [() => teaShop().shop.enter(new Date()), "must be plain JSON"],
    [() => teaShop().shop.enter("x".repeat(2000)), "the limit is 1024"]
  ])("is refused at once: %#", (make, message) => expect(make).toThrow(message))

  const nothing = () => {}
  it.each([
    [(page) => [page.action("a", "A", nothing), page.action("a", "B", nothing)], 'both action ["a"]'],
    [(page) => [page.link("A", "other")], 'List that under "home"'],
    [(page) => [page.action("a", "A", nothing, { onse: true })], "onse is not a known key"],
    [nothing, "must give a list of buttons"]
  ])("fails the handler: %#", async (buttons, message) => {
    const { chat, ann, open } = await startMenus(menuBot(single(buttons)))
    await open(ann)
    expect(String(chat.turns[0].error)).toContain(message)
  })

  it("names a missing use", async () => {
    const { chat, ann, open } = await startMenus(createBot().on("message", [{ handle: () => teaShop().shop.enter() }]))
    await open(ann)
    expect(String(chat.turns[0].error)).toContain('The menu "shop" is not part of this bot. Add it with use().')
  })
})

describeEachStore((kind) => {
  it("a menu outlasts a crash between every two taps, and its one-shot button acts once", async () => {
    const { chat, ann, open, tap, seen } = await startMenus(menuBot(teaShop().shop), freshStore(kind).store)
    const crash = () => chat.restart({ crash: true, bot: menuBot(teaShop().shop) })
    await open(ann, "/go 8")
    let message
    for (const label of ["›", "Oolong", "+", "⬜ Gift", "Pay 2"]) {
      await crash()
      message = ann.messages()[0]
      await tap(ann, label)
    }
    await crash()
    await tap(ann, "Pay 2", { message })
    expect(seen(ann)).toEqual([["Oolong × 1", "+", "✅ Gift", "‹ Back"], ["Payment 1: Oolong for 2"]])
    await crash()
    await tap(ann, "‹ Back")
    expect(seen(ann)[0]).toEqual(["List 8", "Oolong", "‹", "2 / 2", "›", "Office"])
    await chat.stop()
  })
})
