import { setTimeout as sleep } from "node:timers/promises"
import { BotProcess, inFreshFolder } from "../bot-process.ts"
import type { Memory } from "../bots/harness.ts"
import { ApiServer, type Text } from "../server/api-server.ts"

export const ROUND_TRIP = 40
export const OTHERS = 50
const BUSY_CHAT = 5_000_000_000

/** A bot with one busy chat, and the server that times the others. */
export class Crowd {
  readonly #server = new ApiServer((reply) => this.#hear(reply), ROUND_TRIP)
  /** When each text had its first reply. */
  readonly #answeredAt = new Map<string, number>()
  readonly #chatOf = new Map<string, number>()
  #bot!: BotProcess
  #jobs = 0
  #pings = 0

  /** Lends out a bot that has answered one message, and is waiting for more. */
  static with<A>(id: string, use: (crowd: Crowd) => Promise<A>): Promise<A> {
    return inFreshFolder(async (folder) => {
      const crowd = new Crowd()
      crowd.#bot = await BotProcess.start(crowd.#server, { benchmark: "fairness", id, folder })
      try {
        await crowd.worstWait(undefined, 1)
        await crowd.takenIn()
        return await use(crowd)
      } finally {
        await crowd.#bot.kill()
      }
    })
  }

  /** The busy chat sends jobs, all at once, until it has sent so many in all. */
  flood(total: number): void {
    this.#send(Array.from({ length: total - this.#jobs }, () => ({ chat_id: BUSY_CHAT, text: `job ${this.#jobs++}` })))
  }

  /** Waits until the bot has confirmed every update, and is polling for more. */
  takenIn(): Promise<void> {
    return this.#bot.causes(this.#server.until(() => this.#server.isPolled))
  }

  /**
   * Chats that are new to the bot send a message each. Gives the longest time from a message's being queued to its
   * reply's arrival, or Infinity if one has no reply within `patience`.
   */
  async worstWait(patience: number | undefined, chats: number = OTHERS): Promise<number> {
    const pings = Array.from({ length: chats }, () => ({
      chat_id: BUSY_CHAT + ++this.#pings,
      text: `ping ${this.#pings}`
    }))
    const began = performance.now()
    // The worst moment to arrive: the first takes the waiting poll, and the rest have just missed it.
    this.#send(pings.slice(0, 1))
    this.#send(pings.slice(1))
    const answered = this.#server.until(() => pings.every(({ text }) => this.#answeredAt.has(text)))
    const given_up = patience === undefined ? [] : [sleep(patience, undefined, { ref: false })]
    await this.#bot.causes(Promise.race([answered, ...given_up]))
    return Math.max(...pings.map(({ text }) => this.#answeredAt.get(text) ?? Infinity)) - began
  }

  /** The most jobs that were ever running at once. With more than 1, the busy chat was not kept in order. */
  mostJobsAtOnce(): Promise<number> {
    return this.#bot.ask("most_jobs_at_once")
  }

  /** Only Telefect's bots answer this. */
  memory(): Promise<Memory> {
    return this.#bot.ask("memory")
  }

  #send(messages: ReadonlyArray<Text>): void {
    for (const { chat_id, text } of messages) this.#chatOf.set(text, chat_id)
    this.#server.push(messages)
  }

  #hear({ chat_id, text }: Text): void {
    if (this.#chatOf.get(text) !== chat_id) throw new Error(`"${text}" answers no message of chat ${chat_id}.`)
    if (this.#answeredAt.has(text)) throw new Error(`The reply "${text}" came twice.`)
    this.#answeredAt.set(text, performance.now())
  }
}
