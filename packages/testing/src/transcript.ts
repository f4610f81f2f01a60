import type { CallbackQuery, Chat, Message, Update, User } from "@telefect/api"
import type { ApiCall, EmulatedTelegram, EmulatorEvent } from "@telefect/emulator"
import { printable, renderMessage, renderRow } from "./render.ts"

const quoted = (text: string): string => JSON.stringify(text)

const nameOf = (who: Pick<User, "first_name"> | Chat | undefined): string =>
  printable((who !== undefined && "title" in who ? who.title : who?.first_name) ?? "Someone")

const whereOf = ({ chat, is_topic_message, message_thread_id, business_connection_id }: Message): string =>
  (chat.type === "private" ? "" : ` in ${nameOf(chat)}`) +
  (is_topic_message ? ` (topic ${message_thread_id})` : "") +
  (business_connection_id === undefined ? "" : " (business)")

const body = (message: Message): string => renderMessage(message, { formatting: true })

const labelOf = ({ message, data }: CallbackQuery): string => {
  const buttons = message !== undefined && "reply_markup" in message ? message.reply_markup?.inline_keyboard.flat() : []
  const button = buttons?.find(({ callback_data }) => callback_data === data)
  return button === undefined ? `a button with the data ${quoted(data ?? "")}` : printable(renderRow([button]))
}

/** What made an update, unless that was a message, which has a line of its own. */
const updateLine = (update: Omit<Update, "update_id">): string | undefined => {
  const { callback_query, inline_query, chosen_inline_result, message_reaction, poll_answer } = update
  const [kind = "", payload] = Object.entries(update).find(([key]) => key !== "update_id") ?? []
  if (/(message|post)$/.test(kind) && kind !== "guest_message") return undefined
  if (callback_query) return `${nameOf(callback_query.from)} taps ${labelOf(callback_query)}`
  if (inline_query) return `${nameOf(inline_query.from)} searches for ${quoted(inline_query.query)}`
  if (chosen_inline_result)
    return `${nameOf(chosen_inline_result.from)} picks ${quoted(chosen_inline_result.result_id)}`
  if (poll_answer) return `${nameOf(poll_answer.user)} votes for ${JSON.stringify(poll_answer.option_ids)}`
  if (message_reaction) {
    const emoji = message_reaction.new_reaction.map((reaction) =>
      "emoji" in reaction ? reaction.emoji : reaction.type
    )
    return `${nameOf(message_reaction.user)} reacts with ${emoji.join(" ") || "nothing"}`
  }
  const change = update.my_chat_member ?? update.chat_member
  if (change?.new_chat_member) {
    return `-- ${nameOf(change.new_chat_member.user)} is now ${change.new_chat_member.status} in ${nameOf(change.chat)}`
  }
  const from = (payload as { readonly from?: User } | null | undefined)?.from
  return `-- ${printable(kind)}${from === undefined ? "" : ` from ${nameOf(from)}`}`
}

/** Calls that have a line already, through the event they cause, or that no user would notice. */
const UNLISTED = /^(get|send|edit(Message|Ephemeral)|deleteMessage|forward|copy|answerCallback)/

/** A conversation as lines of text. */
export class Transcript {
  readonly #lines: Array<string | (() => string | undefined)> = []
  readonly #telegram: EmulatedTelegram

  constructor(telegram: EmulatedTelegram) {
    this.#telegram = telegram
    // Nearly every transcript is never read, so a line is put into words only then.
    telegram.subscribe((event) => {
      if (event.type !== "call_finished" || event.call.method !== "getUpdates")
        this.#lines.push(() => this.#word(event))
    })
  }

  /** Adds something that the emulator does not know of. */
  note(text: string): void {
    this.#lines.push(`-- ${printable(text)}`)
  }

  toString(): string {
    return this.#lines.flatMap((line) => (typeof line === "string" ? line : (line() ?? []))).join("\n")
  }

  #bot(id: number | undefined): string {
    return id === this.#telegram.bot.me.id ? "Bot" : `Bot ${id}`
  }

  #speaker(bot_id: number, message: Message): string {
    const { chat } = message
    return `${this.#bot(bot_id)}${chat.type === "private" ? ` to ${nameOf(chat)}` : ""}${whereOf(message)}`
  }

  #callLine({ method, error, fault, bot_id }: ApiCall): string | undefined {
    if (error !== undefined) return `-- ${method} is refused: ${printable(error)}`
    if (fault !== undefined && fault !== "latency") return `-- ${method} runs into the fault "${fault}"`
    return UNLISTED.test(method) ? undefined : `-- ${this.#bot(bot_id)} calls ${method}`
  }

  #word(event: EmulatorEvent): string | undefined {
    switch (event.type) {
      case "message_posted": {
        const { message } = event
        const edited = message.edit_date === undefined ? "" : " (edit)"
        return `${nameOf(message.sender_chat ?? message.from)}${whereOf(message)}${edited}: ${body(message)}`
      }
      case "message_sent": {
        const rows = event.reply_keyboard && "keyboard" in event.reply_keyboard ? event.reply_keyboard.keyboard : []
        const keyboard = rows.map((row) => printable(`\nkeyboard: ${renderRow(row)}`)).join("")
        return `${this.#speaker(event.bot_id, event.message)}: ${body(event.message)}${keyboard}`
      }
      case "message_edited":
        return `${this.#speaker(event.bot_id, event.message)} (edit): ${body(event.message)}`
      case "message_deleted":
        return `${this.#speaker(event.bot_id, event.message)} (deletes): ${body(event.message)}`
      case "callback_answered": {
        const { text, show_alert } = event.answer
        return text === undefined
          ? undefined
          : `${this.#bot(event.bot_id)} (${show_alert ? "alert" : "toast"}): ${printable(text)}`
      }
      case "update_made":
        return updateLine(event.update)
      case "call_finished":
        return this.#callLine(event.call)
      default:
        return undefined
    }
  }
}
