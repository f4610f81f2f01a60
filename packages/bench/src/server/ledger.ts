import type { Exchange } from "../scenarios/scenario.ts"

/** The replies that a bot still owes. */
export class Ledger {
  readonly #owed = new Map<unknown, Exchange>()

  get owed(): number {
    return this.#owed.size
  }

  expect(exchange: Exchange): void {
    const { reply } = exchange
    if (this.#owed.has(reply)) throw new Error(`Two exchanges have the reply "${reply}", so neither can be checked.`)
    this.#owed.set(reply, exchange)
  }

  /** Crosses a reply off. Throws if it is wrong, repeated or in the wrong chat. */
  settle(chat_id: unknown, text: unknown, buttons: string | undefined): void {
    const owed = this.#owed.get(text)
    if (owed === undefined) throw new Error(`The reply ${JSON.stringify(text)} is wrong, or came twice.`)
    if (owed.chat_id !== chat_id)
      throw new Error(`A reply for chat ${owed.chat_id} went to ${JSON.stringify(chat_id)}.`)
    if (owed.buttons !== buttons) throw new Error(`The reply "${owed.reply}" has the wrong keyboard: ${buttons}.`)
    this.#owed.delete(text)
  }
}
