import * as Effect from "effect/Effect"
import type { Transport } from "telefect/client"

interface Params {
  readonly offset?: number
  readonly limit?: number
  readonly chat_id: number
  readonly text?: string
  readonly rich_message?: object
}

/** The chat and the text of the message with this number. */
export type Script = (index: number) => readonly [chat_id: number, text: string]

const ME = { id: 123_456_789, is_bot: true, first_name: "Bench", username: "bench_bot" }
const DATE = 1_750_000_000

/** A Telegram within the bot's process. It makes each update when it is asked for, and keeps nothing but counts. */
export class Wire implements Transport {
  confirmed = 0
  replies = 0
  #offered = 0
  readonly #script: Script
  readonly #onReply: (chat_id: number, text: string) => void
  #wakePoll: (() => void) | undefined
  #check: (() => void) | undefined

  constructor(script: Script, onReply: (chat_id: number, text: string) => void) {
    this.#script = script
    this.#onReply = onReply
  }

  /** Lets polls have so many more updates. */
  offer(count: number): void {
    this.#offered += count
    this.#wakePoll?.()
  }

  /** Resolves as soon as a condition holds. It is checked now, and after every request. */
  until(condition: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      this.#check = () => void (condition() && resolve())
      this.#check()
    })
  }

  readonly request: Transport["request"] = ({ path, body }) =>
    Effect.callback((resume) => {
      const answer = (result: unknown): void =>
        resume(Effect.succeed({ status: 200, body: Buffer.from(JSON.stringify({ ok: true, result })) }))
      // An answer never comes within the same turn of the event loop.
      setImmediate(() => {
        this.#serve(path.slice(path.lastIndexOf("/") + 1), JSON.parse((body as string | undefined) ?? "{}"), answer)
        this.#check?.()
      })
    })

  #serve(method: string, params: Params, answer: (result: unknown) => void): void {
    if (method === "getUpdates") return this.#poll(params, answer)
    if (method === "getMe") return answer(ME)
    if (method !== "sendMessage" && method !== "sendRichMessage") return answer(true)
    const { chat_id, text = JSON.stringify(params.rich_message) } = params
    this.#onReply(chat_id, text)
    answer({ message_id: ++this.replies, from: ME, chat: { id: chat_id, type: "private" }, date: DATE, text })
  }

  #poll({ offset = 1, limit = 100, ...rest }: Params, answer: (result: unknown) => void): void {
    this.confirmed = Math.max(this.confirmed, offset - 1)
    this.#wakePoll = () => {
      this.#wakePoll = undefined
      const length = Math.min(limit, this.#offered - this.confirmed)
      answer(Array.from({ length }, (_, index) => this.#update(this.confirmed + index)))
    }
    if (this.#offered > this.confirmed || !("timeout" in rest && rest.timeout)) this.#wakePoll()
  }

  #update(index: number): object {
    const [id, text] = this.#script(index)
    const entities = text.startsWith("/") ? [{ type: "bot_command", offset: 0, length: text.length }] : undefined
    const from = { id, is_bot: false, first_name: "Ann" }
    const message = { message_id: index + 1, from, chat: { id, type: "private" }, date: DATE, text, entities }
    return { update_id: index + 1, message }
  }
}
