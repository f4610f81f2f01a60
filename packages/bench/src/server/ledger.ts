import type { Exchange } from "../scenarios/scenario.ts"

/** The replies that a bot still owes. */
export class Ledger {
  readonly #owed = new Map<unknown, number>()

  get owed(): number {
    return this.#owed.size
  }

  expect({ reply, chat_id }: Exchange): void {
    if (this.#owed.has(reply)) throw new Error(`Two exchanges have the reply "${reply}", so neither can be checked.`)
    this.#owed.set(reply, chat_id)
  }

  /** Crosses a reply off. Throws if it is wrong, repeated or in the wrong chat. */
  settle(chat_id: unknown, text: unknown): void {
    const owed_to = this.#owed.get(text)
    if (owed_to === undefined) throw new Error(`The reply ${JSON.stringify(text)} is wrong, or came twice.`)
    if (owed_to !== chat_id) throw new Error(`A reply for chat ${owed_to} went to ${JSON.stringify(chat_id)}.`)
    this.#owed.delete(text)
  }
}
