import type { Message } from "@telefect/api"
import { summon } from "../../inline/guests.ts"
import { type MessageQuery, openMiniApp, sharePrepared } from "../../inline/mini-apps.ts"
import { choose, type InlineQueryOptions, type InlineSearch, search } from "../../inline/search.ts"
import type { Payment } from "../../payments/checkout.ts"
import { pay, type PayOptions } from "../../payments/pay.ts"
import type { Person, World } from "../../world/world.ts"
import type { SendOptions } from "../write.ts"

/** Inline mode and payments. */
export interface QueryActions {
  /** Types the bot's name and a query. As on Telegram, an answer that is still cached is shown without asking again. */
  inlineQuery(text: string, options?: InlineQueryOptions): InlineSearch
  /** Sends a result, named by its id or by its index, to the chat where the query was typed. */
  chooseResult(query: InlineSearch, result: string | number): Message
  /** Opens the bot's Mini App. The id stands for its `query_id`, which answerWebAppQuery takes. */
  openMiniApp(options?: SendOptions): MessageQuery
  /** Sends a message that savePreparedInlineMessage stored for them. */
  sharePrepared(id: string, options?: SendOptions): Message
  /** Writes to a bot in a chat that it is not in, which gives it a `guest_message`. */
  summon(text: string, options: SendOptions): MessageQuery
  /** Pays an invoice message or link. Throws if the invoice asks for something that the options leave out. */
  pay(invoice: Message | string, options?: PayOptions): Payment
}

export const queryActions = (world: World, person: Person): QueryActions => ({
  inlineQuery: (text, options = {}) => search(world, person, text, options),
  chooseResult: (query, result) => choose(person, query, result),
  openMiniApp: (options = {}) => openMiniApp(world, person, options),
  sharePrepared: (id, options = {}) => sharePrepared(world, person, id, options),
  summon: (text, options) => summon(world, person, text, options),
  pay: (invoice, options = {}) => pay(world, person, invoice, options)
})
