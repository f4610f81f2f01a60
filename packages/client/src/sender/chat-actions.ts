import type { Params } from "../method.ts"

// An action shows for five seconds, and a chat takes about one call a second, with brief bursts.
const PERIOD = 3000
const PER_PERIOD = 3

interface Sent {
  readonly at: number
  /** The topic and the action. Cleared when a message takes the action off the screen. */
  showing: string | undefined
}

/** One budget of chat actions for each chat, whatever the number of its topics. */
export class ChatActionBudget {
  /** Ordered by each chat's latest action. */
  readonly #chats = new Map<string, Array<Sent>>()

  /** Whether to send this action. It is not if the same one is still showing, or the budget is used up. */
  admit(chat: string, params: Params, now: number): boolean {
    for (const [other, sent] of this.#chats) {
      if (sent.at(-1)!.at > now - PERIOD) break
      this.#chats.delete(other)
    }
    const showing = JSON.stringify([params.business_connection_id, params.message_thread_id, params.action])
    const recent = this.#chats.get(chat)?.filter(({ at }) => at > now - PERIOD) ?? []
    if (recent.length >= PER_PERIOD || recent.some((sent) => sent.showing === showing)) return false
    this.#chats.delete(chat)
    this.#chats.set(chat, [...recent, { at: now, showing }])
    return true
  }

  /** Notes that the chat's actions may have left the screen. */
  clear(chat: string): void {
    if (this.#chats.size > 0) for (const sent of this.#chats.get(chat) ?? []) sent.showing = undefined
  }
}
