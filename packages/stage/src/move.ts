import type { Message } from "@telefect/api"
import type { InlineSearch, UserActions, UserViews } from "@telefect/emulator"
import type { Upload } from "./protocol.ts"
import { candidates, type Deed, type Sight, type Target } from "./recording.ts"
import { codeOf, Named, valueOf } from "./source.ts"

/** A call of one of an emulated user's actions. The stage makes it, and an exported test spells it out. */
export interface Move {
  readonly method: keyof UserActions
  readonly args: ReadonlyArray<unknown>
}

/** Who acts, and where. */
export interface Actor {
  readonly user: Named<UserViews>
  /** Undefined in their private chat. */
  readonly group: Named<{ readonly id: number }> | undefined
  /** The pages of their latest inline query, the newest first. */
  readonly searches: ReadonlyArray<Named<InlineSearch>>
}

const GREENWICH = { latitude: 51.4779, longitude: -0.0015 }
const ADDRESS = {
  country_code: "US",
  state: "IL",
  city: "Springfield",
  street_line1: "1 Elm St",
  street_line2: "",
  post_code: "62701"
}

export const sightOf = ({ user: { value: user }, group }: Pick<Actor, "user" | "group">): Sight => {
  const place = { chat: group?.value }
  return { user_id: user.id, history: user.history(place), messages: user.messages(place) }
}

const listCode = (target: Target, { user, group }: Actor): string => {
  const place = group === undefined ? "" : codeOf({ chat: group })
  if (target.sort === "bot") return `${user.code}.messages(${place})`
  const history = `${user.code}.history(${place})`
  if (target.sort === "any") return history
  if (target.sort === "own") return `${history}.filter((m) => m.from?.id === ${user.code}.id)`
  if (target.sort !== "button") return `${history}.filter((m) => m.${target.sort === "poll" ? "poll" : "invoice"})`
  return `${history}.filter((m) => m.reply_markup?.inline_keyboard.flat().some((b) => b.text === ${codeOf(target.label)}))`
}

const find = (target: Target | undefined, actor: Actor): Named<Message> => {
  const message = target && candidates(target, sightOf(actor)).at(-target.nth)
  if (message !== undefined) return new Named(message, `${listCode(target!, actor)}.at(${codeOf(-target!.nth)})!`)
  throw new Error(`There is no such ${target?.sort === "button" ? `button as ${codeOf(target.label)}` : "message"}.`)
}

const bytesOf = (base64: string): Uint8Array => {
  try {
    return Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))
  } catch {
    throw new Error("That file is not in base64.")
  }
}

const fileOf = ({ base64, file_name, mime_type, width, height }: Upload): object => {
  const file_content = new Named(bytesOf(base64), `Buffer.from(${codeOf(base64)}, "base64")`)
  return { file_name, mime_type, width, height, file_content }
}

const move = (method: Move["method"], ...args: Array<unknown>): Move => ({ method, args })

/** Options as the last argument, or as none if they are empty. */
const optional = (options: object): Array<object> =>
  Object.values(options).some((value) => value !== undefined) ? [options] : []

const tapOf = (row: number, column: number, target: Target | undefined, actor: Actor): Move => {
  const message = find(target, actor)
  const label = target?.sort === "button" ? target.label : ""
  const rows = message.value.reply_markup?.inline_keyboard ?? []
  const button = rows[row]?.[column]
  // A label finds only the first of several buttons that have it, as on a board of empty squares.
  if (button?.text === label && button.callback_data && button !== rows.flat().find(({ text }) => text === label)) {
    const data = `${message.code}.reply_markup!.inline_keyboard[${codeOf(row)}]![${codeOf(column)}]!.callback_data!`
    return move("sendCallbackData", message, new Named(button.callback_data, data))
  }
  const user = actor.user.value
  const chat = actor.group
  const keyboard = user.keyboard({ chat: chat?.value })
  const keys = keyboard !== undefined && "keyboard" in keyboard ? keyboard.keyboard.flat() : []
  const is_elsewhere =
    keys.some((key) => (typeof key === "string" ? key : key.text) === label) ||
    (chat === undefined && user.chats().some(({ id }) => id < 0 && user.buttons({ chat: id }).includes(label)))
  return move("tap", label, ...optional(target?.nth === 1 && !is_elsewhere ? { chat } : { message }))
}

/** How to do a deed now. Throws if what it is done to is not there. */
export const moveFor = ({ action, target, choice }: Omit<Deed, "user" | "chat">, actor: Actor): Move => {
  const { user, group: chat } = actor
  switch (action.type) {
    case "send":
      return move("send", action.text, ...optional({ chat, reply_to: target && find(target, actor) }))
    case "send_files": {
      const { files } = action
      const caption = action.caption || undefined
      const [first] = files
      if (first === undefined || files.length > 10) throw new Error("Send 1 to 10 files at a time.")
      if (files.length === 1) {
        return move(first.as === "photo" ? "sendPhoto" : "sendDocument", fileOf(first), ...optional({ chat, caption }))
      }
      const items = files.map((file, index) => ({ type: file.as, file: fileOf(file), ...(index === 0 && { caption }) }))
      return move("sendAlbum", items, ...optional({ chat }))
    }
    case "share": {
      if (action.what === "dice") return move("sendDice", ...optional({ chat }))
      if (action.what === "location") return move("sendLocation", GREENWICH, ...optional({ chat }))
      const { id, first_name } = user.value.user
      const contact = { phone_number: `999${id}`, first_name, user_id: new Named(id, `${user.code}.id`) }
      return move("sendContact", contact, ...optional({ chat }))
    }
    case "edit":
      return move("edit", find(target, actor), action.text)
    case "delete":
      return move("delete", find(target, actor))
    case "pay": {
      const invoice = find(target, actor)
      if (invoice.value.invoice?.currency === "XTR") return move("pay", invoice)
      // The emulator leaves out what the invoice does not ask for.
      const { id, first_name: name } = user.value.user
      const order_info = { name, phone_number: `999${id}`, email: `${name.toLowerCase()}@example.com` }
      return move("pay", invoice, { order_info, shipping_address: ADDRESS })
    }
    case "vote":
      if (action.options.length === 0) return move("retractVote", find(target, actor))
      return move("vote", find(target, actor), action.options)
    case "tap":
      return tapOf(action.row, action.column, target, actor)
    case "press":
      return move("tap", action.label, { chat: chat ?? new Named(user.value.id, `${user.code}.id`) })
    case "inline_query":
      return move("inlineQuery", action.text, ...optional({ chat, offset: action.offset || undefined }))
    case "choose_result": {
      const search = choice && actor.searches[choice.page]
      if (!search?.value.answer?.results[choice!.index]) throw new Error("That result is not on offer. Search again.")
      return move("chooseResult", search, choice!.index)
    }
    default:
      throw new Error(`${codeOf((action as { type?: unknown }).type)} is not something that a user can do.`)
  }
}

/** Makes a move as a user of the emulator or of the test kit. */
export const perform = (user: Readonly<Record<Move["method"], unknown>>, { method, args }: Move): unknown =>
  (user[method] as (...args: Array<unknown>) => unknown)(...args.map(valueOf))
