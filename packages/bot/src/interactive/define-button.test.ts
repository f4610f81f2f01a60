import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import {
  allowList,
  ConfigError,
  createBot,
  defineButton,
  defineReplyButton,
  inlineKeyboard,
  InlineResult
} from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { MAX_REMEMBERED, tapMemory } from "./tap-memory.ts"

const texts = (user) => user.unread().map(({ text }) => text)

/** A bot that offers these buttons on /menu and in inline mode, and is busy for a second on /slow. */
const offering = (buttons, modules = buttons) => {
  const reply_markup = inlineKeyboard(buttons)
  return createBot()
    .use(...modules)
    .onMessage(({ command }) => [
      command("/menu", ({ ctx }) => ctx.reply("Menu", { reply_markup })),
      command("/secret", ({ update, ctx }) => ctx.reply("Menu", { reply_markup, receiver_user_id: update.from.id })),
      command("/slow", () => Effect.sleep("1 second"))
    ])
    .onInlineQuery(({ query }) => [
      query(({ ctx }) => ctx.answerInline([InlineResult.article("A", "Menu", { reply_markup })]))
    ])
}

const opened = async (bot, settings) => {
  const chat = await testBot(bot, settings)
  const ann = chat.user()
  await ann.send("/menu")
  return { chat, ann, message: await ann.nextMessage() }
}

describe("a button with its rule", () => {
  const Buy = defineButton("buy", { text: "Buy", style: "success" }, ({ ctx }) => ctx.toast("Bought"))

  it("is a plain button on the wire, under any text, and acts on every tap", async () => {
    expect(JSON.parse(JSON.stringify(Buy))).toEqual({ text: "Buy", callback_data: "buy", style: "success" })
    const { chat, ann, message } = await opened(offering([Buy, Buy.button("Kaufen")], [Buy]))
    expect(message.reply_markup.inline_keyboard[0][1]).toEqual({ ...Buy, text: "Kaufen" })
    for (const label of ["Buy", "Buy", "Kaufen"]) expect((await ann.tap(label)).answer.text).toBe("Bought")
    expect(chat.turns.at(-1).rule).toBe('defineButton("buy")')
  })

  it("still works after a deploy that renames and reorders the buttons", async () => {
    const { chat, ann } = await opened(offering([Buy]))
    const Sell = defineButton("sell", "Buy", ({ ctx }) => ctx.toast("Sold"))
    await chat.restart({ bot: offering([Sell, defineButton("buy", "Order", ({ ctx }) => ctx.toast("Ordered"))]) })
    expect((await ann.tap("Buy")).answer.text).toBe("Ordered")
  })

  it("hands typed data and Effect services to its handler, and ignores data that does not decode", async () => {
    const Unit = Context.Service("Unit")
    const Rate = defineButton("rate", { data: { stars: [1, 5] }, style: "primary" }, ({ data, ctx }) =>
      Unit.useSync((unit) => ctx.toast(`${data.stars} ${unit}`))
    )
    const bot = offering([Rate.button("Great", { stars: 5 })], [Rate])
    const { ann, message } = await opened(bot, { layer: Layer.succeed(Unit, "stars") })
    expect(message.reply_markup.inline_keyboard[0][0].style).toBe("primary")
    expect((await ann.tap("Great")).answer.text).toBe("5 stars")
    expect((await ann.sendCallbackData(message, "rate:9")).answer.text).toBeUndefined()
  })

  it("can be urgent", async () => {
    const Stop = defineButton("stop", { text: "Stop", urgent: true }, ({ ctx }) => ctx.toast(`${ctx.interrupt()}`))
    const { ann } = await opened(offering([Stop]))
    await ann.send("/slow")
    expect((await ann.tap("Stop")).answer.text).toBe("true")
  })

  it("warns when two share an id", async () => {
    const { chat } = await opened(offering([Buy, defineButton("buy", "Again", () => {})]))
    expect(JSON.stringify(chat.logs)).toContain("can never fire")
  })
})

