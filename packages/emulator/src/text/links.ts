import type { Mark } from "./markup.ts"

const WEB_ADDRESS = /^(?:([a-z][a-z\d+-]*):\/\/)?([^/?#]*)(.*)$/is
const APP_ADDRESS = /^(tg|ton|tonsite):(?:\/\/)?([\w.-]+)([/?#].*)?$/is
const HOST_AND_PORT = /^([\w.!$,~*'();&+=%\u0080-\uffff-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i
const DATE_TIME_FORMAT = /^(?:r|w?[dD]?[tT]?)$/

// oxlint-disable-next-line no-control-regex
const escapeBlanks = (path: string): string => path.trimEnd().replace(/[\0- ]/g, encodeURIComponent)

/** A link's address as Telegram stores it, or why it will not. */
export const checkUrl = (sent: string): { readonly url: string } | { readonly problem: string } => {
  const [, app, target, rest = ""] = APP_ADDRESS.exec(sent) ?? []
  if (app !== undefined) return { url: `${app}://${target}`.toLowerCase() + escapeBlanks(rest) }

  const [, scheme = "http", authority = "", path = ""] = WEB_ADDRESS.exec(sent) ?? []
  if (!/^https?$/i.test(scheme)) return { problem: "Unsupported URL protocol" }
  const user = authority.slice(0, authority.lastIndexOf("@") + 1)
  const [, host = "", port] = HOST_AND_PORT.exec(authority.slice(user.length)) ?? []
  if (port !== undefined && (Number(port) === 0 || Number(port) > 65_535)) {
    return { problem: "Wrong port number specified in the URL" }
  }
  if (host === "." || !/[.[]/.test(host)) return { problem: "Wrong HTTP URL" }
  const origin = `${scheme.toLowerCase()}://${user}${host.toLowerCase()}${port === undefined ? "" : `:${Number(port)}`}`
  return { url: `${origin}${path.startsWith("/") ? "" : "/"}${escapeBlanks(path)}` }
}

/** The parameters of `tg://<target>?…`, if the address is one. */
const appQuery = (url: string, target: string): URLSearchParams | undefined => {
  const [, found, query] = /^tg:(?:\/\/)?(\w+)\/?\?([^#]*)/i.exec(url) ?? []
  return found?.toLowerCase() === target ? new URLSearchParams(query) : undefined
}

/** A mention of a user who is known only by id so far. */
export const mentionOf = (id: number): Mark => ({ type: "text_mention", user: { id, is_bot: false, first_name: "" } })

/** What a link to this address becomes. Markup drops a bad one without a word. */
export const linkMark = (address: string): Mark | undefined => {
  const user_id = appQuery(address, "user")?.get("id") ?? ""
  if (/^[1-9]\d{0,14}$/.test(user_id)) return mentionOf(Number(user_id))
  const checked = checkUrl(address)
  return "url" in checked ? { type: "text_link", url: checked.url } : undefined
}

/** Undefined unless the id is a 64-bit integer other than 0. */
export const customEmojiMark = (id: string): Mark | undefined =>
  /^-?[1-9]\d{0,18}$/.test(id) && BigInt.asIntN(64, BigInt(id)) === BigInt(id)
    ? { type: "custom_emoji", custom_emoji_id: id }
    : undefined

export const isDateTimeFormat = (format: string): boolean => DATE_TIME_FORMAT.test(format)

/** Undefined unless the time is a positive 32-bit integer and the format is a documented one. */
export const dateTimeMark = (unix: string, format: string): Mark | undefined =>
  /^[1-9]\d{0,9}$/.test(unix) && Number(unix) < 2 ** 31 && isDateTimeFormat(format)
    ? { type: "date_time", unix_time: Number(unix), date_time_format: format }
    : undefined

/** What `![…](address)` stands for, if the address is a valid `tg://emoji` or `tg://time` one. */
export const embeddedMark = (address: string): Mark | undefined => {
  const time = appQuery(address, "time")
  return time === undefined
    ? customEmojiMark(appQuery(address, "emoji")?.get("id") ?? "")
    : dateTimeMark(time.get("unix") ?? "", time.get("format") ?? "")
}
