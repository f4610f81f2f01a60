// Compiled, never run. Each expected error would go missing, and fail the build, if a type had decayed to `any`.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { BotResponse, createBot, type Ctx, defineBot, launchBot, runTgChatBot } from "telefect"
import { type Message, Schemas, UPDATE_KINDS } from "telefect/api"
import { makeTgBotClient, TelegramError } from "telefect/client"
import { clusterStore } from "telefect/cluster"
import { loadLayout } from "telefect/layout"
import { mysqlStore } from "telefect/mysql"
import { postgresStore } from "telefect/postgres"
import { redisStore } from "telefect/redis"
import { sqliteStore } from "telefect/sqlite"
import { adapterStore, fileStore, type KeyValueAdapter } from "telefect/stores"
import { telemetry } from "telefect/telemetry"
import { startTelegram, testBot } from "telefect/testing"

const settings = { bot_token: "1:unused", base_url: "http://127.0.0.1:1" }

// telefect. The exports have no annotations, so the compiler has to name their types.

export const bot = createBot()
  .onMessage(({ command, text }) => [
    command("/roll", () => BotResponse.make({ type: "dice" })),
    text(({ update, ctx }) => ctx.reply(update.text.toUpperCase())),
    // @ts-expect-error A text is a string.
    text(({ update, ctx }) => ctx.reply(update.text.toFixed()))
  ])
  .onCallbackQuery(({ data }) => [
    // @ts-expect-error A reply is a string.
    data("buy", ({ ctx }) => ctx.reply(1))
  ])

export const handlers = defineBot({ on_message: [{ handle: ({ ctx }) => ctx.reply("Hello") }] })
export const response = BotResponse.make({ type: "message", text: "Hello" })
export const edit = (ctx: Ctx) => ctx.editText("Hello")
export const running = await runTgChatBot({ ...settings, ...handlers })
export const launched = launchBot({ ...settings, ...handlers })

// @ts-expect-error A photo is required.
BotResponse.make({ type: "photo" })
// @ts-expect-error There is no such setting.
await bot.run({ ...settings, concurency: 1 })
// @ts-expect-error There is no such status.
export const isAsleep = running.health().status === "asleep"

export class Prices extends Context.Service<Prices, { readonly tea: string }>()("Prices") {}

export const shop = createBot().onMessage(({ command }) => [
  command("/price", ({ ctx }) =>
    Effect.gen(function* () {
      return ctx.reply((yield* Prices).tea)
    })
  )
])

export const shopLayer = shop.layer(settings)
await shop.run({ ...settings, layer: Layer.succeed(Prices, { tea: "2" }) })
// @ts-expect-error Nothing provides Prices.
await shop.run(settings)

// telefect/client

export const client = makeTgBotClient(settings)
export const sent = await client.execute("send_message", { chat_id: 1, text: "Hello" })

// @ts-expect-error There is no such method.
await client.execute("send_mesage", { chat_id: 1, text: "Hello" })
// @ts-expect-error A text is required.
await client.execute("send_message", { chat_id: 1 })
// @ts-expect-error An id is a number.
export const id: string = sent.message_id
// @ts-expect-error There is no such reason.
export const isOdd = (error: unknown) => error instanceof TelegramError && error.reason._tag === "Odd"

// telefect/api

export const message: Message = sent
export const chat: typeof Schemas.Chat.Type = message.chat

// @ts-expect-error A message has a date and a chat.
export const partial: Message = { message_id: 1 }
// @ts-expect-error There is no such type of chat.
export const oddChat: typeof Schemas.Chat.Type = { id: 1, type: 7 }
// @ts-expect-error There is no such kind of update.
UPDATE_KINDS.includes("mesage")

// The stores. No driver is installed, so their types must not name one.

export const stores = [
  sqliteStore("bot.db"),
  postgresStore("postgres://127.0.0.1:1/bot"),
  mysqlStore("mysql://127.0.0.1:1/bot"),
  redisStore("redis://127.0.0.1:1"),
  fileStore("state")
]
for (const store of stores) await bot.run({ ...settings, store })

declare const adapter: KeyValueAdapter
await bot.run({ ...settings, store: adapterStore(adapter) })

// @ts-expect-error A location is required.
sqliteStore()
// @ts-expect-error A URL is not a port.
postgresStore(5432)
// @ts-expect-error There is no such option.
mysqlStore("mysql://127.0.0.1:1/bot", { tabel: "bot" })
// @ts-expect-error A URL is required.
redisStore()
// @ts-expect-error A folder is required.
fileStore()
// @ts-expect-error An adapter also writes and deletes.
adapterStore({ read: () => undefined })

// telefect/cluster

await bot.run({ ...settings, store: clusterStore("postgres://127.0.0.1:1/bot", { lease: "5 seconds" }) })

// @ts-expect-error An address is a host and a port.
clusterStore("postgres://127.0.0.1:1/bot", { address: 34431 })

// telefect/layout

export const layout = loadLayout("bot.yaml", { config: { brew_time: "duration" } })
export const brew_time: number = layout.config.brew_time
export const laidOut = createBot().use(
  layout.i18n,
  layout.onButton("buy", { data: { id: "integer" } }, ({ data, ctx }) => ctx.toast(data.id.toFixed())),
  // @ts-expect-error An integer is not a string.
  layout.onButton("buy", { data: { id: "integer" } }, ({ data, ctx }) => ctx.toast(data.id.trim()))
)

// @ts-expect-error The config has no such key.
export const owners = layout.config.owners

// telefect/telemetry

await bot.run({ ...settings, telemetry: telemetry({}) })

// @ts-expect-error There is no such option.
telemetry({ promethus: true })

// telefect/testing

export const test = await testBot(bot)
export const ann = test.user({ first_name: "Ann" })
export const answer: Message = await ann.nextMessage()
export const server = await startTelegram()

// @ts-expect-error A user sends a string.
await ann.send(1)
