/** What a chat's user sends at once. The tap follows when the menu has come. */
export const messagesOf = (chat_id: number): Array<string> => [
  "/count",
  "/join",
  "Ann",
  `${chat_id}`,
  ...(chat_id % 5 === 0 ? [chat_id % 25 === 0 ? "/fail hang" : "/fail"] : []),
  "/count",
  "/menu"
]

/** What a chat must get, in order. Every fourth is asked again by its timer, and lets the form time out. */
export const repliesOf = (chat_id: number): Array<string> => [
  "Visit 1",
  "Name?",
  "Age?",
  `Ann is ${chat_id}`,
  ...(chat_id % 5 === 0 ? ["Sorry"] : []),
  "Visit 2",
  "Menu",
  "Picked",
  ...(chat_id % 4 === 0 ? ["Name?", "Too late"] : ["Reminder"])
]

/** Holds every chat to its replies. */
export class Conversations {
  chats = 0
  replies = 0
  repeats = 0
  readonly #received = new Map<number, number>()
  readonly #unanswered = new Set<number>()

  /** Gives the id of a new chat. */
  open(): number {
    this.#received.set(++this.chats, 0)
    return this.chats
  }

  /** Whether a reply is new. Throws unless it is the chat's next, or repeats one whose answer was withheld. */
  receive(chat_id: number, text: string, is_answered: boolean): boolean {
    const place = this.#received.get(chat_id) ?? Number.NaN
    const expected = repliesOf(chat_id)
    const is_new = text === expected[place]
    if (!is_new && !(text === expected[place - 1] && this.#unanswered.has(chat_id)))
      throw new Error(`Chat ${chat_id} got "${text}" when ${JSON.stringify(expected[place] ?? null)} was due.`)
    if (is_answered) this.#unanswered.delete(chat_id)
    else this.#unanswered.add(chat_id)
    this.#received.set(chat_id, place + Number(is_new))
    this[is_new ? "replies" : "repeats"]++
    return is_new
  }

  /** The chats that still lack a reply. */
  waiting(): Array<number> {
    return [...this.#received].filter(([id, place]) => place < repliesOf(id).length).map(([id]) => id)
  }
}
