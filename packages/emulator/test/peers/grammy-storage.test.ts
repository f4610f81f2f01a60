// Here because this package has grammY.
import { MemorySessionStorage } from "grammy"
import { session } from "telefect"
import { adapterStore } from "telefect/stores"
import { checkStore, testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"

describe("grammY's MemorySessionStorage as a store", () => {
  it.each(checkStore(() => adapterStore(new MemorySessionStorage()), { keeps: "state" }))("$name", ({ run }) =>
    expect(run()).resolves.toBeUndefined()
  )

  it("keeps a session through a restart, and leaves grammY's own alone", async () => {
    const Count = session("count", { initial: () => ({ count: 0 }) })
    const storage = new MemorySessionStorage()
    const chat = await testBot(
      { on_message: async (_, ctx) => ctx.reply(`${++(await ctx.session(Count)).count}`) },
      { store: adapterStore(storage) }
    )
    const ann = chat.user({ first_name: "Ann" })
    storage.write(`${ann.id}`, { count: 7 })
    await ann.send("a")
    await chat.idle()
    await chat.restart()
    await ann.send("b")
    await chat.idle()
    expect([ann.messages().map(({ text }) => text), storage.read(`${ann.id}`)]).toEqual([["1", "2"], { count: 7 }])
    expect(await Array.fromAsync(chat.bot.session(Count).list())).toMatchObject([{ value: { count: 2 } }])
  })
})
