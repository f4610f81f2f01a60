// Not the emulator: its fidelity costs so much CPU that every bot would spend its time waiting for it.
import { once } from "node:events"
import { createServer, type Server, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import type { Exchange } from "../scenarios/scenario.ts"
import { Ledger } from "./ledger.ts"
import { type Poll, UpdateQueue } from "./queue.ts"

export const BOT_TOKEN = "123456789:benchmark-token-of-no-real-bot-00000"
const PREFIX = `/bot${BOT_TOKEN}/`
const ME = { id: 123_456_789, is_bot: true, first_name: "Bench", username: "bench_bot" }
const DATE = 1_750_000_000

const chatOf = (id: unknown): object => ({ id, first_name: "Ann", username: "ann", type: "private" })

const respond = (response: ServerResponse, result: string): void => {
  const body = `{"ok":true,"result":${result}}`
  response.writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(body) }).end(body)
}

/** As much of Telegram as one run of one bot needs, on loopback. It checks every reply. */
export class StandIn {
  /** How many were opened, which shows whether a bot keeps them alive. */
  connections = 0
  /** Resolves with the first thing that the bot gets wrong. */
  readonly mistake: Promise<unknown>
  readonly #server: Server
  readonly #queue = new UpdateQueue()
  readonly #ledger = new Ledger()
  #message_id = 0
  #wakePoll: (() => void) | undefined
  #onAnswered: (() => void) | undefined

  constructor() {
    const { promise, resolve: report } = Promise.withResolvers<unknown>()
    this.mistake = promise
    // The queue of connections is long, and idle ones stay open, so that no bot pays for the server's limits.
    this.#server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
      let body = ""
      request.setEncoding("utf8")
      request.on("data", (chunk: string) => (body += chunk))
      request.on("end", () => {
        try {
          this.#answer(request.url ?? "", body === "" ? {} : JSON.parse(body), response)
        } catch (error) {
          report(error)
          response.destroy()
        }
      })
    }).on("connection", () => this.connections++)
  }

  get owed(): number {
    return this.#ledger.owed
  }

  /** Gives the base URL. */
  async listen(): Promise<string> {
    await once(this.#server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening")
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
  }

  close(): void {
    this.#wakePoll?.()
    this.#server.close().closeAllConnections()
  }

  /** Queues the messages all at once, and gives the milliseconds from then until each has had its reply. */
  async play(exchanges: ReadonlyArray<Exchange>): Promise<number> {
    for (const exchange of exchanges) {
      const { chat_id, text } = exchange
      const from = { id: chat_id, is_bot: false, first_name: "Ann", username: "ann", language_code: "en" }
      this.#queue.push({ message: { message_id: ++this.#message_id, from, chat: chatOf(chat_id), date: DATE, text } })
      this.#ledger.expect(exchange)
    }
    const began = performance.now()
    this.#wakePoll?.()
    await new Promise<void>((resolve) => (this.#onAnswered = resolve))
    return performance.now() - began
  }

  #answer(path: string, params: Readonly<Record<string, unknown>>, response: ServerResponse): void {
    switch (path) {
      case `${PREFIX}sendMessage`:
        return this.#sendMessage(params.chat_id, params.text, response)
      case `${PREFIX}getUpdates`:
        return this.#getUpdates(params, response)
      case `${PREFIX}getMe`:
        return respond(response, JSON.stringify(ME))
      case `${PREFIX}deleteWebhook`:
        return respond(response, "true")
      default:
        throw new Error(`The stand-in does not serve ${path}.`)
    }
  }

  #sendMessage(chat_id: unknown, text: unknown, response: ServerResponse): void {
    this.#ledger.settle(chat_id, text)
    const message = { message_id: ++this.#message_id, from: ME, chat: chatOf(chat_id), date: DATE, text }
    respond(response, JSON.stringify(message))
    if (this.#ledger.owed === 0) this.#onAnswered?.()
  }

  #getUpdates(poll: Poll, response: ServerResponse): void {
    if (this.#wakePoll !== undefined) throw new Error("A poll came while another was waiting.")
    const limit = this.#queue.accept(poll, performance.now())
    const answer = (): void => respond(response, `[${this.#queue.read(limit).join(",")}]`)
    if (!poll.timeout || this.#queue.read(1).length > 0) return answer()
    const timer = setTimeout(() => this.#wakePoll?.(), poll.timeout * 1000)
    this.#wakePoll = () => {
      clearTimeout(timer)
      this.#wakePoll = undefined
      answer()
    }
  }
}
