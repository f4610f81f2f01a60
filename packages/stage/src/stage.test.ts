import * as Effect from "effect/Effect"
import { BotResponse, createBot, event, session } from "telefect"
import { expect, it } from "vitest"
import hello from "../../../examples/hello.ts"
import inline from "../../../examples/inline.ts"
import moderation from "../../../examples/moderation.ts"
import payments from "../../../examples/payments.ts"
import shop from "../../../examples/shop.ts"
import { staged } from "../test/staged.ts"
import { openStage } from "./index.ts"

const onText = (handle) => createBot().onMessage(({ text }) => [text(handle)])
const call = (stage, method, params, type = "application/json") => {
  const body = params instanceof Uint8Array ? params : new TextEncoder().encode(JSON.stringify(params))
  const url = `/bot${stage.telegram.bot.token}/${method}`
  return Effect.runSync(stage.telegram.handle({ method: "POST", url, headers: { "content-type": type }, body }))
}

it("shows a turn with its rules, responses and calls, and only describes a file", async () => {
  const { stage, say } = await staged(hello)
  await say("/note milk")
  const [turn] = stage.state.turns
  expect(turn).toMatchObject({ summary: "Ann: /note milk", status: "handled" })
  expect(turn.tried.map(({ matched }) => matched)).toEqual([false, false, false, true])
  expect(turn.responses).toMatchObject([{ method: "send_document", params: { document: "(file note.txt)" } }])
  expect(turn.calls).toMatchObject([{ method: "send_document", millis: expect.any(Number) }])
  const bytes = await stage.file(stage.state.chat.messages.at(-1).document.file_id)
  expect(new TextDecoder().decode(bytes)).toBe("milk")
})

it("tells of a burst once, and keeps the parts that did not change", async () => {
  const { stage, say, pass } = await staged(hello)
  await say("hi")
  const before = stage.state
  const states = []
  stage.subscribe((state) => states.push(state))
  for (const text of ["a", "b", "c"]) stage.report({ type: "log", level: "info", text })
  await pass(30_000)
  expect(states).toHaveLength(1)
  expect(states[0].logs.map(({ text }) => text).slice(-3)).toEqual(["a", "b", "c"])
  for (const part of ["chat", "turns", "diagrams", "conditions"]) expect(states[0][part]).toBe(before[part])
})

it("ends typing, drafts and spinners when their time is up", async () => {
  const { stage, say, tap, send, pass } = await staged(hello)
  let chat
  stage.subscribe((state) => ({ chat } = state))
  await say("/menu")
  await send({ type: "crash" })
  const chat_id = chat.seat.user_id
  call(stage, "sendChatAction", { chat_id, action: "typing" })
  call(stage, "sendMessageDraft", { chat_id, draft_id: 1, text: "So" })
  await tap("Tea")
  const shown = () => [chat.chat_action, chat.spinning.length, chat.draft?.text]
  expect(shown()).toEqual(["typing", 1, "So"])
  await pass(14_000)
  expect(shown()).toEqual([undefined, 0, "So"])
  await pass(15_000)
  expect(shown()).toEqual([undefined, 0, undefined])
})

it("keeps each user's step through a crash, and forgets it on a reset", async () => {
  const { stage, say, tap, send, sit, texts } = await staged(shop)
  const steps = () => stage.state.diagrams.find(({ outline }) => outline.name === "checkout").current
  await say("/start")
  await tap("Sencha")
  await tap("Buy")
  await say("2")
  await send({ type: "crash" })
  expect(stage.state.diagrams.find(({ outline }) => outline.kind === "menu").current).toEqual([
    { flow: "shop", step: "tea" }
  ])
  expect(steps().slice(1)).toEqual([{ flow: "details", step: "address" }])
  sit(1, "private")
  expect(steps()).toEqual([])
  sit(0, "private")
  await say("Elm St")
  expect(stage.state.conditions).toMatchObject({ bot: "crashed", waiting: 1 })
  await send({ type: "restart" })
  expect(texts().at(-1)).toContain("2 packs of Sencha")
  await send({ type: "reset" })
  expect([texts(), steps(), stage.state.turns, stage.state.conditions.bot]).toEqual([[], [], [], "running"])
  await say("/start")
  expect(texts()).toHaveLength(2)
})

