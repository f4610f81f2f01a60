import { once } from "node:events"
import { createServer, type Server, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { json } from "node:stream/consumers"
import { setTimeout as sleep } from "node:timers/promises"
import { type Poll, UpdateQueue } from "../server/queue.ts"
import { Conversations, messagesOf } from "./conversations.ts"

interface Params extends Poll {
  readonly chat_id: number
  readonly text: string
  readonly reply_markup?: { readonly inline_keyboard?: Array<Array<{ readonly callback_data: string }>> }
}

const ME = { id: 123_456_789, is_bot: true, first_name: "Bench", username: "bench_bot" }
const PAGE = "<html><body><h1>Try again later</h1></body></html>"

const refuse = (response: ServerResponse, error_code: number, description: string, parameters?: object): unknown =>
  response.writeHead(error_code).end(JSON.stringify({ ok: false, error_code, description, parameters }))

/** After a fault that is `taken`, the call has had its effect and only the answer is lost. */
const FAULTS: ReadonlyArray<{ name: string; taken?: true; play: (response: ServerResponse) => unknown }> = [
  { name: "429", play: (response) => refuse(response, 429, "Too Many Requests: retry after 1", { retry_after: 1 }) },
  { name: "500", play: (response) => refuse(response, 500, "Internal Server Error") },
  { name: "503", play: (response) => refuse(response, 503, "Service Unavailable") },
  { name: "HTML 502", play: (response) => response.writeHead(502, { "content-type": "text/html" }).end(PAGE) },
  { name: "HTML 200", play: (response) => response.writeHead(200, { "content-type": "text/html" }).end(PAGE) },
  { name: "stall", play: () => {} },
  { name: "stalled body", taken: true, play: (response) => response.writeHead(200).write('{"ok":') },
  { name: "reset", play: (response) => response.socket?.resetAndDestroy() },
  { name: "dropped answer", taken: true, play: (response) => response.destroy() }
]
/** A prime, so that faults fall on every step of a conversation. */
const FAULT_EVERY = 53

const userOf = (id: number): object => ({ id, is_bot: false, first_name: "Ann" })

/** A stand-in for Telegram, on loopback, that plays the users and fails in every way it can. */
export class FaultyServer {
  readonly conversations: Conversations = new Conversations()
  readonly faults: Record<string, number> = Object.fromEntries(FAULTS.map(({ name }) => [name, 0]))
  updates = 0
  outages = 0
  /** The first thing that the bot got wrong. */
  mistake: unknown
  readonly #queue = new UpdateQueue()
  readonly #server: Server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
    json(request).then(
      (params) => this.#receive(request.url!.split("/").at(-1)!, params as Params, response),
      () => this.#receive(request.complete ? request.url!.split("/").at(-1)! : "", {} as Params, response)
    )
  })
  #port = 0
  #requests = 0
  #message_id = 0
  #wakePoll: (() => void) | undefined

  /** Gives the base URL, which stays the same. */
  async listen(): Promise<string> {
    await once(this.#server.listen({ host: "127.0.0.1", port: this.#port, backlog: 4096 }), "listening")
    this.#port = (this.#server.address() as AddressInfo).port
    return `http://127.0.0.1:${this.#port}`
  }

  close(): void {
    this.#wakePoll?.()
    this.#server.close()
    this.#server.closeAllConnections()
  }

  /** Refuses connections for a while. Users go on writing. */
  async outage(ms: number): Promise<void> {
    this.outages++
    this.close()
    await sleep(ms)
    await this.listen()
  }

  openChat(): void {
    const id = this.conversations.open()
    for (const text of messagesOf(id)) {
      const length = /^\/\w+/.exec(text)?.[0].length
      const entities = length && [{ type: "bot_command", offset: 0, length }]
      this.#push({ message: { ...this.#message(id, text), from: userOf(id), entities } })
    }
  }

  #message(id: number, text: string): object {
    const date = Math.floor(Date.now() / 1000)
    return { message_id: ++this.#message_id, from: ME, chat: { id, type: "private", first_name: "Ann" }, date, text }
  }

  #push(update: object): void {
    this.updates++
    this.#queue.push(update)
    queueMicrotask(() => this.#wakePoll?.())
  }

  #receive(method: string, params: Params, response: ServerResponse): void {
    if (method === "" || response.destroyed) return
    const fault =
      ++this.#requests % FAULT_EVERY === 0 ? FAULTS[(this.#requests / FAULT_EVERY) % FAULTS.length] : undefined
    if (fault) this.faults[fault.name]!++
    const respond = (result: string): void =>
      void (fault ? fault.play(response) : response.end(`{"ok":true,"result":${result}}`))
    try {
      if (fault && !fault.taken) fault.play(response)
      else if (method === "getUpdates") this.#getUpdates(params, respond)
      else if (method === "sendMessage") respond(JSON.stringify(this.#sendMessage(params, !fault)))
      else if (method === "getMe") respond(JSON.stringify(ME))
      else if (method === "answerCallbackQuery") respond("true")
      else throw new Error(`The stand-in does not serve ${method}.`)
    } catch (error) {
      this.mistake ??= error
    }
  }

  #sendMessage({ chat_id, text, reply_markup }: Params, is_answered: boolean): object {
    const message = this.#message(chat_id, text)
    if (this.conversations.receive(chat_id, text, is_answered) && text === "Menu") {
      const data = reply_markup?.inline_keyboard?.[0]?.[0]?.callback_data
      this.#push({ callback_query: { id: `${chat_id}`, from: userOf(chat_id), chat_instance: "1", message, data } })
    }
    return message
  }

  #getUpdates(poll: Poll, respond: (result: string) => void): void {
    this.#wakePoll?.()
    const limit = this.#queue.accept(poll, performance.now())
    const timer = setTimeout(() => this.#wakePoll?.(), (poll.timeout ?? 0) * 1000)
    this.#wakePoll = () => {
      clearTimeout(timer)
      this.#wakePoll = undefined
      respond(`[${this.#queue.read(limit).join(",")}]`)
    }
    if (this.#queue.unconfirmed > 0) this.#wakePoll()
  }
}
