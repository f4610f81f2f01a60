import { env } from "cloudflare:workers"
import { createBot, event, markdown, session } from "telefect"
import { adapterStore } from "telefect/stores"

const Visits = session("visits", { initial: () => ({ count: 0 }) })
const Reminder = event("reminder")
const file_content = Uint8Array.from({ length: 300_000 }, (_, index) => index % 256)
const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis))

async function* words() {
  for (const word of ["one ", "two"]) yield pause(20).then(() => word)
}

const bot = createBot()
  .onMessage(({ command, text }) => [
    command("/file", ({ ctx }) => ctx.replyWithDocument({ file_content, file_name: "bytes.bin" })),
    command("/markdown", ({ ctx }) => ctx.reply(markdown("**bold**"))),
    command("/stream", ({ ctx }) => ctx.replyWithStream(words())),
    command("/remind", ({ ctx }) => [Reminder.schedule({}, { after: 300 }), ctx.reply("Later")]),
    command("/hang", () => new Promise(() => {})),
    command("/count", async ({ ctx }) => {
      const visits = await ctx.session(Visits)
      await pause(Number(ctx.args))
      return ctx.reply(`Visit ${++visits.count}`)
    }),
    text(({ update, ctx }) => ctx.reply(update.text.toUpperCase()))
  ])
  .onEvent(Reminder, ({ ctx }) => ctx.reply("Now"))

const texts = new Map()
const adapter = {
  read: (key) => pause(1).then(() => JSON.parse(texts.get(key) ?? "null")),
  write: (key, value) => pause(1).then(() => texts.set(key, JSON.stringify(value))),
  delete: (key) => pause(1).then(() => texts.delete(key))
}

const settings = {
  bot_token: env.BOT_TOKEN,
  base_url: new URL(env.BOT_API_URL).origin,
  secret_token: "secret",
  concurrency: 2,
  handler_timeout: "2 seconds"
}
const handlers = {
  "/direct": bot.webhook(settings),
  "/stored": bot.webhook({ ...settings, store: adapterStore(adapter) })
}
// As under a router, which passes the request alone.
const bare = bot.webhook(settings)
handlers["/bare"] = (request) => bare(request)

export default { fetch: (request, ...rest) => handlers[new URL(request.url).pathname](request, ...rest) }
