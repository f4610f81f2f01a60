// A shop with a digital item, paid in Telegram Stars, and a physical one, paid by card and shipped.
import { type Bot, BotResponse, Button, createBot, defineButton, inlineKeyboard } from "telefect"

// @BotFather gives one when you connect a payment provider. Stars need none.
const provider_token = "your-provider-token"

// Amounts are in the currency's smallest unit: whole Stars, and cents.
const items = {
  guide: { title: "Brewing guide", description: "How to brew green tea", currency: "XTR", amount: 50 },
  teapot: { title: "Teapot", description: "Cast iron, 600 ml", currency: "USD", amount: 2500 }
}
const shipping = [
  { id: "post", title: "Post", prices: [{ label: "Post", amount: 500 }] },
  { id: "courier", title: "Courier", prices: [{ label: "Courier", amount: 1200 }] }
]

const Buy = defineButton("buy", { data: { item: ["guide", "teapot"] } }, ({ data }) => {
  const { amount, ...item } = items[data.item]
  return BotResponse.make({
    type: "invoice",
    ...item,
    payload: data.item,
    prices: [{ label: item.title, amount }],
    reply_markup: inlineKeyboard([Button.pay(`Pay for the ${data.item}`)]),
    ...(data.item === "teapot" && { provider_token, need_shipping_address: true, is_flexible: true })
  })
})

const menu = inlineKeyboard([
  Buy.button("Guide, 50 ⭐", { item: "guide" }),
  Buy.button("Teapot, $25", { item: "teapot" })
])

const bot: Bot = createBot()
  .use(Buy)
  .on("shipping_query", ({ fallback }) => [
    fallback(({ update, ctx }) =>
      ctx.answerShipping(
        update.shipping_address.country_code === "US" ? shipping : { error: "We ship to the US only." }
      )
    )
  ])
  .on("pre_checkout_query", ({ fallback }) => [
    // An invoice can be paid long after it was sent, so this is where to check the item and its price.
    fallback(({ update, ctx }) => {
      const item = Object.entries(items).find(([name]) => name === update.invoice_payload)?.[1]
      const postage = shipping.find(({ id }) => id === update.shipping_option_id)?.prices[0]?.amount ?? 0
      const is_current = item?.currency === update.currency && item.amount + postage === update.total_amount
      return ctx.answerPreCheckout(is_current ? undefined : { error: "This offer has ended. Ask for a new invoice." })
    })
  ])
  .onMessage(({ payment, text }) => [
    // Only now has money moved. A real shop saves telegram_payment_charge_id, which a refund needs.
    payment(({ update: { successful_payment: paid }, ctx }) =>
      ctx.reply(
        paid.invoice_payload === "guide"
          ? "Thank you! Here is the guide: water at 80 °C, for two minutes."
          : `Thank you! Your teapot is on its way to ${paid.order_info?.shipping_address?.city}.`
      )
    ),
    text(({ ctx }) => ctx.reply("What would you like?", { reply_markup: menu }))
  ])

export default bot
