import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import { describeEachStore, freshStore } from "../packages/stores/test/every-store.ts"
import shop, { Paid } from "./shop.ts"

const texts = (user) => user.messages().map(({ text }) => text.replaceAll("\u00a0", " "))

describeEachStore((kind) => {
  it("sells tea in German, with a crash after every step", async () => {
    const chat = await testBot(shop, { store: freshStore(kind).store })
    const bob = chat.user({ language_code: "de" })
    for (const act of [
      () => bob.send("/start"),
      () => bob.tap("Sencha"),
      () => bob.tap("Kaufen"),
      () => bob.send("viele"),
      () => bob.send(" 2 "),
      () => bob.send("<b>Ulmenweg</b> 1"),
      () => chat.advance("1 hour"),
      () => chat.bot.emit(Paid, { receipt: "B9" }, { to: bob.id, idempotency_key: "B9" })
    ]) {
      await act()
      await chat.idle()
      await chat.restart({ crash: true })
    }
    await chat.stop()
    expect(texts(bob)).toEqual([
      "Sencha kostet 6,50 €",
      "Wie viele Packungen?",
      expect.stringContaining("Bitte sende eine Zahl."),
      "Wohin?",
      "2 Packungen Sencha: 13,00 €",
      "Dein Sencha ist noch nicht bezahlt.",
      "Bezahlt, Beleg B9. Der Tee geht an <b>Ulmenweg</b> 1."
    ])
  })
})

it("switches language in place, and sends no reminder once it is paid", async () => {
  const chat = await testBot(shop)
  const ann = chat.user()
  await ann.send("/start")
  await ann.tap("Deutsch")
  expect(texts(ann)).toEqual(["Unsere Tees"])
  for (const label of ["English", "Assam", "Buy"]) await ann.tap(label)
  // One for each tap but the last, which leaves the page as it is.
  expect(chat.calls.filter(({ method }) => method === "editMessageText")).toHaveLength(3)
  for (const text of ["1", "Elm St"]) await ann.send(text)
  await ann.tap("Pay (a demo)")
  await chat.advance("2 hours")
  expect(texts(ann).slice(-2)).toEqual(["1 pack of Assam: €4.00", "Paid, receipt A7. It is on its way to Elm St."])
})
