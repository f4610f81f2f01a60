import type { Message } from "@telefect/api"
import type { Action, Seat } from "./protocol.ts"

/** Names a message in a way that outlasts changes to the bot, as its id would not: the `nth` newest of a sort, from 1. */
export type Target = { readonly nth: number } & (
  | { readonly sort: "bot" | "own" | "any" | "invoice" | "poll" }
  | { readonly sort: "button"; readonly label: string }
)

/** What a user did, with the message that they did it to. */
export interface Deed {
  /** An index into the stage's users. */
  readonly user: number
  readonly chat: Seat["chat"]
  readonly action: Action
  readonly target?: Target | undefined
  /** Which inline result, since its id may change with its text. Page 0 is the newest. */
  readonly choice?: { readonly page: number; readonly index: number } | undefined
}

/** One thing that was done on a stage, `pause` real milliseconds after the last. */
export type RecordedStep = { readonly pause: number } & (
  | ({ readonly type: "act" } & Deed)
  | { readonly type: "advance"; readonly millis: number }
  | { readonly type: "restart"; readonly crash: boolean }
  /** The end, up to which the bot may still have written. */
  | { readonly type: "wait" }
)

/** What the users did, and how the clock was moved. It is JSON. */
export interface Recording {
  /** When the first step was taken, in milliseconds since 1970. */
  readonly started_at: number
  readonly steps: ReadonlyArray<RecordedStep>
}

/** What one user sees in one chat. */
export interface Sight {
  readonly user_id: number
  readonly history: ReadonlyArray<Message>
  /** The bot's messages. */
  readonly messages: ReadonlyArray<Message>
}

/** The messages that a target counts among, oldest first. */
export const candidates = (target: Target, { user_id, history, messages }: Sight): ReadonlyArray<Message> => {
  switch (target.sort) {
    case "any":
      return history
    case "bot":
      return messages
    case "own":
      return history.filter(({ from }) => from?.id === user_id)
    case "invoice":
      return history.filter(({ invoice }) => invoice)
    case "poll":
      return history.filter(({ poll }) => poll)
    case "button":
      return history.filter(({ reply_markup }) =>
        reply_markup?.inline_keyboard.flat().some(({ text }) => text === target.label)
      )
  }
}

/** The message that an action is done to, if it has one. Throws if that is gone. */
export const targetOf = (action: Action, sight: Sight): Target | undefined => {
  const id = action.type === "send" ? action.reply_to : "message_id" in action ? action.message_id : undefined
  if (id === undefined) return undefined
  const message = sight.history.findLast(({ message_id }) => message_id === id)
  if (message === undefined) throw new Error("That message is no longer in this chat.")
  const counted = (target: Target, what: string): Target => {
    const all = candidates(target, sight)
    if (!all.includes(message)) throw new Error(`That message is not ${what}.`)
    return { ...target, nth: all.length - all.indexOf(message) }
  }
  if (action.type === "tap") {
    const button = message.reply_markup?.inline_keyboard[action.row]?.[action.column]
    if (button === undefined) throw new Error("That button is no longer there.")
    return counted({ sort: "button", label: button.text, nth: 0 }, "one with that button")
  }
  if (action.type === "pay") return counted({ sort: "invoice", nth: 0 }, "an invoice")
  if (action.type === "vote") return counted({ sort: "poll", nth: 0 }, "a poll")
  const sort = sight.messages.includes(message) ? "bot" : message.from?.id === sight.user_id ? "own" : "any"
  return counted({ sort, nth: 0 }, "in this chat")
}
