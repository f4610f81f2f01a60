import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import {
  type Bot,
  type BotError,
  type BotInstance,
  botLayer,
  BotResponse,
  type ConfigError,
  createBot,
  defineBot,
  launchBot,
  makeTgBotClient,
  type Message,
  runTgChatBot,
  TelegramError,
  TgBotClient
} from "telefect"
import type { CallbackQuery, PhotoSize, Poll, User } from "telefect/api"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly name: string }>()("Db") {}
class Mail extends Context.Service<Mail, { readonly ready: boolean }>()("Mail") {}
const db = Layer.succeed(Db, { name: "db" })
const mail = Layer.succeed(Mail, { ready: true })
const bot_token = "1:a"

// Payloads are typed by kind, in every form that a key takes.
await runTgChatBot({
  bot_token,
  mode: "single",
  on_message: [
    { match: ({ ctx }) => ctx.command === "/roll", handle: () => BotResponse.make({ type: "dice" }) },
    { match: ({ update }) => update.text?.includes("x"), handle: async ({ ctx }) => [ctx.reply("a"), ctx.next] },
    { handle: ({ update }) => void expectTypeOf(update).toEqualTypeOf<Message>() }
  ],
  on_callback_query: { handle: ({ update }) => void expectTypeOf(update).toEqualTypeOf<CallbackQuery>() },
  on_poll: (poll) => void expectTypeOf(poll).toEqualTypeOf<Poll>(),
  error_hook: ({ error, ctx }) => console.error(error, ctx?.raw),
  logger: console,
  poll: { on_error: "continue", batch_size: 50 }
})
await runTgChatBot({ bot_token, mode: "batch", on_batch: async (updates) => updates[0]!.update_id > 0 })

// @ts-expect-error no such kind
await runTgChatBot({ bot_token, on_mesage: [] })
// @ts-expect-error no such setting
await runTgChatBot({ bot_token, poll: { batch_size: 10, batchsize: 10 } })
// @ts-expect-error batch mode needs its handler
await runTgChatBot({ bot_token, mode: "batch" })
// @ts-expect-error a string is no response
await runTgChatBot({ bot_token, on_message: () => "hello" })
// @ts-expect-error no such kind
defineBot({ on_message: [], on_mesage: [] })

// Helpers narrow the payload.
const plain = createBot()
  .onMessage(({ command, text, photo }) => [
    command("/price", ({ ctx }) => ctx.reply(ctx.args)),
    text(({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string>()),
    photo(({ update }) => void expectTypeOf(update.photo[0]).toEqualTypeOf<PhotoSize | undefined>()),
    { match: ({ update }) => update.dice !== undefined, handle: ({ ctx }) => ctx.ignore }
  ])
  .onCallbackQuery(({ data }) => [data("buy", ({ update }) => void expectTypeOf(update.data).toEqualTypeOf<string>())])
  .on("poll", [{ handle: ({ update }) => void expectTypeOf(update).toEqualTypeOf<Poll>() }])
expectTypeOf(plain).toEqualTypeOf<Bot>()
const running = await plain.run({ bot_token })
// @ts-expect-error a tap has no commands
createBot().onCallbackQuery(({ command }) => [command])

// Requirements add up across rules, and the compiler demands a layer for them.
const needy = createBot()
  .onMessage(({ text }) => [
    text(({ ctx }) => Db.useSync(({ name }) => ctx.reply(name))),
    { match: () => Mail.useSync(({ ready }) => ready), handle: () => {} }
  ])
  .onInlineQuery([
    {
      handle: () =>
        Effect.andThen(
          TgBotClient,
          Effect.addFinalizer(() => Effect.void)
        )
    }
  ])
expectTypeOf(needy).toEqualTypeOf<Bot<Db | Mail>>()
const provided = await needy.run({ bot_token, layer: Layer.merge(db, mail) })
// @ts-expect-error no layer
await needy.run({ bot_token })
// @ts-expect-error Mail is missing
await needy.run({ bot_token, layer: db })
expectTypeOf(needy.launch({ bot_token, layer: db })).toEqualTypeOf<
  Effect.Effect<BotInstance<Db | Mail>, ConfigError | BotError, Mail>
>()

provided.reload(needy)
provided.reload(plain)
running.reload({ type: "single", on_message: ({ text }, ctx) => ctx.reply(text ?? "") })
// @ts-expect-error this bot was started without Db
running.reload(needy)
// @ts-expect-error this bot was started without Db
running.reload({ type: "batch", on_batch: () => Effect.as(Db, true) })

const handlers = defineBot({
  on_message: [{ handle: ({ ctx }) => Db.useSync(({ name }) => ctx.reply(name)) }, { handle: ({ ctx }) => ctx.ignore }],
  on_poll: () => Effect.asVoid(Mail)
})
await runTgChatBot({ bot_token, ...handlers, layer: Layer.merge(db, mail) })
await runTgChatBot({
  bot_token,
  layer: db,
  on_message: [{ handle: ({ ctx }) => Db.useSync(({ name }) => ctx.reply(name)) }]
})
// @ts-expect-error no layer
await runTgChatBot({ bot_token, on_message: [{ handle: ({ ctx }) => Db.useSync(({ name }) => ctx.reply(name)) }] })
// @ts-expect-error Mail is missing
await runTgChatBot({ bot_token, ...handlers, layer: db })
// @ts-expect-error the layer's own needs are not met
await runTgChatBot({ bot_token, layer: Layer.effectDiscard(Db) })
expectTypeOf<Effect.Services<ReturnType<typeof launched>>>().toEqualTypeOf<Db | Mail>()
const launched = () => launchBot({ bot_token, ...handlers })
expectTypeOf(botLayer({ bot_token, ...handlers, layer: db })).toEqualTypeOf<
  Layer.Layer<BotInstance, ConfigError | BotError, Mail>
>()

// Responses and calls know their parameters and results.
defineBot({
  on_message: async (_, ctx) => {
    expectTypeOf(await ctx.send(ctx.reply("a"))).toEqualTypeOf<Message>()
    expectTypeOf(await ctx.send(BotResponse.make({ type: "media_group", media: [] }))).toEqualTypeOf<Array<Message>>()
    expectTypeOf(await ctx.send(BotResponse.call("get_me", {}))).toEqualTypeOf<User>()
  }
})
BotResponse.make({ type: "poll", poll_type: "quiz", question: "?", options: [] })
// @ts-expect-error a message needs its text
BotResponse.make({ type: "message" })
// @ts-expect-error no such parameter
BotResponse.make({ type: "dice", text: "x" })

const client = makeTgBotClient({ bot_token })
expectTypeOf(await client.execute("get_me")).toEqualTypeOf<User>()
// @ts-expect-error the parameters are required
await client.execute("send_message")
// @ts-expect-error no such method
await client.execute("send_mesage", {})

declare const error: unknown
if (error instanceof TelegramError && error.is("Flood")) expectTypeOf(error.reason.retry_after).toEqualTypeOf<number>()
Effect.catchReason(
  TgBotClient.use((api) => api.execute("get_me")),
  "TelegramError",
  "Migrated",
  (reason) => Effect.succeed(reason.migrate_to_chat_id)
)
