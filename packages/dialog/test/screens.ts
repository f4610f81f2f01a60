import * as Effect from "effect/Effect"
import { createBot, screen, screenError, screenNotice } from "telefect"
import { memoryStore, testBot } from "telefect/testing"
import { onTestFinished } from "vitest"

export const rename = screen("rename", { state: () => ({ name: "nobody" }) }, (view) => ({
  head: ({ state }) => `Profile of ${state.name}`,
  text: "Your name?",
  buttons: [view.backButton(), view.button("close", "Close", () => view.close())],
  on_text: async ({ text }) =>
    text.length < 2 ? screenError(`Too short: ${text}`) : [view.update({ name: text }), screenNotice(`Saved ${text}`)]
}))

export const counterWith = (options = {}, id = "more") =>
  screen("counter", { state: (count = 0) => ({ count }), ...options }, (view) => ({
    text: ({ state }) => `Count ${state.count}`,
    buttons: [
      view.button(id, "+1", ({ state }) => Effect.succeed(view.update({ count: state.count + 1 }))),
      view.button("reset", "Reset", () => view.update({ count: 0 }), { when: ({ state }) => state.count > 0 }),
      [view.button("rename", "Rename", ({ ctx }) => ctx.enter(rename)), view.backButton()]
    ],
    on_text: ({ text, ctx }) => (text === "ten" ? view.update({ count: 10 }) : ctx.next)
  }))
export const counter = counterWith()

export const botWith = (home, ...others) =>
  createBot()
    .onMessage(({ command }) => [
      command("/go", ({ ctx }) => ctx.enter(home)),
      command("/new", ({ ctx }) => home.anew(Number(ctx.args)))
    ])
    .use(home, ...others)
    .onMessage(({ fallback }) => [fallback(({ update, ctx }) => ctx.reply(`outside: ${update.text ?? "photo"}`))])

export const start = async (bot = botWith(counter, rename), store = memoryStore()) => {
  const chat = await testBot(bot, { store, poll: { on_error: "continue" } })
  onTestFinished(() => chat.stop())
  const ann = chat.user({ first_name: "Ann" })
  const act = async (...actions) => {
    for (const action of actions) {
      await (action.startsWith("[") ? ann.tap(action.slice(1, -1)) : ann.send(action))
      await chat.idle()
    }
    return seen()
  }
  const seen = () => ann.messages().map(({ text }) => text)
  const toasts = () => chat.calls.flatMap(({ method, params }) => (method.startsWith("answer") && params.text) || [])
  const errors = () => chat.turns.flatMap(({ error }) => error?.message ?? [])
  return { chat, ann, act, seen, toasts, errors }
}

export const keys = (message) => message.reply_markup.inline_keyboard.flat()
export const dataOf = (message, label) => keys(message).find(({ text }) => text === label).callback_data
export const STALE = "This button is out of date."
