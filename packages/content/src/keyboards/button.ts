import type {
  InlineKeyboardButton,
  KeyboardButton,
  KeyboardButtonRequestChat,
  KeyboardButtonRequestManagedBot,
  KeyboardButtonRequestUsers,
  LoginUrl,
  SwitchInlineQueryChosenChat
} from "@telefect/api"
import { checkButton, LOOKS, nameOf } from "./check-button.ts"
import { checkOptions, mustBe } from "./wording.ts"

/** A button's colour (`"danger"` is red, `"success"` green, `"primary"` blue), and a custom emoji before its text. */
export type ButtonLooks = Pick<KeyboardButton, "style" | "icon_custom_emoji_id">

/** A button under a message. */
export interface InlineButton extends InlineKeyboardButton {
  /** Only keeps the two kinds of button apart for the compiler: it is never set. */
  readonly "~keyboard"?: "inline"
}

/** A button in place of the user's own keyboard. */
export interface ReplyButton extends KeyboardButton {
  /** Only keeps the two kinds of button apart for the compiler: it is never set. */
  readonly "~keyboard"?: "reply"
}

type Having<Field extends keyof KeyboardButton> = { [F in Field]: Exclude<KeyboardButton[F], false | undefined> }

/** The builders of buttons, one for each type. */
export interface ButtonBuilders {
  /** Sends `data`, 1 to 64 bytes, to the bot. For typed data, see `callbackData`. */
  callback(text: string, data: string, looks?: ButtonLooks): InlineButton
  /** Opens an HTTP or `tg://` link. */
  url(text: string, url: string, looks?: ButtonLooks): InlineButton
  /** Opens a Mini App, from either kind of keyboard. For private chats. */
  webApp(text: string, url: string, looks?: ButtonLooks): { text: string } & ButtonLooks & Having<"web_app">
  /** Logs the user in to a website. */
  login(text: string, url: string | LoginUrl, looks?: ButtonLooks): InlineButton
  /** Lets the user pick a chat, and starts an inline query there. */
  switchInline(text: string, query?: string, looks?: ButtonLooks): InlineButton
  /** Starts an inline query in this chat. */
  switchInlineHere(text: string, query?: string, looks?: ButtonLooks): InlineButton
  /** Lets the user pick a chat of the allowed types, and starts an inline query there. */
  switchInlineChosen(text: string, chats: SwitchInlineQueryChosenChat, looks?: ButtonLooks): InlineButton
  /** Copies up to 256 characters to the clipboard. */
  copy(text: string, copied: string, looks?: ButtonLooks): InlineButton
  /** Starts the message's game. It goes first in its keyboard. */
  game(text: string, looks?: ButtonLooks): InlineButton
  /** Pays the message's invoice. It goes first in its keyboard. */
  pay(text: string, looks?: ButtonLooks): InlineButton

  /** Sends its text as the user's message. In a reply keyboard, a string does the same. */
  text(text: string, looks?: ButtonLooks): ReplyButton
  /** Sends the user's phone number. Like every request, it is for private chats. */
  requestContact(text: string, looks?: ButtonLooks): ReplyButton & Having<"request_contact">
  /** Sends where the user is. */
  requestLocation(text: string, looks?: ButtonLooks): ReplyButton & Having<"request_location">
  /** Has the user write a poll, of any type unless one is given. */
  requestPoll(text: string, type?: "quiz" | "regular", looks?: ButtonLooks): ReplyButton & Having<"request_poll">
  /** Has the user pick users, who arrive as `users_shared`. */
  requestUsers(
    text: string,
    request: KeyboardButtonRequestUsers,
    looks?: ButtonLooks
  ): ReplyButton & Having<"request_users">
  /** Has the user pick a group, or with `chat_is_channel` a channel, which arrives as `chat_shared`. */
  requestChat(
    text: string,
    request: Partial<KeyboardButtonRequestChat> & Pick<KeyboardButtonRequestChat, "request_id">,
    looks?: ButtonLooks
  ): ReplyButton & Having<"request_chat">
  /** Has the user create a bot for this one to manage. */
  requestManagedBot(
    text: string,
    request: KeyboardButtonRequestManagedBot,
    looks?: ButtonLooks
  ): ReplyButton & Having<"request_managed_bot">
}

const make = <B>(text: string, action: object, looks: ButtonLooks = {}): B => {
  const name = nameOf({ text })
  checkOptions(name, looks, LOOKS)
  const [field, value] = Object.entries(action)[0] ?? []
  // Left out, it would quietly make a plain text button.
  if (field !== undefined && !value && value !== "") throw mustBe(`${name}: ${field}`, "given", value)
  return checkButton({ text, ...action, ...looks }) as B
}

const secure = (text: string, url: unknown): string => {
  if (typeof url === "string" && /^https:\/\/\S+$/i.test(url)) return url
  throw mustBe(`${nameOf({ text })}: its URL`, "an https:// address", url)
}

/**
 * Builds buttons, as plain JSON. What Telegram would refuse throws here, naming the button.
 *
 * ```ts
 * inlineKeyboard([Button.callback("Delete", "delete", { style: "danger" }), Button.url("Help", "https://example.com")])
 * ```
 */
export const Button: ButtonBuilders = {
  callback: (text, callback_data, looks) => make(text, { callback_data }, looks),
  url: (text, url, looks) => make(text, { url }, looks),
  webApp: (text, url, looks) => make(text, { web_app: { url: secure(text, url) } }, looks),
  login: (text, url, looks) => {
    const login = typeof url === "string" ? { url } : url
    return make(text, { login_url: { ...login, url: secure(text, login?.url) } }, looks)
  },
  switchInline: (text, query = "", looks) => make(text, { switch_inline_query: query }, looks),
  switchInlineHere: (text, query = "", looks) => make(text, { switch_inline_query_current_chat: query }, looks),
  switchInlineChosen: (text, chats, looks) => make(text, { switch_inline_query_chosen_chat: chats }, looks),
  copy: (text, copied, looks) => make(text, { copy_text: { text: copied } }, looks),
  game: (text, looks) => make(text, { callback_game: {} }, looks),
  pay: (text, looks) => make(text, { pay: true }, looks),

  text: (text, looks) => make(text, {}, looks),
  requestContact: (text, looks) => make(text, { request_contact: true }, looks),
  requestLocation: (text, looks) => make(text, { request_location: true }, looks),
  requestPoll: (text, type, looks) => {
    if (type !== undefined && type !== "quiz" && type !== "regular") {
      throw mustBe(`${nameOf({ text })}: the type of poll`, '"quiz" or "regular"', type)
    }
    return make(text, { request_poll: type === undefined ? {} : { type } }, looks)
  },
  requestUsers: (text, request_users, looks) => make(text, { request_users }, looks),
  requestChat: (text, request, looks) => make(text, { request_chat: { chat_is_channel: false, ...request } }, looks),
  requestManagedBot: (text, request_managed_bot, looks) => make(text, { request_managed_bot }, looks)
}
