import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import {
  allowList,
  type Bot,
  BotResponse,
  createBot,
  defineBot,
  helpersFor,
  type Message,
  middleware,
  type Next,
  runTgChatBot
} from "telefect"
import type { Contact, Document, PhotoSize, SuccessfulPayment, User, Video } from "telefect/api"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly name: string }>()("Db") {}
const bot_token = "1:a"

// Matchers narrow the payload, and add what they found.
const plain = createBot()
  .onMessage(
    ({
      text,
      caption,
      document,
      contact,
      payment,
      joined,
      album,
      has,
      photo,
      video,
      when,
      and,
      or,
      not,
      admin,
      urgent
    }) => [
      text(/(\d+)/, ({ update, match }) => void expectTypeOf([update.text, match[0]]).toEqualTypeOf<Array<string>>()),
      text({ prefix: "a" }, { commands: false }, ({ rest }) => void expectTypeOf(rest).toEqualTypeOf<string>()),
      text({ commands: false }, ({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string>()),
      // @ts-expect-error Only a RegExp has groups.
      text("hi", ({ match }) => void match),
      caption(({ update }) => void expectTypeOf(update.caption).toEqualTypeOf<string>()),
      document("*.pdf", ({ update }) => void expectTypeOf(update.document).toEqualTypeOf<Document>()),
      contact(({ update }) => void expectTypeOf(update.contact).toEqualTypeOf<Contact>()),
      payment(({ update }) => void expectTypeOf(update.successful_payment).toEqualTypeOf<SuccessfulPayment>()),
      joined(({ update }) => void expectTypeOf(update.new_chat_members[0]).toEqualTypeOf<User | undefined>()),
      album(({ album }) => void expectTypeOf(album).toEqualTypeOf<ReadonlyArray<Message>>()),
      has("via_bot", ({ update }) => void expectTypeOf(update.via_bot).toEqualTypeOf<User>()),
      // @ts-expect-error A message has no such field.
      has("via", () => {}),
      when(
        and(photo(), caption(/cat/), admin(), ({ ctx }) => ctx.thread_id === 1),
        ({ update, match }) => {
          expectTypeOf([update.caption, match[0]]).toEqualTypeOf<Array<string>>()
          expectTypeOf(update.photo[0]).toEqualTypeOf<PhotoSize | undefined>()
        }
      ),
      when(or(photo(), video()), ({ update }) => void expectTypeOf(update.video).toEqualTypeOf<Video | undefined>()),
      when(not(text()), ({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string | undefined>()),
      urgent(text("stop", ({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string>())),
      { match: photo(), handle: ({ ctx }) => ctx.ignore }
    ]
  )
  .onCallbackQuery(({ data, from }) => [
    data({ prefix: "p" }, ({ update, rest }) => void expectTypeOf([update.data, rest]).toEqualTypeOf<Array<string>>()),
    from(1, ({ update }) => void expectTypeOf(update.chat_instance).toEqualTypeOf<string>())
  ])

// @ts-expect-error A matcher alone is no rule.
createBot().onMessage(({ photo }) => [photo()])

// Middleware hands down a typed value.
const user = middleware(({ ctx }, next: Next<{ readonly name: string }>) => next({ name: ctx.sender?.name ?? "" }))
const handed = createBot()
  .use(user, allowList({ users: [1] }), async (_, next) => [await next(), BotResponse.ignore])
  .filter((update) => update.update_id > 0)
  .onMessage(({ text, using }) => [
    using(
      user,
      text(({ ctx }) => void expectTypeOf(ctx.get(user).name).toEqualTypeOf<string>())
    )
  ])
expectTypeOf(handed).toEqualTypeOf<Bot>()
// @ts-expect-error This one has to hand a value down.
middleware((_, next: Next<string>) => next())

// The services of matchers, middleware and modules all show in the bot's type.
const stored = middleware((_, next) => Db.use(() => next.effect()))
const module = createBot().onMessage(({ when, and, text }) => [
  when(
    and(text(), () => Db.useSync(() => true)),
    () => {}
  )
])
expectTypeOf(module).toEqualTypeOf<Bot<Db>>()
expectTypeOf(createBot().use(stored)).toEqualTypeOf<Bot<Db>>()
expectTypeOf(createBot().use(module)).toEqualTypeOf<Bot<Db>>()
expectTypeOf(createBot().use(defineBot({ on_poll: () => Effect.asVoid(Db) }))).toEqualTypeOf<Bot<Db>>()
expectTypeOf(
  createBot().onMessage(({ using, text }) => [
    using(
      stored,
      text(() => {})
    )
  ])
).toEqualTypeOf<Bot<Db>>()
// @ts-expect-error Nothing provides Db.
await runTgChatBot({ bot_token, use: [module] })
await runTgChatBot({ bot_token, use: [module, plain, stored], layer: Layer.succeed(Db, { name: "" }) })

// The same helpers serve a configuration.
const { command } = helpersFor("message")
await runTgChatBot({ bot_token, on_message: [command("/a", ({ update, ctx }) => ctx.reply(update.text))] })