it("shows sessions and timers change, and fires a timer when the clock is moved", async () => {
  const Visits = session("visits", { initial: () => ({ count: 0 }), scope: "user" })
  const Ring = event("ring")
  const bot = onText(async ({ ctx }) => {
    ;(await ctx.session(Visits)).count++
    return Ring.schedule(undefined, { after: "1 hour", key: "k" })
  }).onEvent(Ring, ({ ctx }) => ctx.reply("Ring"))
  const { stage, say, send, texts } = await staged(bot)
  await say("a")
  await say("b")
  const [visits, ...timers] = stage.state.turns[1].changes
  const address = `user ${stage.state.chat.seat.user_id}`
  expect(visits).toEqual({ kind: "session", name: "visits", address, before: { count: 1 }, after: { count: 2 } })
  expect(timers.map(({ name, after }) => `${name} ${after ? "set" : "removed"}`)).toEqual(["ring removed", "ring set"])
  await send({ type: "advance", millis: 3_500_000 })
  expect(texts()).toEqual(["a", "b"])
  await send({ type: "advance", millis: 100_000 })
  expect([texts().at(-1), stage.state.turns.at(-1).summary]).toEqual(["Ring", "Event ring"])
})

it("times no handler out on a jump, and marks its turn when the bot is killed", async () => {
  const { stage, say, send } = await staged(onText(() => Effect.never))
  await say("hi")
  await send({ type: "advance", millis: 86_400_000 })
  expect(stage.state.turns[0].status).toBe("running")
  expect(stage.state.logs.filter(({ level }) => level !== "info")).toEqual([])
  await send({ type: "crash" })
  await send({ type: "restart" })
  expect(stage.state.turns.map(({ status }) => status)).toEqual(["crashed", "running"])
})

it("delivers a reply once, after a 429 and after an outage", async () => {
  const { stage, say, send, pass, texts } = await staged(hello)
  await send({ type: "flood", retry_after: 5 })
  expect(stage.state.conditions.is_flood_armed).toBe(true)
  await say("a")
  expect([texts(), stage.state.conditions.is_flood_armed]).toEqual([["a"], false])
  await pass(5000)
  expect(stage.state.turns[0].calls[0].millis).toBeGreaterThanOrEqual(5000)
  await send({ type: "outage", is_on: true })
  await say("b")
  expect(texts()).toEqual(["a", "You said: a", "b"])
  await send({ type: "outage", is_on: false })
  await pass(60_000)
  expect(texts().slice(3)).toEqual(["You said: b"])
})

it("has no token in a report or in the state, even when the bot spills it", async () => {
  let token
  const { stage, say, reports } = await staged(
    onText(async ({ ctx }) => {
      await ctx.send(ctx.reply(`Mine is ${token}`))
      throw new Error(`Bad ${token}`)
    })
  )
  token = stage.telegram.bot.token
  await say(`${"x".repeat(50)} ${token}`)
  expect(stage.state.turns[0]).toMatchObject({ status: "failed", error: { message: "Bad <token>" } })
  expect(stage.state.conditions.bot).toBe("stopped")
  expect(JSON.stringify([stage.state, reports])).not.toContain(token.split(":")[1].slice(0, 8))
})

it("taps the right one of two like buttons, and shows the toast", async () => {
  const reply_markup = { inline_keyboard: [["1", "2"].map((callback_data) => ({ text: "·", callback_data }))] }
  const bot = onText(({ ctx }) => ctx.reply("Pick", { reply_markup })).onCallbackQuery(({ fallback }) => [
    fallback(({ update }) =>
      BotResponse.call("answer_callback_query", { callback_query_id: update.id, text: update.data })
    )
  ])
  const { stage, say, tap } = await staged(bot)
  await say("go")
  await tap("·")
  expect(stage.state.chat).toMatchObject({ notice: { kind: "toast", text: "2" }, spinning: [] })
})