describe("a one-shot button", () => {
  const charge = ({ ctx }) => ctx.reply("Charged")
  const Pay = defineButton("pay", { text: "Pay", once: true }, charge)
  const Cancel = defineButton("cancel", { text: "Cancel", once: true }, ({ ctx }) => ctx.reply("Cancelled"))

  /** Both taps are made before the bot has seen either. */
  const tapTwice = async ({ chat, ann }, first, second) => {
    await ann.send("/slow")
    const taps = [await ann.tap(first)]
    await chat.advance(80)
    taps.push(await ann.tap(second))
    await chat.idle()
    return taps
  }

  // Each run has the same chat and message ids, and must not see the run before.
  it.each(["Pay", "Pay", "Cancel"])("acts once when %s is tapped 80 ms after Pay", async (second) => {
    const scene = await opened(offering([Pay, Cancel]))
    const taps = await tapTwice(scene, "Pay", second)
    expect([texts(scene.ann), scene.ann.buttons(), scene.chat.logs.slice(1)]).toEqual([["Charged"], [], []])
    expect(taps.map(({ answer }) => answer)).not.toContain(undefined)
  })

  it("acts once though its keyboard cannot be removed, through a reload too", async () => {
    const { chat, ann } = await opened(offering([Pay]))
    chat.telegram.fault({
      kind: "error",
      method: "editMessageReplyMarkup",
      error_code: 400,
      description: "Bad Request: message can't be edited"
    })
    await ann.tap("Pay")
    await chat.bot.reload(offering([Pay]))
    await ann.tap("Pay")
    expect(texts(ann)).toEqual(["Charged"])
  })

  it("does nothing after a restart for an app that still shows it, but acts on a new message", async () => {
    const { chat, ann, message } = await opened(offering([Pay]))
    await ann.tap("Pay")
    await chat.restart({ crash: true })
    await ann.tap("Pay", { message })
    expect(texts(ann)).toEqual(["Charged"])
    await ann.send("/menu")
    await ann.tap("Pay")
    expect(texts(ann)).toEqual(["Menu", "Charged"])
  })

  it("leaves the keyboard that its handler draws, which acts once in its turn", async () => {
    let step = 0
    const Next = defineButton("next", { text: "Next", once: true }, ({ ctx }) =>
      ctx.editText(`Step ${++step}`, { reply_markup: inlineKeyboard([Next]) })
    )
    const scene = await opened(offering([Next]))
    await tapTwice(scene, "Next", "Next")
    await tapTwice(scene, "Next", "Next")
    expect(scene.ann.messages().map(({ text }) => text)).toEqual(["Step 2"])
  })

  it("is not tried again after its handler failed, which may have half acted", async () => {
    let runs = 0
    const Risky = defineButton("risky", { text: "Go", once: true }, () => Effect.fail(++runs))
    await tapTwice(await opened(offering([Risky]), { poll: { on_error: "continue" } }), "Go", "Go")
    expect(runs).toBe(1)
  })

  it("is not used up by a tap that its middleware stops", async () => {
    const Guarded = defineButton("pay", { text: "Pay", once: true, use: [allowList({ users: [1] })] }, charge)
    const chat = await testBot(offering([Guarded]))
    const [ann, bob] = [chat.user({ id: 1 }), chat.user()]
    await ann.send("/menu@Demo_Bot", { chat: chat.group({ title: "Club", members: [ann, bob] }) })
    await bob.tap("Pay")
    expect(texts(ann)).toEqual(["Menu"])
    await ann.tap("Pay")
    expect(texts(ann)).toEqual(["Charged"])
  })

  it("is removed from a message that only one member of a group sees", async () => {
    const Done = defineButton("done", { text: "Done", once: true }, ({ ctx }) => ctx.toast("Done"))
    const chat = await testBot(offering([Done]))
    const ann = chat.user()
    const club = chat.group({ title: "Club", members: [ann], admins: [chat.telegram.bot] })
    for (const _ of [1, 2]) {
      await ann.send("/secret", { chat: club })
      expect((await ann.tap("Done")).answer.text).toBe("Done")
      expect(ann.buttons({ chat: club })).toEqual([])
    }
  })

  it("goes to the first of two users on an inline message, and lets the next keyboard act", async () => {
    const Undo = defineButton("undo", { text: "Undo", once: true }, ({ ctx }) => ctx.editText("Free again"))
    const Claim = defineButton("claim", { text: "Claim", once: true }, ({ ctx }) =>
      ctx.editText(`${ctx.sender.name} has it`, { reply_markup: inlineKeyboard([Undo]) })
    )
    const chat = await testBot(offering([Claim], [Claim, Undo]))
    const [ann, bob] = [chat.user({ first_name: "Ann" }), chat.user({ first_name: "Bob" })]
    const club = chat.group({ title: "Club", members: [ann, bob] })
    await ann.chooseResult(await ann.inlineQuery("", { chat: club }), 0)
    chat.telegram.fault({ kind: "flood", retry_after: 1, method: "editMessageReplyMarkup" })
    await ann.tap("Claim")
    await bob.tap("Claim")
    await chat.idle()
    expect(club.history().at(-1).text).toBe("Ann has it")
    await ann.tap("Undo")
    expect(club.history().at(-1).text).toBe("Free again")
  })

  it("remembers only the latest taps", () => {
    const memory = tapMemory()
    const ctx = { me: {} }
    for (let n = 0; n <= MAX_REMEMBERED; n++) memory.set(ctx, `${n}`, n)
    expect([memory.get(ctx, "0"), memory.get(ctx, "1")]).toEqual([undefined, 1])
  })
})

