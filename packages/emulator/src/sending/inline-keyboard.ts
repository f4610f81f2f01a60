import type { InlineKeyboardButton } from "@telefect/api"
import { badRequest } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import type { Content } from "../world/content.ts"
import type { ChatState } from "../world/world.ts"
import { ButtonFields, readRows } from "./button-parts.ts"
import { isLongerThan } from "./text.ts"

export const MAX_DATA_BYTES = 64

const CHAT_TYPES = ["allow_user_chats", "allow_bot_chats", "allow_group_chats", "allow_channel_chats"]

type Action = Omit<InlineKeyboardButton, "text">

/** A button does one thing: the first of these that it has. An empty URL or callback data is none. */
const ACTIONS: Readonly<Record<string, (button: ButtonFields) => Action | undefined>> = {
  url: (button) => (button.string("url") === "" ? undefined : { url: button.url() }),
  callback_data: (button) => {
    const callback_data = button.string("callback_data")
    if (utf8Length(callback_data) > MAX_DATA_BYTES) throw badRequest("BUTTON_DATA_INVALID")
    return callback_data === "" ? undefined : { callback_data }
  },
  callback_game: () => ({ callback_game: {} }),
  pay: (button) => (button.boolean("pay") ? { pay: true } : undefined),
  switch_inline_query: (button) => ({ switch_inline_query: button.string("switch_inline_query") }),
  switch_inline_query_chosen_chat: (button) => {
    const chosen = button.object("switch_inline_query_chosen_chat")
    const allowed = chosen.flags(CHAT_TYPES)
    if (!Object.values(allowed).includes(true)) throw badRequest("at least one chat type must be allowed")
    return { switch_inline_query_chosen_chat: { query: chosen.has("query") ? chosen.string("query") : "", ...allowed } }
  },
  switch_inline_query_current_chat: (button) => ({
    switch_inline_query_current_chat: button.string("switch_inline_query_current_chat")
  }),
  // A Message shows a login button as a plain link.
  login_url: (button) => ({ url: button.object("login_url").url("login") }),
  web_app: (button) => ({ web_app: { url: button.object("web_app").url("Web App") } }),
  copy_text: (button) => {
    const text = button.object("copy_text").string("text")
    if (text === "" || isLongerThan(text, 256)) throw badRequest("BUTTON_COPY_TEXT_INVALID")
    return { copy_text: { text } }
  }
}

const readButton = (sent: unknown): InlineKeyboardButton => {
  const button = new ButtonFields(sent, "inline keyboard button", "InlineKeyboardButton")
  const looks = button.looks()
  for (const name in ACTIONS) {
    const action = button.has(name) && ACTIONS[name]!(button)
    if (action) return { ...looks, ...action }
  }
  throw button.refuse("Text buttons are unallowed in the inline keyboard")
}

export const readInlineRows = (sent: unknown): Array<Array<InlineKeyboardButton>> =>
  readRows(sent, 'field "inline_keyboard" of the InlineKeyboardMarkup', readButton)

export const switchesInline = (button: InlineKeyboardButton): boolean =>
  Object.keys(button).some((field) => field.startsWith("switch_inline_query"))

const checkButton = (chat: ChatState, content: Content, button: InlineKeyboardButton, position: number): void => {
  const is_business = chat.business_connection_id !== undefined
  if (switchesInline(button) && chat.info.type === "channel") {
    const name =
      "switch_inline_query_current_chat" in button ? "switch_inline_query_current_chat" : "switch_inline_query"
    throw badRequest(
      `can't use ${name} button in a channel chat, because users will not be able to use the button without knowing bot's username`
    )
  }
  if (
    (switchesInline(button) && (is_business || chat.info.is_direct_messages)) ||
    (button.web_app && (is_business || chat.info.type !== "private" || content.via_bot)) ||
    (button.pay && !content.invoice) ||
    (button.callback_game && !content.game)
  ) {
    throw badRequest("BUTTON_TYPE_INVALID")
  }
  if ((button.pay || button.callback_game) && position > 0) throw badRequest("BUTTON_POS_INVALID")
}

/** Refuses an inline keyboard that cannot go on this message, or in this chat. */
export const checkInlineKeyboard = (chat: ChatState, content: Content): void => {
  const buttons = content.reply_markup?.inline_keyboard.flat()
  if (buttons === undefined) return
  if (content.game && !buttons[0]?.callback_game) throw badRequest("REPLY_MARKUP_GAME_EMPTY")
  if (content.invoice && !buttons[0]?.pay) throw badRequest("REPLY_MARKUP_BUY_EMPTY")
  buttons.forEach((button, position) => checkButton(chat, content, button, position))
}
