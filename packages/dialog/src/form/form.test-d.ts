import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ask, type Ctx, type Flow, flow, form } from "telefect"
import type { Contact } from "telefect/api"
import { expectTypeOf } from "vitest"

declare const ctx: Ctx
type ServicesOf<F> = F extends Flow<infer _Args, infer _Data, infer _Name, infer _Result, infer R> ? R : "no flow"

const signup = form(
  "signup",
  {
    name: ask.text("Name?", { max: 20, validate: ({ value }) => (value.startsWith("@") ? "No @." : undefined) }),
    age: ask.number("Age?", { optional: true }),
    plan: ask.choice("Plan?", ["free", { value: "pro", label: ({ ctx }) => ctx.locale ?? "Pro" }]),
    seats: ask.choice("Seats?", () => [1, 5] as const, { when: ({ answers }) => answers["plan"] === "pro" }),
    likes: ask.choices("Likes?", ["tea", "milk"]),
    born: ask.date("Born?", { optional: false }),
    phone: ask.contact("Phone?", { optional: Math.random() > 0.5 }),
    site: ask.schema("Site?", Schema.URLFromString),
    sure: ask.confirm("Sure?")
  },
  ({ answers }) => {
    expectTypeOf(answers).toEqualTypeOf<{
      name: string
      age?: number
      plan: "free" | "pro"
      seats?: 1 | 5
      likes: Array<"tea" | "milk">
      born: Date
      phone?: Contact
      site: URL
      sure: boolean
    }>()
  },
  { on_cancel: ({ answers }) => void expectTypeOf(answers.name).toEqualTypeOf<string | undefined>() }
)
expectTypeOf<ServicesOf<typeof signup>>().toEqualTypeOf<never>()

ctx.enter(signup)
ctx.enter(signup, { plan: "pro", site: "https://example.com" })
// @ts-expect-error: it is not among the choices
ctx.enter(signup, { plan: "gold" })
// @ts-expect-error: there is no such question
signup.at("city")
// @ts-expect-error: text has no such option
ask.text("Name?", { integer: true })

const rate = form(
  "rate",
  { stars: ask.number("Stars?") },
  ({ data }) => void expectTypeOf(data.item).toEqualTypeOf<string>(),
  { data: (item: string) => ({ item }), prefill: ({ item }) => ({ stars: item.length }) }
)
ctx.enter(rate, "tea")
// @ts-expect-error: the item is missing
ctx.enter(rate)

class Users extends Context.Service<Users, { readonly count: number }>()("Users") {}
const saving = form("saving", { name: ask.text("Name?") }, ({ answers }) => Effect.as(Users, answers.name))
expectTypeOf<ServicesOf<typeof saving>>().toEqualTypeOf<Users>()
const leaving = form("leaving", { name: ask.text("Name?") }, undefined, {
  on_cancel: ({ step }) => Effect.as(Users, step)
})
expectTypeOf<ServicesOf<typeof leaving>>().toEqualTypeOf<Users>()

flow(
  "parent",
  { graph: { where: [] } },
  {
    where: (step) => {
      const asking = step.subflow(form("address", { street: ask.text("Street?") }), {
        on_complete: ({ result }) => void expectTypeOf(result).toEqualTypeOf<{ street: string }>()
      })
      return { prompt: ({ ctx }) => ctx.enter(asking) }
    }
  }
)
