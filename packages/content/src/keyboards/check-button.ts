import type { InlineKeyboardButton, KeyboardButton } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { byteLength } from "./bytes.ts"
import { readStoredData } from "./stored-data.ts"
import { mustBe, shown } from "./wording.ts"

/** The two kinds of keyboard. */
export type KeyboardKind = "inline" | "reply"

/** A button of either kind. */
export type AnyButton = InlineKeyboardButton & KeyboardButton

export const MAX_DATA_BYTES = 64
const MAX_BYTES_PER_UNIT = 3
const MAX_COPY_LENGTH = 256
const MAX_USERS = 10

/** The fields that say what a button does, and the keyboard that each is for. `web_app` is for both. */
const HOMES: { readonly [Field in keyof AnyButton]?: KeyboardKind } = {
  callback_data: "inline",
  url: "inline",
  login_url: "inline",
  switch_inline_query: "inline",
  switch_inline_query_current_chat: "inline",
  switch_inline_query_chosen_chat: "inline",
  copy_text: "inline",
  callback_game: "inline",
  pay: "inline",
  request_contact: "reply",
  request_location: "reply",
  request_poll: "reply",
  request_users: "reply",
  request_chat: "reply",
  request_managed_bot: "reply"
}

/** The fields that any button may have beside its text. */
export const LOOKS: ReadonlyArray<string> = ["style", "icon_custom_emoji_id"]

/** What errors call a button. */
export const nameOf = ({ text }: { readonly text: unknown }): string => `Button ${shown(text)}`

/** The id under which the answer to a button's request will come. */
export const requestIdOf = (button: KeyboardButton): number | undefined =>
  (button.request_users ?? button.request_chat ?? button.request_managed_bot)?.request_id

const checkString = (subject: string, value: unknown): string => {
  if (typeof value !== "string" || value === "") throw mustBe(subject, "a string that is not empty", value)
  if (value.isWellFormed()) return value
  throw new TypeError(`${subject} holds half of a character, which Telegram refuses. Cut text between characters.`)
}

/** Refuses callback data that is too long. */
export const checkDataSize = (subject: string, data: string): void => {
  if (data.length * MAX_BYTES_PER_UNIT <= MAX_DATA_BYTES) return
  const bytes = byteLength(data)
  if (bytes <= MAX_DATA_BYTES || readStoredData(data) !== undefined) return
  throw new RangeError(
    `${subject}: callback data is ${bytes} bytes; Telegram allows ${MAX_DATA_BYTES}. Shorten it, wrap it in storedData(), or give its declaration stored: true.`
  )
}

const checkLooks = (name: string, { text, style, icon_custom_emoji_id: icon }: AnyButton): void => {
  checkString(`${name}: its text`, text)
  if (style !== undefined && !["danger", "success", "primary"].includes(style)) {
    throw mustBe(`${name}: style`, '"danger", "success" or "primary"', style)
  }
  if (icon !== undefined && !(typeof icon === "string" && /^\d+$/.test(icon))) {
    throw mustBe(`${name}: icon_custom_emoji_id`, "the id of a custom emoji, as a string of digits", icon)
  }
}

const checkRequest = (name: string, button: KeyboardButton): void => {
  const id = requestIdOf(button)
  if (typeof id !== "number" || id !== (id | 0)) throw mustBe(`${name}: request_id`, "a 32-bit whole number", id)
  const { max_quantity = 1 } = button.request_users ?? {}
  if (Number.isInteger(max_quantity) && max_quantity >= 1 && max_quantity <= MAX_USERS) return
  throw new RangeError(`${name}: max_quantity is ${shown(max_quantity)}; Telegram allows 1 to ${MAX_USERS}. Change it.`)
}

const checkAction = (name: string, button: AnyButton): void => {
  const { callback_data, url, copy_text, switch_inline_query_chosen_chat: chosen } = button
  if (callback_data !== undefined) checkDataSize(name, checkString(`${name}: callback data`, callback_data))
  if (url !== undefined) checkString(`${name}: its URL`, url)
  if (button.request_users ?? button.request_chat ?? button.request_managed_bot) checkRequest(name, button)
  if (chosen !== undefined && !Object.values(chosen).includes(true)) {
    throw new TypeError(`${name}: it allows no type of chat. Set one, such as allow_user_chats, to true.`)
  }
  const copied =
    copy_text === undefined ? 0 : Array.from(checkString(`${name}: the text to copy`, copy_text.text)).length
  if (copied > MAX_COPY_LENGTH) {
    throw new RangeError(
      `${name}: the text to copy is ${copied} characters; Telegram allows ${MAX_COPY_LENGTH}. Shorten it.`
    )
  }
}

const checkHome = (name: string, action: string | undefined, kind: KeyboardKind): void => {
  if (action === undefined && kind === "inline") {
    throw new TypeError(
      `${name}: a plain text button works only in a reply keyboard. Put it in replyKeyboard(), or make it with Button.callback(text, data).`
    )
  }
  const home = HOMES[action as keyof AnyButton] ?? kind
  if (home === kind) return
  const where = home === "inline" ? "an inline" : "a reply"
  throw new TypeError(`${name}: ${action} works only in ${where} keyboard. Put it in ${home}Keyboard().`)
}

const withoutUnset = (fields: object): object => {
  const copy: Record<string, unknown> = { ...fields }
  for (const field in copy) if (copy[field] == null || copy[field] === false) delete copy[field]
  return copy
}

/**
 * Checks a button, for one kind of keyboard if that is known, and gives a copy without the fields that are undefined. A
 * field that is newer than this version counts as the button's action, and passes.
 */
export const checkButton = (given: unknown, kind?: KeyboardKind): AnyButton => {
  const fields = typeof given === "string" ? { text: given } : given
  if (!Predicate.hasProperty(fields, "text") || typeof fields.text !== "string") {
    if (Predicate.hasProperty(fields, "unpack")) {
      throw new TypeError("A keyboard was given callback data in place of a button. Call its button(text, data).")
    }
    throw mustBe("A button's text", "a string", Predicate.hasProperty(fields, "text") ? fields.text : fields)
  }
  const button = withoutUnset(fields) as AnyButton
  const name = nameOf(button)
  const actions = Object.keys(button).filter((field) => field !== "text" && !LOOKS.includes(field))
  const known = actions.filter((field) => field === "web_app" || Object.hasOwn(HOMES, field))
  if (known.length > 1) {
    throw new TypeError(`${name}: it has ${known.join(" and ")}; Telegram uses only one. Make a button for each.`)
  }
  if (kind !== undefined) checkHome(name, known[0] ?? actions[0], kind)
  checkLooks(name, button)
  checkAction(name, button)
  return button
}