it("pages through inline results, pays with a made-up address, and outlasts a ban", async () => {
  const search = await staged(inline)
  await search.act({ type: "inline_query", text: "7" })
  await search.act({ type: "inline_query", text: "7", offset: search.stage.state.chat.inline.next_offset })
  await search.act({ type: "choose_result", result_id: search.stage.state.chat.inline.results[11].id })
  expect(search.texts()[0]).toBe("What is 7 × 12?")

  const buyer = await staged(payments)
  await buyer.say("hi")
  await buyer.tap("Teapot")
  await buyer.act({ type: "pay", message_id: buyer.stage.state.chat.messages.at(-1).message_id })
  expect(buyer.texts().at(-1)).toContain("on its way to Springfield")

  const { stage, sit, say, act, texts } = await staged(moderation)
  sit(1, "group")
  await say("spam")
  sit(0, "group")
  await act({ type: "send", text: "/ban", reply_to: stage.state.chat.messages.at(-1).message_id })
  expect(texts()).toContain("Bob is banned.")
  sit(1, "group")
  await say("more")
  expect([texts(), stage.state.chat.notice.kind]).toEqual([[], "error"])
})

it.each([
  [{ type: "act", action: { type: "tap", message_id: 9, row: 0, column: 0 } }, "no longer"],
  [{ type: "act", action: { type: "send_files", files: [{ as: "photo", base64: "%" }] } }, "base64"],
  [{ type: "sit", seat: { user_id: 1, chat: "private" } }, "no such seat"],
  [{ type: "advance", millis: -1 }, "forward only"],
  [{ type: "flood", retry_after: 0.5 }, "whole number"],
  [{ type: "crash" }, "no command"]
])("answers %j with a notice, and records nothing", (command, words) => {
  const stage = openStage({ has_probe: false })
  stage.send(command)
  stage.close()
  expect(stage.state.chat.notice.text).toContain(words)
  expect(stage.recording().steps).toEqual([{ type: "wait", pause: 0 }])
})

it("does not grow without bound when a bot never stops sending", () => {
  const stage = openStage()
  const chat_id = stage.state.chat.seat.user_id
  for (let sent = 1; sent <= 1500; sent++) {
    call(stage, "sendMessage", { chat_id, text: `${sent}` })
    stage.report({ type: "log", level: "info", text: "again" })
  }
  stage.close()
  expect([stage.state.chat.messages.length, stage.state.logs.length]).toEqual([200, 500])
  call(stage, "sendMessage", { chat_id, text: "a" })
  const kept = stage.state.chat.messages.at(-1)
  call(stage, "sendMessage", { chat_id, text: "b" })
  expect(stage.state.chat.messages.at(-2)).toBe(kept)
  const forward = (message_id) => call(stage, "forwardMessage", { chat_id, from_chat_id: chat_id, message_id }).status
  expect([forward(502), forward(503)]).toEqual([400, 200])
  const refusal = call(stage, "sendDocument", new Uint8Array(2 ** 28 + 1), "multipart/form-data; boundary=b")
  expect(new TextDecoder().decode(refusal.body)).toContain("Reset it")
})

it("makes turns from updates and calls for a bot with no probe", async () => {
  const { stage, say, tap } = await staged(hello, { has_probe: false })
  await say("/menu")
  await tap("Tea")
  expect(stage.state.conditions.bot).toBe("running")
  const turns = stage.state.turns.map(({ summary, status, calls }) => [
    summary,
    status,
    calls.map((c) => c.method).sort()
  ])
  expect(turns).toEqual([
    ["Ann: /menu", "handled", ["send_message"]],
    ["Ann taps Tea", "handled", ["answer_callback_query", "send_message"]]
  ])
})
