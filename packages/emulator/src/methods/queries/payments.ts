import type { ShippingOption } from "@telefect/api"
import { invoiceContent, invoiceLinks, readTerms } from "../../payments/invoice.ts"
import { refund, starTransactions } from "../../payments/ledger.ts"
import { readPrices } from "../../payments/prices.ts"
import { pre_checkout_queries, shipping_queries } from "../../payments/queries.ts"
import { nested, required, requiredField, requiredJson } from "../../sending/nested.ts"
import { send } from "../../sending/send.ts"
import type { Params } from "../../wire/params.ts"
import { badRequest, notModelled } from "../../wire/refusal.ts"
import type { PreCheckoutAnswer, ShippingAnswer } from "../../world/events/queries.ts"
import type { MethodFamily } from "../method.ts"
import { readPerson } from "./read-person.ts"

const readOption = (sent: unknown): ShippingOption => {
  const what = "shipping option"
  const option = nested(sent, what)
  const filled = (field: string, name: string): string => {
    if (requiredField(option, field, what) !== "") return option.string(field)
    throw badRequest(`can't parse ${what}: ShippingOption ${name} must be non-empty`)
  }
  return { id: filled("id", "identifier"), title: filled("title", "title"), prices: readPrices(option.json("prices")) }
}

const readOptions = (params: Params): Array<ShippingOption> => {
  const sent = requiredJson(params, "shipping_options", "shipping options")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of shipping options")
  if (sent.length === 0) throw badRequest("there must be at least one shipping option")
  return sent.map(readOption)
}

const readNo = (params: Params) => ({ ok: false, error_message: required(params, "error_message") }) as const

export const paymentMethods: MethodFamily = {
  send_invoice: (call) => send(call, invoiceContent(readTerms(call))),

  create_invoice_link: (call) => {
    const { world, params, method } = call
    if (params.has("business_connection_id")) throw notModelled("an invoice link for a business", method)
    const terms = readTerms(call, params.integer("subscription_period", 0, 0))
    const link = `https://t.me/$invoice-${world.next("invoice_link")}`
    invoiceLinks(world).set(link, terms)
    return link
  },

  answer_shipping_query: ({ world, bot, params }) => {
    const id = params.raw("shipping_query_id")
    const answer: ShippingAnswer = params.boolean("ok")
      ? { ok: true, shipping_options: readOptions(params) }
      : readNo(params)
    shipping_queries.answer(bot, id, answer)
    world.emit({ type: "shipping_answered", bot_id: bot.me.id, id, answer })
    return true
  },

  answer_pre_checkout_query: ({ world, bot, params }) => {
    const id = params.raw("pre_checkout_query_id")
    const answer: PreCheckoutAnswer = params.boolean("ok") ? { ok: true } : readNo(params)
    pre_checkout_queries.answer(bot, id, answer)
    world.emit({ type: "pre_checkout_answered", bot_id: bot.me.id, id, answer })
    return true
  },

  refund_star_payment: (call) => {
    const { bot, params } = call
    const buyer = readPerson(call)
    if (!params.has("telegram_payment_charge_id")) throw badRequest("CHARGE_ID_EMPTY")
    refund(bot, buyer, params.string("telegram_payment_charge_id"))
    return true
  },

  get_my_star_balance: ({ bot }) => ({
    amount: starTransactions(bot).reduce((sum, { amount, source }) => sum + (source ? amount : -amount), 0)
  }),

  get_star_transactions: ({ bot, params }) => {
    const offset = params.integer("offset", 0, 0)
    return { transactions: starTransactions(bot).slice(offset, offset + params.integer("limit", 100, 1, 100)) }
  }
}
