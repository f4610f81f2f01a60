import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { type Bot, createBot, flow, inFlow } from "telefect"
import { expectTypeOf } from "vitest"

class Stock extends Context.Service<Stock, { readonly left: number }>()("Stock") {}
class Bank extends Context.Service<Bank, { readonly name: string }>()("Bank") {}

const count = flow(
  "count",
  {
    data: (item: string, most?: number) => ({ item, most, count: 0 }),
    graph: { ask: ["check"], check: ["ask"] },
    result: (data) => data.count,
    on_complete: ({ data, result }) => {
      expectTypeOf(result).toEqualTypeOf<number>()
      return data.item
    },
    on_step: ({ to }) => void expectTypeOf(to).toEqualTypeOf<"ask" | "check">()
  },
  {
    ask: (step, { text }) => ({
      prompt: ({ data }) => data.item,
      on_message: [
        text(({ update }) => step.goTo("check", { count: update.text.length })),
        // @ts-expect-error The graph has no such edge.
        text(() => step.goTo("ask")),
        // @ts-expect-error A count is a number.
        text(() => step.next({ count: "2" }))
      ]
    }),
    check: (step) => ({ on_callback_query: [step.tap(({ value }) => step.end({ item: value }))] })
  }
)

const bot = createBot()
  .onMessage(({ command, when, and, text }) => [
    command("/a", ({ ctx }) => ctx.enter(count, "tea", 3)),
    // @ts-expect-error It needs an item.
    command("/b", ({ ctx }) => ctx.enter(count)),
    when(and(text(), count.at("ask"), inFlow()), ({ update }) => count.step("ask").next({ item: update.text }))
  ])
  .use(count)
expectTypeOf(bot).toEqualTypeOf<Bot<never>>()

// @ts-expect-error There is no such step.
count.at("pay")
// @ts-expect-error The graph has no such edge.
count.step("ask").goTo("ask")
// @ts-expect-error The graph names a step that it lacks.
flow("x", { graph: { a: ["b"] } }, { a: () => ({}) })
// @ts-expect-error A step is missing.
flow("x", { graph: { a: ["b"], b: [] } }, { a: () => ({}) })
// @ts-expect-error A step is not in the graph.
flow("x", { graph: { a: [] } }, { a: () => ({}), b: () => ({}) })

const needy = flow(
  "needy",
  { graph: { a: [] }, on_cancel: () => Effect.map(Bank, ({ name }) => name) },
  { a: () => ({ prompt: () => Effect.map(Stock, ({ left }) => `${left}`) }) }
)
expectTypeOf(createBot().use(needy)).toEqualTypeOf<Bot<Stock | Bank>>()

const outer = flow(
  "outer",
  { data: () => ({ total: 0 }), graph: { a: ["b"], b: [] } },
  {
    a: (step) => {
      const counting = step.subflow(count, {
        on_complete: ({ result, data }) => step.next({ total: data.total + result }),
        on_cancel: ({ reason }) => reason
      })
      return { prompt: ({ ctx }) => ctx.enter(counting, "tea") }
    },
    b: (step) => ({ use: [step.subflow(needy, { on_complete: () => step.end() })] })
  }
)
expectTypeOf(createBot().use(outer)).toEqualTypeOf<Bot<Stock | Bank>>()
