// No message here quotes a value: any of them could be the token, in the wrong place.
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"

/** The bot's token. Undefined is allowed so that `process.env.BOT_TOKEN` fits, and throws. */
export type BotToken = string | Redacted.Redacted<string> | undefined

/** Throws unless the options are an object with only the `known` keys, so that a misspelt limit is not ignored. */
export const checkKeys = (options: unknown, ...known: ReadonlyArray<string>): void => {
  if (!Predicate.isObject(options) || Redacted.isRedacted(options)) {
    throw new TypeError(`The second argument must be an object, such as { ${known[0]} }.`)
  }
  const stray = Object.keys(options).find((key) => options[key] !== undefined && !known.includes(key))
  if (stray === undefined) return
  throw new TypeError(`${/^\w{1,30}$/.test(stray) ? stray : "A key"} is not an option here. Use ${known.join(", ")}.`)
}

/** Reads `bot_token`. An empty or placeholder one is refused, since anyone could sign with it. */
export const readToken = (value: BotToken): string => {
  const plain: unknown = Redacted.isRedacted(value) ? Redacted.value(value) : value
  const token = typeof plain === "string" ? plain.trim() : plain
  if (typeof token === "string" && /^[1-9]\d*:[\w-]+$/.test(token)) return token
  throw new TypeError(
    token == null || token === ""
      ? "bot_token is missing. If it comes from an environment variable, check that the variable is set."
      : "bot_token is malformed: a token is the bot's id, a colon and a secret. Copy it whole from @BotFather."
  )
}

/** Reads `bot_id`, as its digits. */
export const readBotId = (value: number | string): string => {
  if (/^[1-9]\d{0,15}$/.test(String(value))) return String(value)
  throw new TypeError("bot_id must be the bot's id: the digits before the colon in its token.")
}

/** Reads an Ed25519 key. */
export const readKey = (value: unknown, name: string): string => {
  if (typeof value === "string" && /^[\da-f]{64}$/i.test(value)) return value
  throw new TypeError(`${name} must be an Ed25519 key as 64 hex digits, such as generateInitDataKeys() gives.`)
}
