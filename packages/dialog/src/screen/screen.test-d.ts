import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { type Ctx, middleware, type Module, type Reply, screen } from "telefect"
import { expectTypeOf, test } from "vitest"

class Db extends Context.Service<Db, { readonly name: string }>()("Db") {}
class Mail extends Context.Service<Mail, { readonly name: string }>()("Mail") {}
type Needs<M> = M extends { readonly "~services"?: { readonly needs: infer R } } ? R : "none"
declare const ctx: Ctx

test("arguments, state and items are typed", () => {
  const shelf = screen("shelf", { state: (id: number) => ({ id, note: "" }) }, (view) => ({
    text: ({ state }) => state.note,
    buttons: [
      // @ts-expect-error The note is a string.
      view.button("bad", "Bad", () => view.update({ note: 1 })),
      view.list(
        "books",
        { items: async () => [{ isbn: "1" }], key: (book) => book.isbn, label: ({ item }) => item.isbn },
        ({ item, state }) => {
          expectTypeOf(item).toEqualTypeOf<{ isbn: string }>()
          expectTypeOf(state).toEqualTypeOf<Readonly<{ id: number; note: string }>>()
        }
      ),
      [view.backButton()]
    ],
    on_text: ({ text }) => view.update({ note: text })
  }))
  ctx.enter(shelf, 1)
  // @ts-expect-error The id is a number.
  ctx.enter(shelf, "1")
  // @ts-expect-error The id is missing.
  shelf.anew()
  // @ts-expect-error There is no such field.
  shelf.update({ other: 1 })
  expectTypeOf<Needs<typeof shelf>>().toBeNever()
  expectTypeOf(shelf).toExtend<Module>()
})

test("the services of buttons, lists, on_text and middleware show in the type", () => {
  const db = () => Effect.asVoid(Effect.service(Db))
  const mail = () => Effect.asVoid(Effect.service(Mail))
  const row = screen("a", (view) => ({ text: "a", buttons: [[view.button("a", "A", db)]], on_text: mail }))
  expectTypeOf<Needs<typeof row>>().toEqualTypeOf<Db | Mail>()
  const listed = screen("b", { use: [middleware(mail)] }, (view) => ({
    text: "b",
    buttons: [view.list("b", { items: () => [1], label: "B" }, ({ item }) => Effect.map(db(), () => void item))]
  }))
  expectTypeOf<Needs<typeof listed>>().toEqualTypeOf<Db | Mail>()
})

test("two screens may lead to each other", () => {
  const one = screen("one", (view) => ({
    text: "1",
    buttons: [view.button("go", "Go", (): Reply => ctx.enter(two, 2))]
  }))
  const two = screen("two", { state: (n: number) => ({ n }) }, (view) => ({
    text: "2",
    buttons: [view.button("go", "Go", () => ctx.enter(one))]
  }))
  expectTypeOf(two.anew).parameters.toEqualTypeOf<[n: number]>()
})
