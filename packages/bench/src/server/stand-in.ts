import type { Exchange } from "../scenarios/scenario.ts"
import { ApiServer } from "./api-server.ts"
import { Ledger } from "./ledger.ts"

/** A server that wants exactly one reply to each message. */
export class StandIn extends ApiServer {
  readonly #ledger: Ledger

  constructor(round_trip?: number) {
    const ledger = new Ledger()
    super(({ chat_id, text, reply_markup }) => {
      const buttons = reply_markup?.inline_keyboard.flat().map(({ callback_data }) => callback_data)
      ledger.settle(chat_id, text, buttons?.join(" "))
    }, round_trip)
    this.#ledger = ledger
  }

  /** Queues the messages all at once, and gives the milliseconds from then until each has had its reply. */
  async play(exchanges: ReadonlyArray<Exchange>): Promise<number> {
    for (const exchange of exchanges) this.#ledger.expect(exchange)
    this.push(exchanges)
    const began = performance.now()
    await this.until(() => this.#ledger.owed === 0)
    return performance.now() - began
  }
}
