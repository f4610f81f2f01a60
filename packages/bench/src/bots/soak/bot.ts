import { statSync } from "node:fs"
import { connect } from "node:net"
import { DatabaseSync } from "node:sqlite"
import { ask, createBot, event, form, session, storedData } from "telefect"
import { sqliteStore } from "telefect/sqlite"
import type { Reading } from "../../soak/judge.ts"
import { base_url, bot_token } from "../harness.ts"

const ttl = Number(process.env.TTL)
const Visits = session("visits", { initial: () => ({ count: 0 }), ttl })
const Planted = session("planted", { initial: () => ({ text: "" }) })
const Reminder = event<{ ask_again: boolean }>("reminder")
const signup = form(
  "signup",
  { name: ask.text("Name?"), age: ask.number("Age?") },
  ({ answers, ctx }) => ctx.reply(`${answers.name} is ${answers.age}`),
  { timeout: ttl, on_cancel: ({ ctx }) => ctx.reply("Too late") }
)

// Leaks that a run can be asked to plant, to show that it finds them.
const planted = new Set(process.env.PLANT?.split(","))
const kept: Array<unknown> = []

// Made anew for each reload, so that rules which are held on to show in the heap.
const rules = () =>
  createBot()
    .onMessage(({ command }) => [
      command("/count", async ({ ctx }) => ctx.reply(`Visit ${++(await ctx.session(Visits)).count}`)),
      command("/fail", async ({ ctx }) => {
        ;(await ctx.session(Visits)).count = -1
        if (ctx.args === "hang") await new Promise(() => {})
        throw new Error(`A planned failure in chat ${ctx.chat?.id}`)
      }),
      command("/join", ({ ctx }) => ctx.enter(signup)),
      command("/menu", async ({ update, ctx }) => {
        if (planted.has("heap")) kept.push(Array.from({ length: 500 }, () => update.message_id))
        if (planted.has("store")) (await ctx.session(Planted)).text = "x".repeat(4000)
        if (planted.has("sockets") && update.chat.id % 4 === 0)
          connect(Number(process.env.PLANT_PORT), "127.0.0.1").on("error", () => {})
        const callback_data = storedData(`pick ${"x".repeat(100)}`, { ttl })
        return ctx.reply("Menu", { reply_markup: { inline_keyboard: [[{ text: "Pick", callback_data }]] } })
      })
    ])
    .onCallbackQuery([
      {
        match: ({ update }) => update.data?.startsWith("pick ") === true,
        handle: ({ update, ctx }) => [
          ctx.reply("Picked"),
          Reminder.schedule({ ask_again: update.from.id % 4 === 0 }, { after: ttl / 30, key: "mine" })
        ]
      }
    ])
    .onEvent(Reminder, ({ data, ctx }) => (data.ask_again ? ctx.enter(signup) : ctx.reply("Reminder")))
    .use(signup)

const running = await rules().run({
  bot_token,
  base_url,
  store: sqliteStore("bot.db"),
  apology: "Sorry",
  handler_timeout: "3 seconds",
  request_timeout: "2 seconds",
  retry: { outcome_unknown: true },
  poll: { on_error: "continue", poll_timeout: 2 }
})
setInterval(() => running.reload(rules()), 1000)

const database = new DatabaseSync("bot.db", { readOnly: true })
const count = database.prepare("SELECT count(*) AS rows, total(length(key) + length(value)) AS bytes FROM telefect")

process.on("message", () => {
  const { rows, bytes } = count.get() as { rows: number; bytes: number }
  const { libuv } = process.report.getReport() as { libuv: ReadonlyArray<{ type: string }> }
  globalThis.gc!()
  const { heapUsed, external } = process.memoryUsage()
  const { user, system } = process.cpuUsage()
  process.send!({
    heap_kb: (heapUsed + external) / 1024,
    sockets: libuv.filter(({ type }) => type === "tcp").length,
    rows,
    row_kb: bytes / 1024,
    file_kb: (statSync("bot.db").size + statSync("bot.db-wal").size) / 1024,
    cpu_ms: (user + system) / 1000
  } satisfies Reading)
})
process.send!("ready")
