import type { ChatAdministratorRights, KeyboardButton } from "@telefect/api"
import { badRequest } from "../wire/refusal.ts"
import type { ReplyKeyboard } from "../world/events/messages.ts"
import type { ChatState } from "../world/world.ts"
import { ButtonFields, readRows } from "./button-parts.ts"
import { isLongerThan } from "./text.ts"

const USER_FLAGS = ["user_is_bot", "user_is_premium", "request_name", "request_username", "request_photo"]
const CHAT_FLAGS = [
  "chat_is_forum",
  "chat_has_username",
  "chat_is_created",
  "bot_is_member",
  "request_title",
  "request_username",
  "request_photo"
]

const readRights = (request: ButtonFields, field: string): Record<string, ChatAdministratorRights> => {
  if (!request.has(field)) return {}
  const rights = request.object(field)
  return { [field]: rights.flags(Object.keys(rights.sent)) as unknown as ChatAdministratorRights }
}

interface Request {
  /** The start of the refusal outside private chats. */
  readonly refusal: string
  readonly read: (button: ButtonFields) => unknown
}

/** A button asks for one thing at most: the first of these that it has. */
const REQUESTS: Readonly<Record<string, Request>> = {
  request_contact: { refusal: "phone number can be requested", read: (button) => button.boolean("request_contact") },
  request_location: { refusal: "location can be requested", read: (button) => button.boolean("request_location") },
  request_poll: {
    refusal: "poll can be requested",
    read: (button) => {
      const { type } = button.object("request_poll").sent
      return type === "quiz" || type === "regular" ? { type } : {}
    }
  },
  web_app: {
    refusal: "web App buttons can be used",
    read: (button) => ({ url: button.object("web_app").url("Web App") })
  },
  request_users: {
    refusal: "users can be requested",
    read: (button) => {
      const request = button.object("request_users")
      const max_quantity = request.has("max_quantity") ? request.int32("max_quantity") : 1
      if (max_quantity < 1 || max_quantity > 10) throw badRequest("BUTTON_QUANTITY_MAX_INVALID")
      return { request_id: request.int32("request_id"), max_quantity, ...request.flags(USER_FLAGS) }
    }
  },
  request_chat: {
    refusal: "chats can be requested",
    read: (button) => {
      const request = button.object("request_chat")
      return {
        request_id: request.int32("request_id"),
        chat_is_channel: request.boolean("chat_is_channel"),
        ...request.flags(CHAT_FLAGS),
        ...readRights(request, "user_administrator_rights"),
        ...readRights(request, "bot_administrator_rights")
      }
    }
  },
  request_managed_bot: {
    refusal: "managed bots can be requested",
    read: (button) => {
      const request = button.object("request_managed_bot")
      const suggested = ["suggested_name", "suggested_username"].filter((field) => request.has(field))
      const suggestions = Object.fromEntries(suggested.map((field) => [field, request.string(field)]))
      return { request_id: request.int32("request_id"), ...suggestions }
    }
  }
}

const readButton = (sent: unknown): KeyboardButton => {
  const button = new ButtonFields(typeof sent === "string" ? { text: sent } : sent, "keyboard button", "KeyboardButton")
  const looks = button.looks()
  for (const name in REQUESTS) {
    const request = button.has(name) && REQUESTS[name]!.read(button)
    if (request) return { ...looks, [name]: request }
  }
  return looks
}

const readButtons = (sent: unknown): Array<Array<KeyboardButton>> => {
  const rows = readRows(sent, 'field "keyboard" of the ReplyKeyboardMarkup', readButton)
  const ids = rows.flat().flatMap((b) => (b.request_users ?? b.request_chat ?? b.request_managed_bot)?.request_id ?? [])
  if (new Set(ids).size < ids.length) throw badRequest("BUTTON_ID_INVALID")
  return rows
}

const readPlaceholder = (markup: ButtonFields): { input_field_placeholder?: string } => {
  const text = markup.has("input_field_placeholder") ? markup.string("input_field_placeholder") : ""
  if (isLongerThan(text, 64)) throw badRequest("REPLY_MARKUP_INVALID")
  return text === "" ? {} : { input_field_placeholder: text }
}

/** Reads markup that is not an inline keyboard. Undefined if it asks for nothing. */
export const readReplyKeyboard = (sent: unknown): ReplyKeyboard | undefined => {
  const markup = new ButtonFields(sent, "reply keyboard markup", "ReplyKeyboardMarkup")
  const keyboard = markup.has("keyboard") ? readButtons(markup.sent.keyboard) : []
  const { remove_keyboard, force_reply, ...selective } = markup.flags(["remove_keyboard", "force_reply", "selective"])
  if (keyboard.length > 0) {
    const flags = markup.flags(["is_persistent", "resize_keyboard", "one_time_keyboard"])
    return { keyboard, ...flags, ...readPlaceholder(markup), ...selective }
  }
  if (remove_keyboard) return { remove_keyboard: true, ...selective }
  return force_reply ? { force_reply: true, ...readPlaceholder(markup), ...selective } : undefined
}

/** Refuses a reply keyboard that cannot be shown in this chat. */
export const checkReplyKeyboard = (chat: ChatState, markup: ReplyKeyboard): void => {
  if (chat.info.type === "channel" || chat.business_connection_id !== undefined) {
    throw badRequest("inline keyboard expected")
  }
  if (chat.info.type === "private" || !("keyboard" in markup)) return
  const buttons = markup.keyboard.flat()
  const request = Object.entries(REQUESTS).find(([name]) =>
    buttons.some((button) => Object.hasOwn(Object(button), name))
  )
  if (request !== undefined) throw badRequest(`${request[1].refusal} in private chats only`)
}
