import { readFileSync } from "node:fs"
import { DatabaseSync } from "node:sqlite"
import { expect, it } from "vitest"
import { Count, counterBot, Reminder } from "./counter-bot.ts"
import { describeEachStore, freshStore } from "./every-store.ts"
import { patientTelegram, plant, rowsOf, texts } from "./scene.ts"

const DUMP = readFileSync(new URL("fixtures/format-1.sql", import.meta.url), "utf8")
const BOT_ID = 7_000_000_001

/** Restores the dump, and gives its rows. */
const restore = (path: string) => {
  const database = new DatabaseSync(path)
  database.exec(DUMP)
  const rows = database.prepare("SELECT key, value FROM telefect").all()
  database.close()
  return rows.map(({ key, value }) => [key, value])
}

describeEachStore((kind) =>
  it("opens format 1 whole, two days after it was written", async () => {
    const { store, address } = freshStore(kind)
    if (kind.name === "SQLite") restore(address!.url)
    else await plant(store, BOT_ID, restore(":memory:"))
    const chat = patientTelegram({ now: Date.UTC(2026, 0, 3) })
    const [ann, bob] = [chat.user({ id: 101 }), chat.user({ id: 102 })]
    const bot = await chat.start(counterBot, { store })

    await chat.idle()
    expect(texts(ann)).toEqual(["2 pending 'é' 😀", "3 waiting"])
    expect(await bot.session(Count).get({ chat_id: 101 })).toEqual({ count: 3 })
    expect(await bot.emit(Reminder, "rent", { to: 101, idempotency_key: "rent" })).toBe(false)

    expect(await bot.deadLetters.list()).toMatchObject([
      { id: "1", reason: "crashed", update: { message: { text: "poison" } } }
    ])
    await bot.deadLetters.retry("1")
    await chat.idle()
    expect(texts(bob)).toEqual(["1 poison"])

    await bot.cancel(Reminder, { to: 101, key: "milk" })
    await chat.advance("23 hours")
    expect(texts(ann).slice(2)).toEqual([])
    await chat.advance("2 hours")
    expect(texts(ann).slice(2)).toEqual(["Remember tea"])

    await chat.advance("5 days")
    await bot.stop()
    expect((await rowsOf(store, BOT_ID)).map(([key]) => key)).toEqual([
      "format",
      "s:count:c101",
      "s:count:c102",
      "seen",
      "sequence"
    ])
    expect(chat.logs.filter(({ level }) => level === "error")).toEqual([])
  })
)
