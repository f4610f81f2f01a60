import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { createBot, defineBot, type Message } from "telefect"
import { testBot } from "telefect/testing"

class Prices extends Context.Service<Prices, { readonly tea: string }>()("Prices") {}

const plain = createBot().onMessage(({ text }) => [text(({ ctx }) => ctx.reply("hi"))])
const needy = createBot().onMessage(({ text }) => [text(({ ctx }) => Prices.useSync(({ tea }) => ctx.reply(tea)))])

await testBot(plain, { concurrency: 1, telegram: { seed: 1 } })
await testBot(needy, { layer: Layer.succeed(Prices, { tea: "2" }) })
await testBot(defineBot({ on_message: ({ text }, ctx) => ctx.reply(text ?? "") }))
await testBot({ on_message: ({ text }, ctx) => ctx.reply(text ?? ""), apology: false })
// @ts-expect-error Nothing provides Prices.
await testBot(needy)
// @ts-expect-error There is no such setting.
await testBot(plain, { concurency: 1 })

const ann = (await testBot(plain)).user()
export const sent: Message = await ann.send("hi")
export const seen: Array<Message> = ann.messages()
// @ts-expect-error An action has to be awaited.
export const early: Message = ann.send("hi")
