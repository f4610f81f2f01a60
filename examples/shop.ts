import { ask, type Bot, createBot, event, flow, form, inlineKeyboard, menu } from "telefect"
import { translations } from "telefect/layout"

const i18n = translations({
  default_locale: "en",
  locales: {
    en: {
      teas: "<b>Our teas</b>",
      tea: "<b>{name}</b> costs {price, number, ::currency/EUR}",
      buy: "Buy",
      count: "How many packs?",
      address: "Where to?",
      bill: "{count, plural, one {# pack} other {# packs}} of {name}: {total, number, ::currency/EUR}",
      pay: "Pay (a demo)",
      reminder: "Your {name} is still waiting to be paid.",
      paid: "Paid, receipt {receipt}. It is on its way to {address}.",
      other_language: "Deutsch"
    },
    de: {
      teas: "<b>Unsere Tees</b>",
      tea: "<b>{name}</b> kostet {price, number, ::currency/EUR}",
      buy: "Kaufen",
      count: "Wie viele Packungen?",
      address: "Wohin?",
      bill: "{count, plural, one {# Packung} other {# Packungen}} {name}: {total, number, ::currency/EUR}",
      pay: "Bezahlen (Demo)",
      reminder: "Dein {name} ist noch nicht bezahlt.",
      paid: "Bezahlt, Beleg {receipt}. Der Tee geht an {address}.",
      other_language: "English",
      telefect: {
        menu: { back: "‹ Zurück" },
        form: { number: "Bitte sende eine Zahl." },
        flow: { cancelled: "Abgebrochen." }
      }
    }
  }
})

const teas = [
  { name: "Assam", price: 4 },
  { name: "Sencha", price: 6.5 }
]

/** Your payment provider's webhook calls `running.emit(Paid, { receipt }, { to: chat_id, idempotency_key: receipt })`. */
export const Paid = event<{ receipt: string }>("paid")

const details = form("details", {
  count: ask.number(i18n.lazy("count"), { integer: true, min: 1, max: 99 }),
  address: ask.text(i18n.lazy("address"), { max: 200 })
})

const checkout = flow(
  "checkout",
  { data: (tea: (typeof teas)[number]) => ({ ...tea, count: 0, address: "" }), graph: { ask: ["pay"], pay: [] } },
  {
    ask: (step) => {
      const asking = step.subflow(details, { on_complete: ({ result }) => step.next(result) })
      return { prompt: ({ ctx }) => ctx.enter(asking) }
    },
    pay: (step) => ({
      prompt: ({ data, ctx }) =>
        ctx.reply(i18n.t(ctx, "bill", { ...data, total: data.count * data.price }), {
          reply_markup: inlineKeyboard([step.button(ctx, i18n.t(ctx, "pay"), "pay")])
        }),
      // This stands in for the provider.
      on_callback_query: [step.tap(() => Paid.schedule({ receipt: "A7" }, { after: "2 seconds", key: "demo" }))],
      on_event: [
        Paid.rule(({ data, ctx }) => [ctx.reply(i18n.t(ctx, "paid", { ...step.data(ctx), ...data })), step.end()])
      ],
      timeout: "1 hour",
      on_timeout: ({ data, ctx }) => i18n.t(ctx, "reminder", data)
    })
  }
)

const shop = menu(
  "shop",
  { graph: { home: ["tea"], tea: [] }, data: { tea: (name: string) => teas.find((tea) => tea.name === name) } },
  {
    home: (page) => ({
      text: i18n.lazy("teas"),
      list: teas.map(({ name }) => page.link(name, "tea", name)),
      buttons: [
        page.action("language", i18n.lazy("other_language"), ({ ctx }) =>
          i18n.setLocale(ctx, i18n.localeOf(ctx) === "en" ? "de" : "en")
        )
      ]
    }),
    tea: (page) => ({
      text: ({ data, ctx }) => i18n.t(ctx, "tea", data),
      buttons: [page.action("buy", i18n.lazy("buy"), ({ data, ctx }) => ctx.enter(checkout, data))]
    })
  }
)

const bot: Bot = createBot()
  .use(i18n, shop, checkout)
  .onMessage(({ fallback }) => [fallback(({ ctx }) => ctx.enter(shop))])

export default bot
