import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { type Bot, createBot, inlineKeyboard, replyKeyboard } from "telefect"
import { loadLayout, parseLayout } from "telefect/layout"
import { memoryStore } from "telefect/testing"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly name: string }>()("Db") {}

const layout = loadLayout("bot.yaml", {
  config: { owners: ["chat_id"], "wait?": "duration", plans: { "*": { tier: "free|pro", open: "boolean" } } }
})

expectTypeOf(layout.reload().config).toEqualTypeOf<{
  readonly owners: ReadonlyArray<number | string>
  readonly wait?: number
  readonly plans: Readonly<Record<string, { readonly tier: "free" | "pro"; readonly open: boolean }>>
}>()
expectTypeOf(parseLayout("").config).toEqualTypeOf<Readonly<Record<string, unknown>>>()
// @ts-expect-error: there is no such type.
loadLayout("bot.yaml", { config: { wait: "time" } })

layout.onButton("buy", { data: { id: "integer", size: ["s", "l"], note: "string?" } }, ({ data, update }) => {
  expectTypeOf(data).toEqualTypeOf<{
    readonly id: number
    readonly size: "s" | "l"
    readonly note?: string | undefined
  }>()
  expectTypeOf(update.chat_instance).toBeString()
})
// @ts-expect-error: a rule gets data only if it says what it needs.
layout.onButton("buy", ({ data }) => data)
layout.onCommand("start", ({ args }) => void expectTypeOf(args).toBeString())
layout.onCommand("order", { args: { cups: Number } }, ({ args }) => void expectTypeOf(args.cups).toBeNumber())
layout.onButton("edit", { once: true }, ({ ctx }) => ctx.editKeyboard(layout.inlineKeyboard(ctx, "tea")))
inlineKeyboard([layout.button("en", "buy")])
replyKeyboard([layout.button("en", "help")])

// The settings spread into `run`, and a rule's services show in the bot's type.
await createBot()
  .use(layout.i18n)
  .onMessage(({ help }) => [help(layout.command("help"))])
  .run({ ...layout.settings(), store: memoryStore() })
const needy = createBot().use(layout.onButton("help", ({ ctx }) => Effect.map(Db, ({ name }) => ctx.reply(name))))
expectTypeOf(needy).toEqualTypeOf<Bot<Db>>()
// @ts-expect-error: nothing provides Db.
await needy.run(layout.settings())
