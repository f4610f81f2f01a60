import type { User } from "@telefect/api"
import { appAddress, webAddress } from "./address.ts"
import type { Mark } from "./entity.ts"

/** A user, or a user's id. */
export type Mentioned = number | (Pick<User, "id"> & Partial<User>)

/**
 * How each reader's app shows a date: `r` for relative, or any of `w` (weekday), `d` or `D` (short or long date) and
 * `t` or `T` (short or long time), in that order. With none, the text is shown as it is.
 */
export type DateTimeFormat = "r" | `${"" | "w"}${"" | "d" | "D"}${"" | "t" | "T"}`

const shown = (value: unknown): string =>
  typeof value === "string"
    ? JSON.stringify(value.slice(0, 40))
    : typeof value === "object" && !(value instanceof Date)
      ? "that"
      : String(value)

/** A code block. What is not the name of a language is left out. */
export const preMark = (language: unknown): Mark =>
  typeof language === "string" && /^[\w#+.-]{1,32}$/.test(language) ? { type: "pre", language } : { type: "pre" }

/** A link, if the address is safe. A bad one throws nothing: it often comes from a user, who must not stop the bot. */
export const linkMark = (target: string | URL): Mark | undefined => {
  if (typeof target !== "string" && !(target instanceof URL)) {
    throw new TypeError('link needs an address after its text, as in link("Docs", "https://example.com").')
  }
  const address = String(target).trim()
  const url =
    webAddress(/^[^\s/:?#.]+\.[^\s/:?#]/.test(address) ? `https://${address}` : address) ?? appAddress(address)
  return url === undefined ? undefined : { type: "text_link", url }
}

/** A mention. Telegram reads only the id, and fills in the rest. */
export const mentionMark = (user: Mentioned): Mark => {
  const { id, is_bot = false, first_name = "" }: Partial<User> = typeof user === "object" ? { ...user } : { id: user }
  if (id === undefined || !Number.isSafeInteger(id) || id <= 0) {
    throw new TypeError(`mention needs a user or a user's id, and ${shown(id)} is neither. A chat cannot be mentioned.`)
  }
  return { type: "text_mention", user: { id, is_bot, first_name } }
}

/** A custom emoji. Its id has 64 bits, which a number would round. */
export const customEmojiMark = (id: string): Mark => {
  if (typeof id !== "string" || !/^-?[1-9]\d{0,18}$/.test(id) || BigInt.asIntN(64, BigInt(id)) !== BigInt(id)) {
    throw new TypeError(
      `customEmoji needs a sticker's custom_emoji_id, a string of digits, and ${shown(id)} is not one.`
    )
  }
  return { type: "custom_emoji", custom_emoji_id: id }
}

/** A date and time. */
export const dateTimeMark = (time: Date | number, format: DateTimeFormat = ""): Mark => {
  const unix_time = Math.floor(time instanceof Date ? time.getTime() / 1000 : time)
  if (!(unix_time > 0 && unix_time < 2 ** 31)) {
    throw new RangeError(
      `dateTime needs a Date, or Unix time in seconds, from 1970 to January 2038, and ${shown(time)} is not one.`
    )
  }
  if (typeof format !== "string" || !/^(?:r|w?[dD]?[tT]?)$/.test(format)) {
    throw new TypeError(
      `dateTime has no format ${shown(format)}. Use "r", or any of w, d or D, and t or T, in that order.`
    )
  }
  return { type: "date_time", unix_time, ...(format !== "" && { date_time_format: format }) }
}
