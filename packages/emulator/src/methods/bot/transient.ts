import { attached } from "../../world/attached.ts"
import { contentKind } from "../../world/rights.ts"
import type { BotState, ChatState } from "../../world/world.ts"
import type { Call } from "../method.ts"

/** Where a bot shows something: a chat, and in it a topic or none. */
export interface Spot {
  readonly bot: BotState
  readonly chat: ChatState
  readonly topic_id: number | undefined
}

interface Shown<A> {
  readonly value: A
  readonly until: number
  readonly after_message_id: number
}

/** Unlike a send, an action or a draft passes `message_thread_id` on without looking it up. */
export const spotOf = ({ bot, params }: Call, chat: ChatState): Spot => {
  const has_topics = chat.info.is_forum || (chat.info.type === "private" && chat.business_connection_id === undefined)
  const id = has_topics ? params.integer("message_thread_id") : 0
  const is_general = id <= 0 || (id === 1 && chat.info.is_forum)
  return { bot, chat, topic_id: is_general ? undefined : id }
}

/** A message that is gone counts too, if this bot spoke last, so that deleting it brings nothing back. */
const hasSpokenSince = ({ bot, chat, topic_id }: Spot, message_id: number): boolean => {
  for (let id = message_id + 1; id <= chat.last_message_id; id++) {
    const stored = chat.messages.get(id)
    if (stored === undefined && chat.last_bot === bot) return true
    if (stored?.bot !== bot || contentKind(stored.message) === undefined) continue
    if ((stored.message.is_topic_message ? stored.message.message_thread_id : undefined) === topic_id) return true
  }
  return false
}

const keyOf = ({ bot, topic_id }: Spot): string => `${bot.me.id}/${topic_id}`

/** Something that an app shows until its time is up or the bot's next message arrives. */
export class Transient<A> {
  readonly #shownIn = attached((_chat: ChatState) => new Map<string, Shown<A>>())
  readonly #lifetime: number

  constructor(lifetime: number) {
    this.#lifetime = lifetime
  }

  /** Replaces what was there. `undefined` clears it. */
  show(spot: Spot, value: A | undefined): void {
    const { chat } = spot
    if (value === undefined) return void this.#shownIn(chat).delete(keyOf(spot))
    const until = chat.world.now() + this.#lifetime
    this.#shownIn(chat).set(keyOf(spot), { value, until, after_message_id: chat.last_message_id })
  }

  at(spot: Spot): A | undefined {
    const shown = this.#shownIn(spot.chat).get(keyOf(spot))
    if (shown === undefined || spot.chat.world.now() >= shown.until) return undefined
    return hasSpokenSince(spot, shown.after_message_id) ? undefined : shown.value
  }
}
