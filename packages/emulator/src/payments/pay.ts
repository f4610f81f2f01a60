import type { Message } from "@telefect/api"
import { chatAt, placeOf, type WhichBot } from "../actors/place.ts"
import { attached } from "../world/attached.ts"
import type { Person, StoredMessage, World } from "../world/world.ts"
import { checkOut, type Payment, type PaymentForm } from "./checkout.ts"
import { invoiceLinks, termsOf } from "./invoice.ts"

/** What a buyer fills in and, for an invoice in a private chat that some other bot sent, whose chat that is. */
export interface PayOptions extends PaymentForm, WhichBot {}

const attempts = attached<StoredMessage, Array<Payment>>(() => [])

const payLink = (world: World, buyer: Person, link: string, form: PaymentForm): Payment => {
  const terms = invoiceLinks(world).get(link)
  if (terms === undefined) throw new Error(`${JSON.stringify(link)} is not a link that createInvoiceLink returned.`)
  return checkOut(terms, buyer, form)
}

const payMessage = (world: World, buyer: Person, message: Message, options: PayOptions): Payment => {
  const sender = world.bots.get((message.via_bot ?? message.from)?.id ?? 0)
  const place = { ...placeOf(message), bot: options.bot ?? sender }
  const stored = chatAt(world, buyer, place).messages.get(message.message_id)
  const terms = stored?.message.invoice && termsOf(stored.message.invoice)
  if (stored === undefined || terms === undefined) {
    throw new Error(`Message ${message.message_id} in chat ${message.chat.id} is not an invoice, or was deleted.`)
  }
  const { title, start_parameter } = terms.invoice
  const is_forwarded = stored.message.forward_origin !== undefined
  if (is_forwarded && start_parameter !== "") {
    throw new Error(`A forwarded "${title}" only links to the bot. Send "/start ${start_parameter}" for a new invoice.`)
  }
  // In the bot's own chat a paid invoice turns into a receipt. Anywhere else it can be paid again and again.
  const pays_once = message.chat.type === "private" && stored.bot === terms.bot && !is_forwarded
  if (pays_once && attempts(stored).some(({ receipt }) => receipt !== undefined)) {
    throw new Error(`${buyer.user.first_name} has already paid "${title}". The bot has to send a new invoice.`)
  }
  const payment = checkOut(terms, buyer, options)
  if (pays_once) attempts(stored).push(payment)
  return payment
}

/** A user pays an invoice message, or a link. */
export const pay = (world: World, buyer: Person, invoice: Message | string, options: PayOptions): Payment =>
  typeof invoice === "string" ? payLink(world, buyer, invoice, options) : payMessage(world, buyer, invoice, options)
