import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { type Bot, Button, createBot, type Ctx, type Menu, menu, middleware } from "telefect"
import { expectTypeOf } from "vitest"

declare const ctx: Ctx
declare const find: (id: number) => Promise<{ name: string } | undefined>

const shop = menu(
  "shop",
  {
    graph: { home: ["item", "about"], item: [], about: [] },
    data: { home: (category: string) => ({ category }), item: (id: number) => find(id) }
  },
  {
    home: (page) => ({
      text: ({ data }) => data.category,
      list: async () => [page.link("Tea", "item", 1), false, [Button.url("Site", "https://example.com")]],
      buttons: [
        page.link("About", "about"),
        // @ts-expect-error: the page takes a number
        page.link("Tea", "item", "1"),
        // @ts-expect-error: the argument is missing
        page.link("Tea", "item"),
        // @ts-expect-error: the page takes none
        page.link("About", "about", 1)
      ]
    }),
    item: (page) => ({
      text: ({ data }) => {
        expectTypeOf(data).toEqualTypeOf<{ name: string }>()
        return data.name
      },
      buttons: ({ data }) => [
        page.action(["buy", data.name], "Buy", ({ ctx }) => [ctx.toast("Bought"), page.back()], { once: true }),
        page.toggle("star", "Star", true, ({ on }) => void expectTypeOf(on).toEqualTypeOf<boolean>()),
        // @ts-expect-error: the graph has no such way
        page.action("about", "About", () => page.goTo("about"))
      ]
    }),
    about: () => ({ text: "About" })
  }
)
expectTypeOf(shop).toEqualTypeOf<Menu<[category: string], "home" | "item" | "about", never>>()
ctx.enter(shop, "tea")
// @ts-expect-error: the menu takes a string
ctx.enter(shop, 5)
// @ts-expect-error: the argument is missing
ctx.enter(shop)

// @ts-expect-error: a menu begins at home
menu("a", { graph: { start: [] } }, { start: () => ({ text: "" }) })
// @ts-expect-error: no such page
menu("a", { graph: { home: ["lost"] } }, { home: () => ({ text: "" }) })
// @ts-expect-error: data for no page
menu("a", { graph: { home: [] }, data: { lost: () => 1 } }, { home: () => ({ text: "" }) })

class Stock extends Context.Service<Stock, { readonly count: number }>()("Stock") {}
class Till extends Context.Service<Till, { readonly sum: number }>()("Till") {}
class Shelves extends Context.Service<Shelves, { readonly names: Array<string> }>()("Shelves") {}
class Door extends Context.Service<Door, { readonly is_open: boolean }>()("Door") {}

const needy = menu(
  "needy",
  {
    graph: { home: [] },
    data: { home: () => Stock.use(({ count }) => Effect.succeed({ count })) },
    use: [middleware((_, next) => Door.use(() => next.effect(undefined)))]
  },
  {
    home: (page) => ({
      text: ({ data }) => data.count.toFixed(),
      list: () => Shelves.use(({ names }) => Effect.succeed(names.map((name) => page.action(name, name, () => name)))),
      buttons: () => [
        page.url("Site", "https://example.com"),
        [page.action("sum", "Sum", () => Till.use(({ sum }) => Effect.succeed(`${sum}`)))]
      ]
    })
  }
)
expectTypeOf(createBot().use(needy)).toEqualTypeOf<Bot<Stock | Till | Shelves | Door>>()
