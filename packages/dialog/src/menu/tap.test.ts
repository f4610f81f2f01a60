import { menu } from "telefect"
import { describe, expect, it } from "vitest"
import { dataOn, menuBot, startMenus, teaShop } from "../../test/menus.ts"

const STALE = "This menu has changed. Take another look."
const CLOSED = "This menu is closed. Open it again."
const NOT_YOURS = "This menu is someone else's."

const started = async (options = {}) => {
  const made = teaShop(options)
  return { ...made, ...(await startMenus(menuBot(made.shop))) }
}

describe("two taps before the bot has answered the first", () => {
  it.each([
    ["Pay 2", [["Assam × 0", "+", "⬜ Gift", "‹ Back"], ["Payment 1: Assam for 2"]]],
    ["+", [["Assam × 2", "+", "⬜ Gift", "Pay 2", "‹ Back"]]],
    ["⬜ Gift", [["Assam × 0", "+", "✅ Gift", "Pay 2", "‹ Back"]]],
    ["‹ Back", [["List 5", "Assam", "Sencha", "‹", "1 / 2", "›", "Office"]]]
  ])("on %s do what was meant, with no notice and no error", async (label, expected) => {
    const { chat, ann, open, tap, seen } = await started()
    await open(ann)
    await tap(ann, "Assam")
    const data = dataOn(ann.messages()[0], label)
    const taps = await Promise.all([1, 2].map(() => ann.sendCallbackData(ann.messages()[0], data)))
    await chat.idle()
    const [first, second] = chat.turns.slice(-2).map(({ update }) => update.callback_query.message.reply_markup)
    expect(second).toEqual(first)
    expect(seen(ann)).toEqual(expected)
    expect(taps.map(({ answer }) => answer !== undefined && answer.text)).toEqual([undefined, undefined])
    expect(chat.logs.join()).not.toContain("not delivered")
  })
})

describe("a stale tap", () => {
  it("still reaches its item after the list was reordered", async () => {
    const { ann, teas, open, tap, seen } = await started()
    await open(ann)
    teas.reverse()
    await tap(ann, "Assam")
    expect(seen(ann)[0][0]).toBe("Assam × 0")
  })

  it("redraws each message from its own arguments when the item is gone", async () => {
    const { ann, teas, open, tap, seen } = await started()
    const message = await open(ann, "/go 5")
    await open(ann, "/go 6")
    teas.shift()
    expect(await tap(ann, "Assam", { message })).toBe(STALE)
    expect(seen(ann)[0]).toEqual(["List 5", "Sencha", "Oolong", "Office"])
  })

  it("charges no price that was not shown, and leaves the page of an item that is gone", async () => {
    const { ann, teas, open, tap, seen } = await started()
    await open(ann)
    await tap(ann, "Assam")
    teas[0].price = 3
    expect(await tap(ann, "Pay 2")).toBe(STALE)
    teas.shift()
    expect(await tap(ann, "Pay 3")).toBe(STALE)
    expect(seen(ann)).toEqual([["List 5", "Sencha", "Oolong", "Office"]])
  })

  it("fires nothing after a deploy that removed its page, though another has an action of that id", async () => {
    const { chat, ann, done, open, tap, seen } = await started()
    await open(ann, "/go 4")
    await tap(ann, "Office")
    const home = (page) => ({
      text: ({ data }) => `New list ${data}`,
      buttons: [page.action("wipe", "Wipe all", () => void done.push("all"))]
    })
    await chat.restart({
      bot: menuBot(menu("shop", { graph: { home: [] }, data: { home: (list) => list } }, { home }))
    })
    const message = ann.messages()[0]
    expect(await tap(ann, "Wipe")).toBe(STALE)
    expect(await tap(ann, "Wipe", { message })).toBe(STALE)
    expect([seen(ann), done]).toEqual([[["New list 4", "Wipe all"]], []])
  })

  it("closes a menu of another version, and one whose first page is gone", async () => {
    const { chat, ann, open, tap, seen } = await started()
    await open(ann)
    await chat.restart({ bot: menuBot(teaShop({ version: 2 }).shop) })
    expect(await tap(ann, "Assam")).toBe(CLOSED)
    await chat.restart({ bot: menuBot(teaShop({ data: { home: () => undefined } }).shop) })
    await tap(ann, "Assam")
    expect(seen(ann)).toEqual([["This is no longer available."]])
  })

  it("reaches nothing behind a link that the user has lost", async () => {
    const { ann, staff, done, open, tap, seen } = await started()
    await open(ann)
    await tap(ann, "Office")
    staff.clear()
    expect(await tap(ann, "Wipe")).toBe(STALE)
    expect([seen(ann)[0][0], done]).toEqual(["List 5", []])
  })
})

