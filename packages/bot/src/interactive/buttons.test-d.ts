import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import {
  type Bot,
  bold,
  Button,
  callbackData,
  createBot,
  type DataReader,
  defineButton,
  defineReplyButton,
  forceReply,
  inlineKeyboard,
  inlinePage,
  InlineResult,
  middleware,
  removeKeyboard,
  type Reply,
  replyKeyboard
} from "telefect"
import type { Contact, InlineKeyboardButton, UsersShared, WebAppData } from "telefect/api"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly name: string }>()("Db") {}
class Audit extends Context.Service<Audit, { readonly on: boolean }>()("Audit") {}
declare const is_admin: boolean
declare const raw: InlineKeyboardButton
const site = "https://example.com"

// Keyboards go straight into reply_markup, and each takes its own kind of button.
const inline = inlineKeyboard([raw, is_admin && Button.url("A", site), [Button.webApp("B", site), undefined]])
const reply = replyKeyboard(["A", [Button.requestContact("B"), Button.webApp("C", site)]])
createBot().onMessage(({ text }) => [
  text(({ ctx }) => [
    ...[inline, reply, removeKeyboard(), forceReply()].map((reply_markup) => ctx.reply("A", { reply_markup })),
    ctx.editKeyboard(inline),
    // @ts-expect-error An edit takes an inline keyboard only.
    ctx.editText("A", { reply_markup: reply })
  ])
])
// @ts-expect-error
inlineKeyboard([Button.text("A")])
// @ts-expect-error
inlineKeyboard([[Button.requestLocation("A")]])
// @ts-expect-error
inlineKeyboard(["A"])
// @ts-expect-error
replyKeyboard([Button.callback("A", "a")])

// A shape types the data both ways.
const Pick = callbackData("pick", { id: "number", size: ["s", "m"], note: "string?", tip: [1, undefined] })
type Picked = {
  readonly id: number
  readonly size: "s" | "m"
  readonly note?: string | undefined
  readonly tip?: 1 | undefined
}
expectTypeOf(Pick).toExtend<DataReader<Picked>>()
createBot().onCallbackQuery(({ data }) => [data(Pick, ({ data }) => void expectTypeOf(data).toEqualTypeOf<Picked>())])
Pick.button("A", { id: 1, size: "s" })
// @ts-expect-error
Pick.button("A", { id: 1, size: "xl" })
// @ts-expect-error
Pick.pack({ size: "s" })
// @ts-expect-error
callbackData("pick", { id: "int" })

const Open = Schema.TaggedStruct("open", { id: Schema.NumberFromString })
expectTypeOf(callbackData("open", Open).unpack("")).toEqualTypeOf<typeof Open.Type | undefined>()
callbackData("open", Open).pack({ id: 1 })
class Point extends Schema.Class<Point>("Point")({ x: Schema.Int }) {}
expectTypeOf(callbackData("at", Point).unpack("")).toEqualTypeOf<Point | undefined>()

// A defined button goes into its keyboard and into the bot, whose type shows its services.
const audited = middleware((_, next) => Audit.use(() => next.effect()))
const Buy = defineButton("buy", "Buy", ({ update, ctx }) => ctx.toast(update.data))
const Save = defineButton("save", { text: "Save", once: true }, ({ ctx }) => Db.useSync(({ name }) => ctx.toast(name)))
const Rate = defineButton("rate", { data: { stars: [1, 5] }, use: [audited] }, ({ data }) => {
  expectTypeOf(data).toEqualTypeOf<{ readonly stars: 1 | 5 }>()
  return Effect.asVoid(Db)
})
const Count = defineButton("count", { data: { n: "integer" } }, ({ data, ctx }): Reply =>
  ctx.editKeyboard(inlineKeyboard([Count.button("More", { n: data.n + 1 })]))
)
inlineKeyboard([Buy, Save.button("Speichern"), Rate.button("Great", { stars: 5 })])
expectTypeOf(createBot().use(Buy, Count)).toEqualTypeOf<Bot<never>>()
expectTypeOf(createBot().use(Buy, Save)).toEqualTypeOf<Bot<Db>>()
expectTypeOf(createBot().use(Rate)).toEqualTypeOf<Bot<Db | Audit>>()
// @ts-expect-error It needs a layer.
void createBot().use(Save).run({ bot_token: "1:a" })
// @ts-expect-error It has no text or data yet.
inlineKeyboard([Rate])
// @ts-expect-error
replyKeyboard([Buy])

const Help = defineReplyButton("help", "Help", ({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string>())
const Ask = defineReplyButton("ask", Button.text("Ask"), ({ update, ctx }) => ctx.reply(update.text))
const Phone = defineReplyButton("phone", { ...Button.requestContact("Phone"), use: [audited] }, ({ update }) => {
  expectTypeOf(update.contact).toEqualTypeOf<Contact>()
  return Effect.asVoid(Db)
})
defineReplyButton("who", { text: "Who", request_users: { request_id: 1 } }, ({ update }) => {
  expectTypeOf(update.users_shared).toEqualTypeOf<UsersShared>()
})
defineReplyButton("app", Button.webApp("App", site), ({ update }) => {
  expectTypeOf(update.web_app_data).toEqualTypeOf<WebAppData>()
})
replyKeyboard([Help, [Ask, Phone]])
expectTypeOf(createBot().use(Help, Ask)).toEqualTypeOf<Bot<never>>()
expectTypeOf(createBot().use(Phone)).toEqualTypeOf<Bot<Db | Audit>>()
// @ts-expect-error
inlineKeyboard([Help])

// Results take the fields of their own type, and formatted text.
const results = [
  InlineResult.article("A", bold("a"), { id: 1, reply_markup: inline }),
  InlineResult.photo(site, { caption: bold("a") })
]
createBot().onInlineQuery(({ query }) => [
  query("a", ({ ctx }) => ctx.answerInline(results)),
  query(() => inlinePage(async (offset, limit) => results.slice(offset, offset + limit)))
])
// @ts-expect-error
InlineResult.cachedSticker("id", { caption: "A" })
// @ts-expect-error A video cannot be its own thumbnail.
InlineResult.video("A", site, {})
