import type { Message, OrderInfo, ShippingAddress, ShippingOption } from "@telefect/api"
import { checkHasAccount } from "../actors/has-account.ts"
import { enqueue } from "../updates/enqueue.ts"
import { nextQueryId } from "../world/open-queries.ts"
import type { Person } from "../world/world.ts"
import type { Terms } from "./invoice.ts"
import { type Charge, charge, type Order } from "./ledger.ts"
import { totalOf } from "./prices.ts"
import { pre_checkout_queries, shipping_queries } from "./queries.ts"

/** What a buyer fills in. Whatever the invoice does not ask for is left out of the order. */
export interface PaymentForm {
  readonly order_info?: Omit<OrderInfo, "shipping_address"> | undefined
  readonly shipping_address?: ShippingAddress | undefined
  /** The id of one of the options that the bot will offer. The first by default. */
  readonly shipping_option_id?: string | undefined
  /** In the currency's smallest units. */
  readonly tip_amount?: number | undefined
}

/**
 * How far a payment has come. It is `refused` if the bot said no, `timed_out` if the bot took over 10 seconds to
 * answer, and `abandoned` if the bot did not offer the shipping option that the buyer wanted.
 */
export type PaymentStatus =
  | "awaiting_shipping"
  | "awaiting_pre_checkout"
  | "paid"
  | "refunded"
  | "refused"
  | "timed_out"
  | "abandoned"

/** One attempt to pay an invoice. Its fields follow the bot's answers. */
export interface Payment {
  readonly status: PaymentStatus
  /** What the buyer is told when the status is `refused` or `abandoned`. */
  readonly error_message: string | undefined
  /** What the bot offered, for an invoice with a flexible price. */
  readonly shipping_options: ReadonlyArray<ShippingOption> | undefined
  /** The service message with `successful_payment`. */
  readonly receipt: Message | undefined
}

const fillIn = ({ invoice, needs, max_tip_amount, payload }: Terms, form: PaymentForm): Order => {
  const { tip_amount = 0, shipping_address } = form
  if (!Number.isInteger(tip_amount) || tip_amount < 0 || tip_amount > max_tip_amount) {
    const allowed = max_tip_amount === 0 ? "no tip" : `a whole tip_amount from 0 to ${max_tip_amount}`
    throw new Error(`The invoice "${invoice.title}" takes ${allowed}, so it cannot be ${tip_amount}.`)
  }
  const given: Record<string, unknown> = { ...form.order_info, shipping_address }
  const missing = needs.filter((field) => !given[field])
  if (missing.length > 0) {
    const names = missing.map((field) => (field === "shipping_address" ? field : `order_info.${field}`))
    throw new Error(`The invoice "${invoice.title}" asks for more. Pass ${names.join(" and ")} to pay().`)
  }
  return {
    currency: invoice.currency,
    total_amount: invoice.total_amount + tip_amount,
    invoice_payload: payload,
    ...(needs.length > 0 && { order_info: Object.fromEntries(needs.map((field) => [field, given[field]])) })
  }
}

/** Starts a payment. The buyer takes each next step the moment that the bot answers. */
export const checkOut = (terms: Terms, buyer: Person, form: PaymentForm): Payment => {
  checkHasAccount(buyer)
  const { bot } = terms
  const { world } = bot
  const from = buyer.user
  let status: PaymentStatus
  let deadline: number
  let error_message: string | undefined
  let shipping_options: ReadonlyArray<ShippingOption> | undefined
  let made: Charge | undefined

  const stop = (as: "refused" | "abandoned", message: string): void => {
    status = as
    deadline = Infinity
    error_message = message
  }

  const confirm = (order: Order): void => {
    const id = nextQueryId(world)
    status = "awaiting_pre_checkout"
    deadline = pre_checkout_queries.open(bot, id, (answer) => {
      if (answer.ok) made = charge(terms, buyer, order)
      else stop("refused", answer.error_message)
    })
    enqueue(world, bot, { pre_checkout_query: { id, from, ...order } })
  }

  const askForShipping = (order: Order): void => {
    const id = nextQueryId(world)
    status = "awaiting_shipping"
    deadline = shipping_queries.open(bot, id, (answer) => {
      if (!answer.ok) return stop("refused", answer.error_message)
      shipping_options = answer.shipping_options
      const wanted = form.shipping_option_id ?? shipping_options[0]?.id
      const option = shipping_options.find((offered) => offered.id === wanted)
      if (option === undefined) return stop("abandoned", `The bot offered no shipping option "${wanted}".`)
      confirm({ ...order, total_amount: order.total_amount + totalOf(option.prices), shipping_option_id: option.id })
    })
    const { shipping_address } = form
    enqueue(world, bot, { shipping_query: { id, from, invoice_payload: terms.payload, shipping_address } })
  }

  const start = terms.is_flexible ? askForShipping : confirm
  start(fillIn(terms, form))
  return {
    get status() {
      if (made !== undefined) return made.refunded ? "refunded" : "paid"
      return world.now() > deadline ? "timed_out" : status
    },
    get error_message() {
      return error_message
    },
    get shipping_options() {
      return shipping_options
    },
    get receipt() {
      return made?.receipt
    }
  }
}
