import * as Schema from "effect/Schema"
import { createBot, screen, screenNotice } from "telefect"
import { describe, expect, it } from "vitest"
import { describeEachStore, freshStore } from "../../../stores/test/every-store.ts"
import { botWith, counter, counterWith, keys, rename, STALE, start } from "../../test/screens.ts"

describe("a deploy", () => {
  it.each([
    ["removes the screen", screen("other", () => ({ text: "Count 0" }))],
    ["raises its version", counterWith({ version: 2 })],
    ["has a migration that throws", counterWith({ version: 2, migrations: { 2: (old) => old.no.field } })],
    ["lacks one of the migrations", counterWith({ version: 3, migrations: { 3: (old) => old } })],
    ["has a schema that refuses the state", counterWith({ schema: Schema.Struct({ count: Schema.Literal(0) }) })]
  ])("that %s breaks no other rule", async (_, next) => {
    const { chat, act, toasts, errors } = await start()
    await act("/go", "[+1]")
    await chat.restart({ bot: botWith(next) })
    expect(await act("[+1]", "ten")).toEqual(["Count 1", "outside: ten"])
    expect(await act("/go")).toEqual(["Count 0", "outside: ten"])
    expect([toasts(), errors()]).toEqual([[STALE], []])
  })

  it("migrates the state once, and redraws for a button that is gone", async () => {
    const { chat, act, toasts } = await start()
    await act("/go", "[+1]")
    const next = counterWith(
      {
        version: 3,
        migrations: { 2: ({ count }) => ({ count: count + 1 }), 3: ({ count }) => ({ count: count * 50 }) }
      },
      "plus"
    )
    await chat.restart({ bot: botWith(next) })
    expect(await act("[+1]")).toEqual(["Count 100"])
    expect(await act("[+1]", "[+1]")).toEqual(["Count 102"])
    expect(toasts()).toEqual([STALE])
  })
})

describe("mistakes", () => {
  it("refuses a migration to a version that the screen does not have", () => {
    expect(() => counterWith({ migrations: { 2: (old) => old } })).toThrow("to version 2, but its version is 1")
  })

  it.each([
    [counter, /"rename" is not part of this bot. Add it with use/],
    [counterWith({ state: () => ({ count: new Date(0) }) }), /"counter" cannot be saved: data.count is a Date/],
    [counterWith({ state: () => ({ count: "x".repeat(70_000) }) }), /the limit is 65536/],
    [screen("s", (v) => ({ text: "s", buttons: [v.list("l", { items: () => [{}], label: "x" }, () => {})] })), /a key/]
  ])("in a turn name the cause (%#)", async (home, message) => {
    const { act, errors } = await start(botWith(home))
    await act("/go", ...(home === counter ? ["[Rename]"] : []))
    expect(errors()).toEqual([expect.stringMatching(message)])
  })

  it("in a declaration are refused at once", () => {
    const nothing = () => {}
    const withButtons = (make) => () => screen("s", (view) => ({ text: "s", buttons: make(view) }))
    expect(withButtons((v) => [v.button("a", "A", nothing), [v.button("a", "B", nothing)]])).toThrow(/two buttons/)
    expect(withButtons((v) => [v.button("a", "A")])).toThrow(/handler of screen\("s"\).a/)
    expect(withButtons((v) => [v.button("a", "A", nothing, { wen: nothing })])).toThrow(/wen/)
    expect(withButtons(() => ["Yes"])).toThrow(/must be a button/)
    expect(() => screen("s", () => ({ text: "s", onText: nothing }))).toThrow(/Did you mean screen\("s"\).on_text/)
    expect(() => screen("s", () => ({}))).toThrow(/text must be/)
    expect(() => screenNotice("x", { clear_after: "2 days" })).toThrow(/47 hours/)
  })
})

it("the way back holds ten screens, and large states push history out before the store refuses them", async () => {
  const state = (depth = 0) => ({ depth, filler: "x".repeat(65_000) })
  const deep = screen("deep", { state }, (view) => ({
    text: ({ state }) => `Depth ${state.depth}`,
    buttons: [view.button("down", "Down", ({ state, ctx }) => ctx.enter(deep, state.depth + 1)), view.backButton()]
  }))
  const { ann, act, toasts, errors } = await start(botWith(deep))
  await act("/new 0", ...Array(12).fill("[Down]"), "/new 100", ...Array(12).fill("[Down]"))
  await ann.tap("Down", { message: ann.messages()[0] })
  expect(await act(...Array(10).fill("[« Back]"))).toEqual(["Depth 12", "Depth 102"])
  expect(keys(ann.messages()[1]).map(({ text }) => text)).toEqual(["Down"])
  expect([toasts(), errors()]).toEqual([[STALE], []])
})

it("a state with a schema round-trips, and can be inspected from outside", async () => {
  const options = { state: () => ({ day: new Date(0) }), schema: Schema.Struct({ day: Schema.Date }) }
  const diary = screen("diary", options, () => ({ text: ({ state }) => `${state.day.getUTCFullYear()}` }))
  const { chat, ann, act } = await start(botWith(diary, rename))
  await act("/go")
  await chat.bot.inChat(ann.id, () => diary.update(({ day }) => ({ day: new Date(day.getTime() + 4e10) })))
  let states
  await chat.bot.inChat(
    ann.id,
    async ({ ctx }) => void (states = [await diary.inspect(ctx), await rename.inspect(ctx)])
  )
  expect([await act(), states]).toEqual([["1971"], [{ day: new Date(4e10) }, undefined]])
})

it("built-in phrases are translated", async () => {
  const localize = ({ ctx }) => ctx.localize({ locale: "de", phrase: (key) => ({ "screen.back": "Zurück" })[key] })
  const { act } = await start(createBot().use((input, next) => (localize(input), next()), botWith(counter, rename)))
  expect(await act("/go", "[Rename]", "[Zurück]")).toEqual(["Count 0"])
})

it("a crash between an edit and the commit changes the state once", async () => {
  const { chat, ann, act } = await start()
  await act("/go")
  chat.telegram.fault({ kind: "latency", method: "editMessageText", duration: 5000 })
  await ann.tap("+1")
  await chat.restart({ crash: true })
  await chat.idle()
  expect(chat.calls.filter(({ method }) => method === "editMessageText")).toHaveLength(2)
  expect(await act("[+1]")).toEqual(["Count 2"])
})

describeEachStore((kind) => {
  it("screens outlast a crash between every two actions", async () => {
    const { chat, ann, act, seen, errors } = await start(undefined, freshStore(kind).store)
    for (const action of ["/new 7", "/new 0", "[+1]", "[Rename]", "a", "Ann", "Anna", "[« Back]", "[+1]"]) {
      await act(action)
      await chat.restart({ crash: true })
    }
    await ann.tap("+1", { message: ann.messages()[0] })
    expect(await act()).toEqual(["Count 8", "Count 2", "Saved Anna"])
    expect([seen().length, errors()]).toEqual([3, []])
  })
})
