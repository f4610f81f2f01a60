// Not the emulator: its fidelity costs so much CPU that every bot would spend its time waiting for it.
import { once } from "node:events"
import { createServer, type Server, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import type { Endpoint } from "./endpoint.ts"
import { type Poll, UpdateQueue } from "./queue.ts"

export const BOT_TOKEN = "123456789:benchmark-token-of-no-real-bot-00000"
const PREFIX = `/bot${BOT_TOKEN}/`
const ME = { id: 123_456_789, is_bot: true, first_name: "Bench", username: "bench_bot" }
const DATE = 1_750_000_000

/** A text in a private chat, from either side. */
export interface Text {
  readonly chat_id: number
  readonly text: string
  readonly reply_markup?: { readonly inline_keyboard: ReadonlyArray<ReadonlyArray<{ readonly callback_data: string }>> }
}

const chatOf = (id: unknown): object => ({ id, first_name: "Ann", username: "ann", type: "private" })

/** As much of Telegram as a benchmark's bot needs, on loopback. */
export class ApiServer implements Endpoint {
  /** How many were opened, which shows whether a bot keeps them alive. */
  connections = 0
  requests = 0
  /** Resolves with the first thing that the bot gets wrong. */
  readonly mistake: Promise<unknown>
  readonly #report: (mistake: unknown) => void
  readonly #server: Server
  readonly #queue = new UpdateQueue()
  readonly #onReply: (reply: Text) => void
  readonly #oneWay: number
  readonly #watchers = new Set<() => void>()
  #message_id = 0
  #wakePoll: (() => void) | undefined

  /** What `onReply` throws is the bot's mistake. Half of `round_trip`, in milliseconds, is spent on each way. */
  constructor(onReply: (reply: Text) => void, round_trip: number = 0) {
    const { promise, resolve } = Promise.withResolvers<unknown>()
    this.mistake = promise
    this.#report = resolve
    this.#onReply = onReply
    this.#oneWay = round_trip / 2
    // The queue of connections is long, and idle ones stay open, so that no bot pays for the server's limits.
    this.#server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
      let body = ""
      request.setEncoding("utf8")
      request.on("data", (chunk: string) => (body += chunk))
      request.on("end", () => this.#travel(() => this.#receive(request.url ?? "", body, response)))
    }).on("connection", () => this.connections++)
  }

  get unconfirmed(): number {
    return this.#queue.unconfirmed
  }

  /** Whether a poll is waiting for an update. */
  get isPolled(): boolean {
    return this.#wakePoll !== undefined
  }

  /** Gives the base URL. After `close` it may listen again, on another port and with the same queue. */
  async listen(): Promise<string> {
    await once(this.#server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening")
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
  }

  close(): void {
    this.#wakePoll?.()
    this.#server.close().closeAllConnections()
  }

  /** Queues users' messages, and answers a waiting poll. */
  push(messages: ReadonlyArray<Text>): void {
    for (const { chat_id, text } of messages) {
      const from = { id: chat_id, is_bot: false, first_name: "Ann", username: "ann", language_code: "en" }
      const command = /^\/\w+/.exec(text)?.[0]
      const entities = command && [{ type: "bot_command", offset: 0, length: command.length }]
      this.#queue.push({
        message: { message_id: ++this.#message_id, from, chat: chatOf(chat_id), date: DATE, text, entities }
      })
    }
    if (messages.length > 0) this.#wakePoll?.()
  }

  /** Resolves as soon as a condition holds. It is checked now, and after every request. */
  until(condition: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!condition()) return
        this.#watchers.delete(check)
        resolve()
      }
      this.#watchers.add(check)
      check()
    })
  }

  #travel(arrive: () => void): void {
    if (this.#oneWay === 0) arrive()
    else setTimeout(arrive, this.#oneWay)
  }

  #receive(path: string, body: string, response: ServerResponse): void {
    if (!this.#server.listening) return
    this.requests++
    try {
      this.#answer(path, body === "" ? {} : JSON.parse(body), response)
    } catch (error) {
      this.#report(error)
      response.destroy()
    }
    for (const check of this.#watchers) check()
  }

  #respond(response: ServerResponse, result: string): void {
    const body = `{"ok":true,"result":${result}}`
    const headers = { "content-type": "application/json", "content-length": Buffer.byteLength(body) }
    this.#travel(() => response.writeHead(200, headers).end(body))
  }

  #answer(path: string, params: Text & Poll, response: ServerResponse): void {
    switch (path) {
      case `${PREFIX}sendMessage`:
        return this.#sendMessage(params, response)
      case `${PREFIX}getUpdates`:
        return this.#getUpdates(params, response)
      case `${PREFIX}getMe`:
        return this.#respond(response, JSON.stringify(ME))
      case `${PREFIX}deleteWebhook`:
        return this.#respond(response, "true")
      default:
        throw new Error(`The stand-in does not serve ${path}.`)
    }
  }

  #sendMessage(reply: Text, response: ServerResponse): void {
    this.#onReply(reply)
    const { chat_id, text, reply_markup } = reply
    const message = { message_id: ++this.#message_id, from: ME, chat: chatOf(chat_id), date: DATE, text, reply_markup }
    this.#respond(response, JSON.stringify(message))
  }

  #getUpdates(poll: Poll, response: ServerResponse): void {
    if (this.#wakePoll !== undefined) throw new Error("A poll came while another was waiting.")
    const limit = this.#queue.accept(poll, performance.now())
    const answer = (): void => this.#respond(response, `[${this.#queue.read(limit).join(",")}]`)
    if (!poll.timeout || this.#queue.unconfirmed > 0) return answer()
    const timer = setTimeout(() => this.#wakePoll?.(), poll.timeout * 1000)
    this.#wakePoll = () => {
      clearTimeout(timer)
      this.#wakePoll = undefined
      answer()
    }
  }
}
