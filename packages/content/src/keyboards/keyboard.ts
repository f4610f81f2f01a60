import type { ForceReply, InlineKeyboardMarkup, ReplyKeyboardMarkup, ReplyKeyboardRemove } from "@telefect/api"
import type { InlineButton, ReplyButton } from "./button.ts"
import { type AnyButton, checkButton, type KeyboardKind, nameOf, requestIdOf } from "./check-button.ts"
import { type KeyboardItems, type KeyboardLayout, LAYOUT_KEYS, readLayout } from "./layout.ts"
import { checkOptions, mustBe } from "./wording.ts"

/** How the user is asked to reply. */
export interface ForceReplyOptions {
  /** Shown in the empty input field. Up to 64 characters. */
  readonly placeholder?: string | undefined
  /** In a group, only for the users whom the message mentions, and the sender of the one that it quotes. */
  readonly selective?: boolean | undefined
}

/** How a reply keyboard is laid out and shown. */
export interface ReplyKeyboardOptions extends KeyboardLayout, ForceReplyOptions {
  /** Only as tall as its rows need. Default: `true`. */
  readonly resize?: boolean | undefined
  /** Folds away after a press. The user can open it again. */
  readonly one_time?: boolean | undefined
  /** Always shown when the user's own keyboard is not. */
  readonly persistent?: boolean | undefined
}

// Telegram drops the buttons past these two limits without a word.
const MAX_PER_ROW = 12
const MAX_BUTTONS = 300
const MAX_PLACEHOLDER = 64

const isPresent = (item: unknown): boolean => item != null && item !== false

const rowsOf = (kind: KeyboardKind, items: unknown, layout: KeyboardLayout): Array<Array<AnyButton>> => {
  const subject = `${kind}Keyboard()`
  if (!Array.isArray(items)) throw mustBe(`${subject}: the first argument`, "a list of buttons or of rows", items)
  const arrange = readLayout(subject, layout)
  let count = 0
  const read = (item: unknown): AnyButton => {
    const button = checkButton(item, kind)
    if (++count <= MAX_BUTTONS) return button
    throw new RangeError(
      `${nameOf(button)}: it is number ${count} in its keyboard; Telegram shows ${MAX_BUTTONS}. Spread them over pages.`
    )
  }
  const rows: Array<Array<AnyButton>> = []
  const loose: Array<AnyButton> = []
  for (const item of items) {
    if (Array.isArray(item)) rows.push(...arrange(loose.splice(0)), item.filter(isPresent).map(read))
    else if (isPresent(item)) loose.push(read(item))
  }
  rows.push(...arrange(loose))
  const cut_off = rows.find((row) => row.length > MAX_PER_ROW)?.[MAX_PER_ROW]
  if (cut_off === undefined) return rows.filter((row) => row.length > 0)
  throw new RangeError(
    `${nameOf(cut_off)}: it is number ${MAX_PER_ROW + 1} in its row; Telegram shows ${MAX_PER_ROW}. Start a new row.`
  )
}

const isOn = (subject: string, key: string, value: unknown): boolean => {
  if (value === undefined || typeof value === "boolean") return value === true
  throw mustBe(`${subject}: ${key}`, "true or false", value)
}

const promptOf = (subject: string, { placeholder = "", selective }: ForceReplyOptions): Partial<ForceReply> => {
  if (typeof placeholder !== "string") throw mustBe(`${subject}: placeholder`, "a string", placeholder)
  const { length } = Array.from(placeholder)
  if (length > MAX_PLACEHOLDER) {
    throw new RangeError(
      `${subject}: the placeholder is ${length} characters; Telegram allows ${MAX_PLACEHOLDER}. Shorten it.`
    )
  }
  return {
    ...(length > 0 && { input_field_placeholder: placeholder }),
    ...(isOn(subject, "selective", selective) && { selective: true })
  }
}

/**
 * The buttons under a message, for `reply_markup`.
 *
 * ```ts
 * inlineKeyboard([...drinks.map((name) => Button.callback(name, name)), [Button.callback("Back", "back")]], { columns: 2 })
 * ```
 */
export const inlineKeyboard = (
  buttons: KeyboardItems<InlineButton>,
  layout: KeyboardLayout = {}
): InlineKeyboardMarkup => {
  checkOptions("inlineKeyboard()", layout, LAYOUT_KEYS)
  const inline_keyboard = rowsOf("inline", buttons, layout)
  const late = inline_keyboard.flat().find((button, index) => index > 0 && (button.pay ?? button.callback_game))
  if (late === undefined) return { inline_keyboard }
  throw new TypeError(
    `${nameOf(late)}: Telegram takes a ${late.pay ? "pay" : "game"} button only as the first of the first row. Move it there.`
  )
}

const checkRequestIds = (buttons: ReadonlyArray<AnyButton>): void => {
  const owners = new Map<number, AnyButton>()
  for (const button of buttons) {
    const id = requestIdOf(button)
    if (id === undefined) continue
    const owner = owners.get(id)
    if (owner !== undefined) {
      throw new TypeError(`${nameOf(button)}: ${nameOf(owner)} has the request_id ${id} too. Give each its own.`)
    }
    owners.set(id, button)
  }
}

/**
 * Buttons in place of the user's own keyboard, for `reply_markup`. A string is a button that sends that text.
 *
 * ```ts
 * replyKeyboard(["Yes", "No", [Button.requestContact("Call me")]], { one_time: true })
 * ```
 */
export const replyKeyboard = (
  buttons: KeyboardItems<ReplyButton | string>,
  options: ReplyKeyboardOptions = {}
): ReplyKeyboardMarkup => {
  const subject = "replyKeyboard()"
  checkOptions(subject, options, [...LAYOUT_KEYS, "resize", "one_time", "persistent", "placeholder", "selective"])
  const keyboard = rowsOf("reply", buttons, options)
  if (keyboard.length === 0) {
    throw new RangeError(
      `${subject}: it has no buttons, so Telegram would keep the old ones. To take those away, use removeKeyboard().`
    )
  }
  checkRequestIds(keyboard.flat())
  return {
    keyboard,
    ...(isOn(subject, "resize", options.resize ?? true) && { resize_keyboard: true }),
    ...(isOn(subject, "one_time", options.one_time) && { one_time_keyboard: true }),
    ...(isOn(subject, "persistent", options.persistent) && { is_persistent: true }),
    ...promptOf(subject, options)
  }
}

/** Takes the reply keyboard away, for `reply_markup`. An inline keyboard goes with `ctx.editKeyboard(undefined)`. */
export const removeKeyboard = (options: Pick<ForceReplyOptions, "selective"> = {}): ReplyKeyboardRemove => {
  checkOptions("removeKeyboard()", options, ["selective"])
  return { remove_keyboard: true, ...promptOf("removeKeyboard()", options) }
}

/** Makes the user's next message a reply to this one, for `reply_markup`. */
export const forceReply = (options: ForceReplyOptions = {}): ForceReply => {
  checkOptions("forceReply()", options, ["placeholder", "selective"])
  return { force_reply: true, ...promptOf("forceReply()", options) }
}
