import type { Message, StarTransaction, SuccessfulPayment, TransactionPartnerUser } from "@telefect/api"
import { enqueue } from "../updates/enqueue.ts"
import { badRequest } from "../wire/refusal.ts"
import { attached } from "../world/attached.ts"
import { addMessage } from "../world/chat.ts"
import type { Content } from "../world/content.ts"
import { privateChat } from "../world/person.ts"
import type { BotState, Person } from "../world/world.ts"
import type { Terms } from "./invoice.ts"
import { STARS } from "./prices.ts"

/** What a buyer agrees to pay, as the pre-checkout query and the receipt both show it. */
export type Order = Pick<
  SuccessfulPayment,
  "currency" | "total_amount" | "invoice_payload" | "shipping_option_id" | "order_info"
>

/** A payment that went through. */
export interface Charge {
  readonly terms: Terms
  readonly buyer: Person
  readonly receipt: Message
  refunded: boolean
}

const starCharges = attached<BotState, Map<string, Charge>>(() => new Map())

/** A bot's Star transactions, oldest first. */
export const starTransactions: (bot: BotState) => Array<StarTransaction> = attached(() => [])

const partner = ({ buyer, terms: { payload, subscription_period } }: Charge): TransactionPartnerUser => ({
  type: "user",
  transaction_type: "invoice_payment",
  user: buyer.user,
  invoice_payload: payload,
  ...(subscription_period > 0 && { subscription_period })
})

/** Wherever the invoice was, this goes to the private chat, and the bot hears it even if it may not write there. */
const postNotice = (bot: BotState, buyer: Person, content: Content): Message => {
  const message = addMessage(bot.world, privateChat(buyer, bot), content)
  bot.world.emit({ type: "message_posted", message })
  enqueue(bot.world, bot, { message })
  return message
}

/** Takes the money and posts the receipt. */
export const charge = (terms: Terms, buyer: Person, order: Order): Charge => {
  const { bot, subscription_period } = terms
  const ordinal = bot.world.next("charge")
  const date = bot.world.date()
  const id = `telegram-charge-${ordinal}`
  const successful_payment: SuccessfulPayment = {
    ...order,
    ...(subscription_period > 0 && {
      subscription_expiration_date: date + subscription_period,
      is_recurring: true,
      is_first_recurring: true
    }),
    telegram_payment_charge_id: id,
    provider_payment_charge_id: `provider-charge-${ordinal}`
  }
  const receipt = postNotice(bot, buyer, { from: buyer.user, successful_payment })
  const made = { terms, buyer, receipt, refunded: false }
  if (order.currency === STARS) {
    starCharges(bot).set(id, made)
    starTransactions(bot).push({ id, amount: order.total_amount, date, source: partner(made) })
  }
  return made
}

/** Gives Stars back. Other currencies are refunded through their provider, which Telegram never hears of. */
export const refund = (bot: BotState, buyer: Person, id: string): void => {
  const made = starCharges(bot).get(id)
  if (made?.buyer !== buyer) throw badRequest("CHARGE_NOT_FOUND")
  if (made.refunded) throw badRequest("CHARGE_ALREADY_REFUNDED")
  made.refunded = true
  const { total_amount, invoice_payload } = made.receipt.successful_payment!
  starTransactions(bot).push({ id, amount: total_amount, date: bot.world.date(), receiver: partner(made) })
  const refunded_payment = { currency: STARS, total_amount, invoice_payload, telegram_payment_charge_id: id } as const
  postNotice(bot, buyer, { from: bot.user, refunded_payment })
}
