import { createBot, flow } from "telefect"
import { type Translations, translations } from "telefect/layout"
import { expectTypeOf } from "vitest"

const i18n = translations({
  default_locale: "en",
  locales: { en: { hi: "Hi", cart: { empty: "Empty" } }, de: "hi: Hallo" },
  resolve: (ctx) => ctx.locale
})

expectTypeOf(i18n.t).parameter(1).toEqualTypeOf<"hi" | "cart.empty">()
expectTypeOf(i18n).toExtend<Translations>()
expectTypeOf(translations({ default_locale: "en", folder: "locales" }).t)
  .parameter(1)
  .toEqualTypeOf<string>()

declare const made_at_run_time: string
if (i18n.has("en", made_at_run_time)) i18n.t("en", made_at_run_time)

createBot()
  .use(i18n)
  .onMessage(({ command, when }) => [
    command("/hi", i18n.command("hi"), ({ ctx }) => ctx.reply(i18n.t(ctx, "hi"))),
    when(i18n.hears("hi"), ({ update }) => void expectTypeOf(update.text).toEqualTypeOf<string>())
  ])

flow(
  "order",
  {
    data: () => ({ item: "tea" }),
    graph: { ask: [] },
    on_cancel: i18n.lazy("hi"),
    on_complete: i18n.lazy("hi", ({ data }) => data)
  },
  {
    ask: () => ({
      prompt: i18n.lazy("hi", ({ data }) => {
        expectTypeOf(data.item).toEqualTypeOf<string>()
        return { item: data.item }
      })
    })
  }
)
