// Format 1. Every key of a bot's rows is named here; docs/stores.md describes the values.

/** The version of the format that this code writes. */
export const FORMAT = 1

/** What the format's row starts with while `telefect state import` fills the store. */
export const IMPORTING = '"importing'

/** The rows of which a bot has one each. */
export const SINGLE = { format: "format", owner: "owner", sequence: "sequence", seen: "seen" } as const

/** The prefix of each kind of row. */
export const PREFIX = {
  inbox: "i:",
  dead_letter: "d:",
  session: "s:",
  payload: "p:",
  emitted: "e:",
  timer: "t:",
  timer_key: "k:",
  expiry: "x:",
  supergroup: "m:",
  broadcast: "b:",
  recipient: "r:",
  unreached: "u:",
  undelivered: "v:",
  // The rest are a cluster's.
  mail: "q:",
  holder: "h:",
  loan: "g:",
  news: "w:"
} as const

/** The prefixes of the rows that each node of a cluster has. */
export const NODE = { alive: "a:", fence: "n:", beat: "w:n:" } as const

/** Leaves room for the key to be part of an expiry's. */
const MAX_KEY = 480

const UNSAFE = /[^\w.-]/g

/** Any text as one part of a key. */
export const part = (text: string | number): string =>
  typeof text === "number"
    ? `${text}`
    : text.replace(UNSAFE, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, "0")}`)

/** The text that a part stands for. */
export const unpart = (text: string): string =>
  text.replace(/%([\da-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

/** A whole number as a part that sorts as the number does. */
export const ordered = (value: number): string => `${value}`.padStart(16, "0")

/** The range of the keys that start with a prefix, which ends in a colon. */
export const under = (prefix: string): { readonly from: string; readonly to: string } => ({
  from: prefix,
  to: `${prefix.slice(0, -1)};`
})

/** The least key after this one. */
export const after = (key: string): string => `${key} `

/** Refuses a key that a user's text has made too long. `what` names that text. */
export const fitting = (key: string, what: string): string => {
  if (key.length <= MAX_KEY) return key
  throw new RangeError(
    `${what} is too long: about 400 Latin letters or 80 other characters fit. Use an id or a hash of it.`
  )
}

/** 128 random bits, fit for keys and URLs. */
export const randomId = (): string =>
  btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(16))))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .slice(0, 22)
