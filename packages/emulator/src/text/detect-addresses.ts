import type { MessageEntity } from "@telefect/api"
import { TOP_LEVEL_DOMAINS } from "./top-level-domains.ts"

const LABEL = String.raw`[\p{L}\p{N}\p{M}_-]+`

/** Matches any word, so that no word is read twice. What may come before a host is of bounded length. */
const CANDIDATE = new RegExp(
  String.raw`(?=[\p{L}\p{N}])(?:([a-z]{1,16}):\/\/)?(?:([\w.+:%-]{1,64})@)?(${LABEL}(?:\.${LABEL})*)(?::(\d{1,5})(?!\d))?`,
  "giu"
)

const WEB_SCHEMES = ["http", "https", "ftp", "tonsite"]
const APP_SCHEMES = ["tg", "ton"]
const IP_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/
const ENDS_PATH = /[\s<>"«»]/
const SENTENCE_MARKS = ".:;,('?!`"
const BRACKETS = { opening: "([{", closing: ")]}" }

const isHost = (host: string, has_scheme: boolean): boolean => {
  if (IP_ADDRESS.test(host)) return true
  const labels = host.toLowerCase().split(".")
  if (labels.length < 2 || labels.some((label) => label.length > 63 || label.endsWith("-"))) return false
  const top = labels.at(-1)!
  if (labels.at(-2)!.includes("_")) return false
  return has_scheme ? /^(?:\p{L}{2,}|xn--[a-z\d]+)$/u.test(top) : TOP_LEVEL_DOMAINS.has(top)
}

/** A path leaves out the punctuation of the sentence around it, and a bracket that it did not open. */
const endOfPath = (text: string, start: number): number => {
  if (!/[/?#]/.test(text.charAt(start))) return start
  let end = start
  for (let depth = 0; end < text.length && !ENDS_PATH.test(text.charAt(end)); end++) {
    if (BRACKETS.opening.includes(text.charAt(end))) depth++
    else if (BRACKETS.closing.includes(text.charAt(end)) && --depth < 0) break
  }
  while (end > start && SENTENCE_MARKS.includes(text.charAt(end - 1))) end--
  return end
}

const addressAt = (text: string, match: RegExpExecArray): MessageEntity | undefined => {
  const [whole, sent_scheme, user, host = "", port] = match
  const scheme = sent_scheme?.toLowerCase()
  const is_address =
    scheme === undefined
      ? host.includes(".") && !/[/#@]/.test(text.charAt(match.index - 1)) && isHost(host, false)
      : APP_SCHEMES.includes(scheme) || (WEB_SCHEMES.includes(scheme) && isHost(host, true))
  if (!is_address) return undefined

  const host_end = match.index + whole.length
  const end = endOfPath(text, host_end)
  const is_email = user !== undefined && scheme === undefined && port === undefined && end === host_end
  // Whatever stands before a colon, such as "mailto", is not part of the mailbox.
  const offset = match.index + (is_email ? user.lastIndexOf(":") + 1 : 0)
  return { type: is_email ? "email" : "url", offset, length: end - offset }
}

/** The URLs and e-mail addresses in a text, in order. */
export const detectAddresses = (text: string): Array<MessageEntity> => {
  const found: Array<MessageEntity> = []
  if (!/\.\S|:\/\//.test(text)) return found
  CANDIDATE.lastIndex = 0
  for (let match = CANDIDATE.exec(text); match !== null; match = CANDIDATE.exec(text)) {
    const address = addressAt(text, match)
    if (address === undefined) continue
    found.push(address)
    CANDIDATE.lastIndex = address.offset + address.length
  }
  return found
}
