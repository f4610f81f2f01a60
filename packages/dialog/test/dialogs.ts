import { createBot, flow } from "telefect"
import { memoryStore, testBot } from "telefect/testing"

/** Two questions, and a summary. */
export const order = (options = {}, name = "order") =>
  flow(
    name,
    {
      data: (item = "tea") => ({ item, count: 0, address: "" }),
      graph: { count: ["address"], address: [] },
      on_complete: ({ data }) => `${data.count} ${data.item} to ${data.address}`,
      ...options
    },
    {
      count: (step, { text, command }) => ({
        prompt: ({ data }) => `How many ${data.item}?`,
        on_message: [
          text(({ update }) => (Number(update.text) > 0 ? step.next({ count: Number(update.text) }) : step.retry())),
          command("/back", () => step.back())
        ]
      }),
      address: (step, { text, command }) => ({
        prompt: "Where to?",
        on_message: [text(({ update }) => step.next({ address: update.text })), command("/back", () => step.back())]
      })
    }
  )

/** A bot that enters a dialog on /go, and shows what the dialog passes over. */
export const botWith = (dialog, above = createBot()) =>
  createBot()
    .onMessage(({ command }) => [command("/go", ({ ctx }) => ctx.enter(dialog))])
    .use(above, dialog)
    .onMessage(({ command, fallback }) => [
      command("/help", ({ ctx }) => ctx.reply("help")),
      fallback(({ update, ctx }) => ctx.reply(`outside: ${update.text ?? "photo"}`))
    ])

export const start = async (dialog, { above = undefined, store = memoryStore() } = {}) => {
  const chat = await testBot(botWith(dialog, above), { store, poll: { on_error: "continue" } })
  const [ann, bob] = [chat.user({ first_name: "Ann" }), chat.user({ first_name: "Bob" })]
  const club = chat.group({ members: [ann, bob], admins: [chat.telegram.bot] })
  /** The sessions and timers in the store. */
  const rows = async () => {
    const connection = await store.open(Number.parseInt(chat.telegram.bot.token))
    const all = await connection.scan({ from: "", to: "~", limit: 1000 })
    return all.filter(([key]) => /^[stk]:/.test(key))
  }
  return { chat, ann, bob, club, rows }
}

/** Sends these texts, and gives the texts that the user had not read. */
export const talk = async (user, ...texts) => {
  for (const text of texts) await user.send(text)
  return user.unread().map(({ text }) => text)
}