describe("in a group", () => {
  it("a menu is kept to whoever opened it", async () => {
    const { ann, bob, club, open, tap, seen } = await started()
    await open(ann, "/go", { chat: club })
    expect(await tap(bob, "Office")).toBe(NOT_YOURS)
    expect(seen(bob, { chat: club })[0][0]).toBe("List 5")
  })

  it("a shared menu takes anybody's tap, but only on what they would be offered", async () => {
    const { ann, bob, club, done, open, tap, seen } = await started({ shared: true })
    await open(ann, "/go", { chat: club })
    await tap(ann, "Office")
    expect(await tap(bob, "Wipe")).toBe(STALE)
    await tap(bob, "Assam")
    expect([seen(ann, { chat: club })[0][0], done]).toEqual(["Assam × 0", []])
  })

  it("a menu with no user behind it is for the administrators", async () => {
    const { chat, shop, ann, bob, tap, seen } = await started()
    const team = chat.group({ members: [ann, bob], admins: [ann, chat.telegram.bot] })
    await shop.of(chat.bot).enter({ chat_id: team.id })
    expect(await tap(bob, "Assam")).toBe(NOT_YOURS)
    await tap(ann, "Assam")
    expect(seen(bob, { chat: team })[0][0]).toBe("Assam × 0")
  })
})

describe("forged callback data", () => {
  it("cannot borrow another user's button, in their chat or elsewhere", async () => {
    const { ann, bob, club, done, open, tap, forge } = await started()
    const anns = await open(ann, "/go", { chat: club })
    await tap(ann, "Office")
    const wipe = dataOn(ann.messages({ chat: club })[0], "Wipe")
    for (const own of [await open(bob, "/go", { chat: club }), await open(bob)]) {
      const as_bob = wipe.replace(/:[^:]+/, dataOn(own, "Assam").match(/:[^:]+/)[0])
      for (const data of [wipe, as_bob]) expect(await forge(bob, own, data)).toBe(CLOSED)
      expect(await forge(bob, anns, as_bob)).toBe(CLOSED)
    }
    expect(await forge(bob, anns, wipe)).toBe(NOT_YOURS)
    expect(done).toEqual([])
  })

  it("finds nothing by counting, or by sending rubbish", async () => {
    const { chat, bob, open, forge, seen, rows } = await started()
    const message = await open(bob)
    const before = seen(bob)
    const stem = dataOn(message, "Assam").replace(/\w+$/, "")
    for (const token of [..."56789abc", "__proto__", "back"])
      expect(await forge(bob, message, stem + token)).toBe(STALE)
    for (const rest of ["", "::", "zz:x:0", "-:é:0"]) expect(await forge(bob, message, `~mshop:${rest}`)).toBe(CLOSED)
    expect(seen(bob)).toEqual(before)
    expect(await rows()).toHaveLength(1)
    expect(chat.turns.filter(({ error }) => error)).toEqual([])
  })

  it("cannot have the menu drawn over another message", async () => {
    const { ann, open, forge, seen } = await started()
    const data = dataOn(await open(ann), "Assam")
    expect(await forge(ann, await open(ann, "/rules"), data)).toBe(CLOSED)
    expect(seen(ann).map(([text]) => text)).toEqual(["List 5", "The rules"])
  })
})

describe("the store", () => {
  it("keeps a user's ten latest menus, whatever others open, until the ttl", async () => {
    const { chat, ann, bob, club, open, tap, rows } = await started({ ttl: "1 hour" })
    const message = await open(ann, "/go", { chat: club })
    const bobs = []
    for (let count = 0; count < 11; count++) bobs.push(await open(bob, "/go", { chat: club }))
    expect(await tap(bob, "Assam", { message: bobs[0] })).toBe(CLOSED)
    expect(await tap(bob, "Assam", { message: bobs[1] })).toBeUndefined()
    expect(await tap(ann, "›", { message })).toBeUndefined()
    expect(await rows()).toHaveLength(2)
    await chat.advance("3 hours")
    expect(await tap(ann, "›", { message })).toBe(CLOSED)
    expect(await rows()).toEqual([])
  })
})
