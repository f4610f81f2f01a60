import type { Invoice } from "@telefect/api"
import type { Call } from "../methods/method.ts"
import { required } from "../sending/nested.ts"
import { isLongerThan } from "../sending/text.ts"
import { type Params, parseJson } from "../wire/params.ts"
import { badRequest } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import { attached } from "../world/attached.ts"
import type { Content } from "../world/content.ts"
import type { BotState, World } from "../world/world.ts"
import { MAX_AMOUNT, readPrices, showAmount, STARS, totalOf } from "./prices.ts"

/** What an invoice can ask a buyer for. */
export type OrderField = "name" | "phone_number" | "email" | "shipping_address"

/** All of an invoice, of which a message shows only a part. */
export interface Terms {
  readonly bot: BotState
  readonly invoice: Invoice
  readonly payload: string
  readonly max_tip_amount: number
  readonly needs: ReadonlyArray<OrderField>
  readonly is_flexible: boolean
  /** In seconds, or 0 for a single payment. */
  readonly subscription_period: number
}

const MONTH = 2_592_000

/** Other currencies' bounds follow the day's exchange rates, so they are not checked. */
const BOUNDS: ReadonlyMap<string, readonly [min: number, max: number]> = new Map([
  [STARS, [1, 10_000]],
  ["USD", [100, 1_000_000]]
])

/** A forwarded message shares its original's Invoice, and so its terms. */
const terms_by_invoice = new WeakMap<Invoice, Terms>()

export const termsOf = (invoice: Invoice): Terms | undefined => terms_by_invoice.get(invoice)

export const invoiceLinks: (world: World) => Map<string, Terms> = attached(() => new Map())

const readMaxTip = (params: Params): number => {
  const max = params.integer("max_tip_amount")
  if (max < 0 || max > MAX_AMOUNT) throw badRequest("invalid max_tip_amount of the currency specified")
  const tips = params.has("suggested_tip_amounts") ? params.json("suggested_tip_amounts") : []
  if (!Array.isArray(tips)) throw badRequest("expected an Array of suggested tip amounts")
  const amounts = tips.map((tip) => (/^-?\d+$/.test(String(tip)) ? Number(tip) : Number.NaN))
  for (const amount of amounts) {
    if (Number.isNaN(amount)) throw badRequest("can't parse suggested tip amount")
    if (amount <= 0) throw badRequest("suggested tip amount must be positive")
    if (amount > max) throw badRequest("suggested tip amount can't be bigger than max_tip_amount")
  }
  if (amounts.length > 4) throw badRequest("there can be at most 4 suggested tip amounts")
  if (amounts.some((amount, n) => amount <= (amounts[n - 1] ?? 0))) throw badRequest("SUGGESTED_TIP_AMOUNTS_INVALID")
  return max
}

/** Passing something on to the provider, or shipping at a flexible price, implies asking for it. */
const readNeeds = (params: Params): Array<OrderField> => {
  const asked = (field: OrderField, ...implied_by: Array<string>): Array<OrderField> =>
    [`need_${field}`, ...implied_by].some((name) => params.boolean(name)) ? [field] : []
  return [
    ...asked("name"),
    ...asked("phone_number", "send_phone_number_to_provider"),
    ...asked("email", "send_email_to_provider"),
    ...asked("shipping_address", "is_flexible")
  ]
}

const checkProvider = (params: Params, currency: string): void => {
  if (params.has("provider_token") === (currency === STARS)) throw badRequest("PAYMENT_PROVIDER_INVALID")
  if (currency !== STARS && !Intl.supportedValuesOf("currency").includes(currency)) throw badRequest("CURRENCY_INVALID")
  if (parseJson(params.string("provider_data") || "null") === undefined) throw badRequest("DATA_JSON_INVALID")
}

/** Reads an invoice from a call, or from an inline result's content. Only a link can be for a subscription. */
export const readTerms = ({ bot, params }: Call, subscription_period = 0): Terms => {
  const title = required(params, "title")
  const description = required(params, "description")
  const payload = required(params, "payload")
  const currency = required(params, "currency")
  const prices = readPrices(parseJson(required(params, "prices")))
  const start_parameter = params.string("start_parameter")
  const total_amount = totalOf(prices)
  if (total_amount <= 0) throw badRequest("total price must be positive")
  if (total_amount > MAX_AMOUNT) throw badRequest("total price is too big")
  const max_tip_amount = readMaxTip(params)
  const in_stars = currency === STARS

  if (isLongerThan(title, 32)) throw badRequest("TITLE_INVALID")
  if (isLongerThan(description, 255)) throw badRequest("DESCRIPTION_INVALID")
  if (utf8Length(payload) > 128) throw badRequest("INVOICE_PAYLOAD_INVALID")
  if (!/^[\w-]{0,64}$/.test(start_parameter)) throw badRequest("START_PARAM_INVALID")
  checkProvider(params, currency)
  if (in_stars && (prices.length > 1 || max_tip_amount > 0)) throw badRequest("STARS_INVOICE_INVALID")
  const [min, max] = BOUNDS.get(currency) ?? [1, MAX_AMOUNT]
  if (total_amount < min || total_amount > max) throw badRequest("CURRENCY_TOTAL_AMOUNT_INVALID")
  if (subscription_period !== 0 && (!in_stars || subscription_period !== MONTH)) {
    throw badRequest("SUBSCRIPTION_PERIOD_INVALID")
  }

  const invoice = { title, description, start_parameter, currency, total_amount }
  const needs = in_stars ? [] : readNeeds(params)
  const is_flexible = !in_stars && params.boolean("is_flexible")
  const terms = { bot, invoice, payload, max_tip_amount, needs, is_flexible, subscription_period }
  terms_by_invoice.set(invoice, terms)
  return terms
}

/** An invoice as a message shows it, with the one button that it has when the bot gives no keyboard. */
export const invoiceContent = ({ invoice }: Terms): Content => ({
  invoice,
  reply_markup: {
    inline_keyboard: [[{ text: `Pay ${showAmount(invoice.total_amount, invoice.currency)}`, pay: true }]]
  }
})
