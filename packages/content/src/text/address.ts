/** Telegram allows about 9,500 bytes for all the entities of a message. */
const MAX_ADDRESS_LENGTH = 4096

const HOST = /^(?:[\w-]+(?:\.[\w-]+)+\.?|\[[\da-f:.]+\])$/

const parsed = (address: string): URL | undefined => {
  // The URL parser would drop a line break and read on.
  if (address.length > MAX_ADDRESS_LENGTH || /\p{Cc}/u.test(address) || !URL.canParse(address)) return undefined
  const url = new URL(address)
  // In https://bank.example@thief.example, what looks like the host is a user name.
  return url.username === "" && url.password === "" && url.href.length <= MAX_ADDRESS_LENGTH ? url : undefined
}

/**
 * An http or https address in the one spelling that every reader takes the same way, with all that is not ASCII
 * escaped. Undefined for any other, and for one that would make Telegram refuse the whole message.
 */
export const webAddress = (address: string): string | undefined => {
  const url = /^https?:\/\//i.test(address) ? parsed(address) : undefined
  return url !== undefined && HOST.test(url.hostname) && url.port !== "0" ? url.href : undefined
}

/** The same for Telegram's own schemes. Not `tg://user`, which is no link: it mentions someone, and notifies them. */
export const appAddress = (address: string): string | undefined =>
  /^(?:tg|ton|tonsite):\/\/(?!user\b)[\w.-]+(?:[/?#]|$)/i.test(address) ? parsed(address)?.href : undefined
