import type { Message } from "@telefect/api"
import { contentOf, dayOf } from "../wording.ts"

/** One bubble, or one service message. */
export interface Row {
  readonly message: Message
  /** The message and the rest of its album. */
  readonly parts: Array<Message>
  /** Set on a day's first row. */
  readonly day: string | undefined
  /** A run is one sender's bubbles in quick succession. The first bears the name, and the last the tail. */
  readonly starts_run: boolean
  ends_run: boolean
}

const RUN_SECONDS = 600

export const senderId = (message: Message): number => (message.sender_chat ?? message.from ?? message.chat).id

export const toRows = (messages: ReadonlyArray<Message>): Array<Row> => {
  const rows: Array<Row> = []
  for (const message of messages) {
    const last = rows.at(-1)
    if (last && message.media_group_id && message.media_group_id === last.message.media_group_id) {
      last.parts.push(message)
      continue
    }
    const day = dayOf(message.date)
    const is_same_day = last !== undefined && dayOf(last.message.date) === day
    const continues =
      is_same_day &&
      senderId(last.message) === senderId(message) &&
      message.date - last.message.date < RUN_SECONDS &&
      contentOf(last.message) !== undefined &&
      contentOf(message) !== undefined
    if (continues) last.ends_run = false
    rows.push({ message, parts: [message], day: is_same_day ? undefined : day, starts_run: !continues, ends_run: true })
  }
  return rows
}
