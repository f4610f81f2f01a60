import type { EmulatorEvent } from "@telefect/emulator"
import { labelsIn, type Player } from "./player.ts"
import type { Place } from "./subject.ts"

/** What a user has before them after a step. */
export interface Screen {
  /** Whether the bot showed anything at all. */
  readonly is_answer: boolean
  readonly text: string
  readonly labels: ReadonlyArray<string>
  /** Whether the bot has opened the reply box. */
  readonly is_forced: boolean
  readonly has_invoice: boolean
  readonly has_results: boolean
  readonly has_timer: boolean
  /** The queries that its buttons fill in. */
  readonly queries: ReadonlyArray<string>
  readonly place: Place | undefined
}

const isShown = (event: EmulatorEvent): boolean =>
  event.type === "message_deleted" ||
  event.type === "reactions_changed" ||
  (event.type === "callback_answered" && !!(event.answer.text ?? event.answer.url))

/** Reads the events of one step. */
export const screenOf = (
  events: ReadonlyArray<EmulatorEvent>,
  player: Player,
  inside: Pick<Screen, "place" | "has_timer">
): Screen => {
  const shown = events.flatMap((event) =>
    (event.type === "message_sent" ||
      event.type === "message_edited" ||
      (event.type === "message_posted" && event.message.via_bot)) &&
    player.sees(event.message)
      ? [event]
      : []
  )
  // Of a message that was edited on the way, as a stream is, only the end counts.
  const latest = [...new Map(shown.map((event) => [event.message.message_id, event])).values()]
  const messages = latest.map(({ message }) => message)
  const has_results = events.some(({ type }) => type === "inline_answered") && player.canPick
  return {
    ...inside,
    is_answer: shown.length > 0 || has_results || events.some(isShown),
    text: messages.map(({ text, caption }) => text ?? caption ?? "").join("\n"),
    labels: [...new Set(latest.flatMap(labelsIn))],
    is_forced: shown.some((event) => "reply_keyboard" in event && "force_reply" in (event.reply_keyboard ?? {})),
    has_invoice: messages.some(({ invoice }) => invoice !== undefined),
    has_results,
    queries: messages
      .flatMap(({ reply_markup }) => reply_markup?.inline_keyboard.flat() ?? [])
      .flatMap((button) => button.switch_inline_query_current_chat ?? button.switch_inline_query ?? [])
  }
}

/** The commands that a text mentions, with those of its deep links. */
export const commandsIn = (text: string): Array<string> => [
  ...[...text.matchAll(/(?<![\w/<:.])\/[a-z]\w{0,31}(?![\w/])/gi)].map(([command]) => command),
  ...[...text.matchAll(/t\.me\/\w+\?start=([\w-]{1,64})/g)].map(([, payload]) => `/start ${payload}`)
]

/** Whether the bot may be waiting for something to be typed or sent. */
export const mayAsk = ({ place, is_forced, text }: Screen): boolean =>
  place !== undefined || is_forced || /[?？؟]|:\s*$|\b(send|enter|type|tell|write|share|upload|please)\b/i.test(text)

/** Whether it surely is. A greeting or a joke may end with a question mark too. */
export const surelyAsks = ({ is_forced, text, labels }: Screen): boolean =>
  is_forced ||
  (labels.length === 0 &&
    commandsIn(text).length === 0 &&
    /^(what('s| is) your|your \w+\?|how (many|old)|(please,? )?(enter|type|send( me)?) (your|the) )[^\n]{0,80}$/im.test(
      text.split(/(?<=[.!])\s+/).at(-1)!
    ))
