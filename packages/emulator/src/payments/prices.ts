import type { LabeledPrice } from "@telefect/api"
import { nested, requiredField } from "../sending/nested.ts"
import { badRequest } from "../wire/refusal.ts"

export const STARS = "XTR"

export const MAX_AMOUNT = 999_999_999_999

const readPrice = (sent: unknown): LabeledPrice => {
  const price = nested(sent, "labeled price")
  const label = requiredField(price, "label", "labeled price")
  const amount = price.integer("amount")
  if (!/^-?\d+$/.test(requiredField(price, "amount", "labeled price"))) {
    throw badRequest(`can't parse labeled price: Field "amount" must be a valid Number`)
  }
  if (label === "") throw badRequest("can't parse labeled price: LabeledPrice label must be non-empty")
  if (Math.abs(amount) > MAX_AMOUNT) throw badRequest("too big amount of the currency specified")
  return { label, amount }
}

/** Reads the parts of a price. One may be negative: a discount. */
export const readPrices = (sent: unknown): Array<LabeledPrice> => {
  if (sent === undefined) throw badRequest("can't parse prices JSON object")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of labeled prices")
  if (sent.length === 0) throw badRequest("there must be at least one price")
  return sent.map(readPrice)
}

export const totalOf = (prices: ReadonlyArray<LabeledPrice>): number =>
  prices.reduce((sum, { amount }) => sum + amount, 0)

/** An amount in a currency's smallest units, as a Pay button shows it. */
export const showAmount = (amount: number, currency: string): string => {
  if (currency === STARS) return `⭐${amount}`
  const digits = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits!
  return `${(amount / 10 ** digits).toFixed(digits)} ${currency}`
}