const nothing = () => {}

it.each([
  [() => defineButton("a b", "A", nothing), "The id given to defineButton() must be 1 to 32 of"],
  [() => defineButton("a", nothing), 'Argument 2 of defineButton("a") must be its text, or its options'],
  [() => defineButton("a", "A"), 'The handler of defineButton("a") must be a function'],
  [() => defineButton("a", {}, nothing), "A button's text must be a string"],
  [() => defineButton("a", { text: "A", one_shot: true }, nothing), "one_shot is not a known key"],
  [() => defineButton("a", { text: "A", once: 1 }, nothing), "once must be true or false"],
  [() => defineButton("a", { text: "A", data: {} }, nothing), "left to button(text, data)"],
  [() => defineButton("a", { data: { id: "int" } }, nothing), "the type of id must be"],
  [() => defineButton("a", { data: {}, style: "red" }, nothing), "style must be"],
  [() => defineReplyButton("a", { text: "A", callback_data: "a" }, nothing), "callback_data is not a known key"],
  [() => defineReplyButton("a", { text: "A", aliases: [""] }, nothing), "its text must be a string that is not empty"]
])("a mistake in a declaration is a ConfigError: %#", (declare, message) => {
  expect(declare).toThrow(ConfigError)
  expect(declare).toThrow(message)
})

it("keeps data that is too long for a button in the store, until its ttl", async () => {
  const options = { data: { note: "string" }, stored: true, ttl: "1 hour" }
  const Note = defineButton("note", options, ({ data, ctx }) => ctx.reply(data.note))
  const note = "x".repeat(100)
  const chat = await testBot(offering([Note.button("Read", { note })], [Note]))
  const ann = chat.user()
  await ann.send("/menu")
  await ann.tap("Read")
  await chat.advance("61 minutes")
  await ann.tap("Read")
  expect(texts(ann)).toEqual(["Menu", note])
  expect(() => defineButton("a", { text: "A", stored: true }, () => {})).toThrow('defineButton("a").data must be given')
})
