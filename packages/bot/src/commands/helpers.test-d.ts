import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { type Bot, type CommandOptions, createBot, type UsagePhrases } from "telefect"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly name: string }>()("Db") {}
declare const date: StandardSchemaV1<string, Date>
declare const range: StandardSchemaV1<unknown, { from: number }> & { readonly shape: object }
declare const needs_db: Schema.Codec<string, string, Db>

const shared: CommandOptions = { scope: ["all_group_chats", { type: "chat", chat_id: 1 }], prefix: ["/", "!"] }
const phrases: UsagePhrases = { missing: (ctx, { name }) => `${ctx.sender?.name}: ${name}` }

const plain = createBot().onMessage(({ command, deepLink, help, unknownCommand, when, and, admin, urgent }) => [
  command(
    "/a",
    ({ update, args, command }) => void expectTypeOf([update.text, args, command]).toEqualTypeOf<Array<string>>()
  ),
  command(["/a", "/b"], { ...shared, description: "A" }, ({ update, args }) => {
    expectTypeOf([update.text, args]).toEqualTypeOf<Array<string>>()
  }),
  command(/a_(\d+)/, ({ match }) => void expectTypeOf(match).toEqualTypeOf<RegExpExecArray>()),
  // @ts-expect-error Only a RegExp has groups.
  command("/a", ({ match }) => void match),
  command("/a", { captions: true }, ({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string | undefined>()),
  command(
    "/a",
    {
      args: { item: String, size: ["s", "m"], when: date, count: Schema.Int, "tip?": Number },
      phrases: { ...phrases, invalid: (ctx, { issue }) => `${ctx.me.username}: ${issue}` }
    },
    ({ args }) => {
      expectTypeOf(args).toEqualTypeOf<{
        readonly item: string
        readonly size: "s" | "m"
        readonly when: Date
        readonly count: number
        readonly tip?: number
      }>()
    }
  ),
  command(
    "/a",
    { args: Schema.Struct({ a: Schema.Int }) },
    ({ args }) => void expectTypeOf(args.a).toEqualTypeOf<number>()
  ),
  command("/a", { args: range }, ({ args }) => void expectTypeOf(args).toEqualTypeOf<{ from: number }>()),
  when(and(command("/ban", { args: { days: Number } }), admin()), ({ update, args }) => {
    expectTypeOf([update.text, args.days] as const).toEqualTypeOf<readonly [string, number]>()
  }),
  // @ts-expect-error A single schema needs a name.
  command("/a", { args: Schema.Int }, () => {}),
  // @ts-expect-error Nothing would provide Db.
  command("/a", { args: { name: needs_db } }, () => {}),
  // @ts-expect-error There is no such scope.
  command("/a", { scope: "admins" }, () => {}),
  // @ts-expect-error There is no such option.
  command("/a", { descripton: "A" }, () => {}),

  deepLink(({ payload }) => void expectTypeOf(payload).toEqualTypeOf<string>()),
  deepLink({ encoded: true }, ({ payload }) => void expectTypeOf(payload).toEqualTypeOf<string>()),
  deepLink({ prefix: "ref_" }, ({ rest }) => void expectTypeOf(rest).toEqualTypeOf<string>()),
  deepLink(/(\d+)/, { encoded: true }, ({ match }) => void expectTypeOf(match[0]).toEqualTypeOf<string>()),

  help(),
  urgent(help({ phrases: { line: (_, { command }) => command } })),
  help(({ commands }) => void expectTypeOf(commands[0]!.description).toEqualTypeOf<string>()),
  help({ name: "/start" }, ({ commands }) => void expectTypeOf(commands[0]!.command).toEqualTypeOf<string>()),
  unknownCommand(),
  unknownCommand(({ suggestion }) => void expectTypeOf(suggestion).toEqualTypeOf<string | undefined>())
])
expectTypeOf(plain).toEqualTypeOf<Bot>()

// A handler's services show in the bot's type.
const needy = () => Effect.asVoid(Db)
expectTypeOf(createBot().onMessage(({ command }) => [command("/a", { args: { a: Number } }, needy)])).toEqualTypeOf<
  Bot<Db>
>()
expectTypeOf(createBot().onMessage(({ help }) => [help(needy)])).toEqualTypeOf<Bot<Db>>()
