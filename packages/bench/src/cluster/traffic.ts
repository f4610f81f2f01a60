import { type EmulatedUser, makeEmulator } from "@telefect/emulator"
import { serveEmulator } from "@telefect/emulator/node"
import * as Effect from "effect/Effect"
import { numberOf, type Send } from "../crash/judge.ts"
import type { Text } from "../server/api-server.ts"

/** Users on the emulator, and all that passes between them and the bot. */
export class Traffic {
  readonly messages: Array<Text> = []
  readonly sends: Array<Send> = []
  /** How many faults there have been. */
  faults = 0
  /** The longest time from a message to its second reply, since this was last set to 0. */
  worst_wait = 0
  readonly #users: ReadonlyArray<EmulatedUser>
  /** When each message that has not had both replies was sent. */
  readonly #owed = new Map<number, number>()

  /** Lends out an emulator on loopback. */
  static with<A>(
    chats: number,
    use: (traffic: Traffic, base_url: string, bot_token: string) => Promise<A>
  ): Promise<A> {
    return Effect.gen(function* () {
      const emulator = yield* makeEmulator({ max_calls: 0, max_messages: 10 })
      const { base_url } = yield* serveEmulator(emulator)
      const traffic = new Traffic(Array.from({ length: chats }, () => emulator.user({ first_name: "Ann" })))
      emulator.subscribe((event) => {
        if (event.type === "message_sent") traffic.#note({ chat_id: event.message.chat.id, text: event.message.text! })
      })
      return yield* Effect.promise(() => use(traffic, base_url, emulator.bot.token))
    }).pipe(Effect.scoped, Effect.runPromise)
  }

  private constructor(users: ReadonlyArray<EmulatedUser>) {
    this.#users = users
  }

  /** Whether the first `count` messages have all been answered. */
  hasAnswered(count: number): boolean {
    return (this.#owed.keys().next().value ?? Infinity) >= count
  }

  /** The next user sends a message whose handler waits for this long. */
  send(work_ms: number): void {
    const number = this.messages.length
    const user = this.#users[number % this.#users.length]!
    const text = `${number} ${work_ms}`
    user.send(text)
    this.messages.push({ chat_id: user.id, text })
    this.#owed.set(number, performance.now())
  }

  #note(reply: Text): void {
    this.sends.push({ ...reply, kills: this.faults })
    const number = numberOf(reply.text)
    const sent_at = this.#owed.get(number)
    if (sent_at === undefined || reply.text.split(" ")[1] !== "2") return
    this.#owed.delete(number)
    this.worst_wait = Math.max(this.worst_wait, performance.now() - sent_at)
  }
}
