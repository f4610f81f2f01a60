import { type ApiCall, type EmulatedUser, type Emulator, makeEmulator } from "@telefect/emulator"
import { serveEmulator } from "@telefect/emulator/node"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { now } from "../bots/clock.ts"
import { BOT_TOKEN, type Text } from "../server/api-server.ts"
import type { Endpoint } from "../server/endpoint.ts"

/** A reply that reached its chat. */
export interface Delivery {
  /** When its first copy did. */
  readonly at: number
  copies: number
  /** Whether the answer to its first copy was dropped, which nginx reports as a 502. */
  readonly drew_502: boolean
}

/** The emulator as an endpoint, with a record of what a bot got through to it. Each text is to come back in its chat. */
export class Telegram implements Endpoint {
  readonly emulator: Emulator
  readonly mistake: Promise<unknown>
  /** By text. */
  readonly delivered: Map<string, Delivery> = new Map()
  /** When each pre-checkout query was answered, by its id. */
  readonly checkouts: Map<string, number> = new Map()
  /** When each 429 was given. */
  readonly floods: Array<number> = []
  readonly #report: (mistake: unknown) => void
  readonly #users = new Map<number, EmulatedUser>()
  readonly #chatOf = new Map<string, number>()
  #scope: Scope.Closeable | undefined
  #last_update_id = 0
  #offset = 0

  constructor(flood_limits: boolean = false) {
    const { promise, resolve } = Promise.withResolvers<unknown>()
    this.mistake = promise
    this.#report = resolve
    this.emulator = Effect.runSync(makeEmulator({ token: BOT_TOKEN, flood_limits, max_calls: 100, max_messages: 10 }))
    this.emulator.subscribe((event) => {
      if (event.type === "update_made") this.#last_update_id = event.update_id ?? this.#last_update_id
      else if (event.type === "call_finished") this.#hear(event.call)
    })
  }

  /** How many updates the bot has not confirmed, once it has confirmed any. */
  get unconfirmed(): number {
    // A waiting poll has confirmed, though it has not finished.
    for (const call of this.emulator.calls) this.#noteOffset(call)
    return this.#last_update_id + 1 - this.#offset
  }

  /** The texts that users have sent. */
  get texts(): Array<string> {
    return [...this.#chatOf.keys()]
  }

  async listen(): Promise<string> {
    this.#scope = Scope.makeUnsafe()
    return (await Effect.runPromise(Scope.provide(serveEmulator(this.emulator), this.#scope))).base_url
  }

  async close(): Promise<void> {
    if (this.#scope) await Effect.runPromise(Scope.close(this.#scope, Exit.void))
  }

  /** Users write, each in their private chat. */
  push(messages: ReadonlyArray<Text>): void {
    for (const { chat_id, text } of messages) {
      if (!this.#users.has(chat_id)) this.#users.set(chat_id, this.emulator.user({ id: chat_id, first_name: "Ann" }))
      this.#chatOf.set(text, chat_id)
      this.#users.get(chat_id)!.send(text)
    }
  }

  #noteOffset({ method, params, fault }: ApiCall): void {
    if (method === "getUpdates" && fault === undefined)
      this.#offset = Math.max(this.#offset, Number(params.offset ?? 0))
  }

  #hear(call: ApiCall): void {
    const { method, params } = call
    this.#noteOffset(call)
    if (call.status === 429) this.floods.push(now())
    if (method === "answerPreCheckoutQuery" && call.result === true)
      this.checkouts.set(String(params.pre_checkout_query_id), now())
    if (method !== "sendMessage" || call.result === undefined) return
    const text = String(params.text)
    if (this.#chatOf.get(text) !== Number(params.chat_id))
      this.#report(`"${text}" answers no message of chat ${params.chat_id}.`)
    const earlier = this.delivered.get(text)
    if (earlier) earlier.copies++
    else this.delivered.set(text, { at: now(), copies: 1, drew_502: call.fault === "drop" })
  }
}
