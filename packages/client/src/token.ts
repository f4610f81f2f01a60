import * as Redacted from "effect/Redacted"
import type { Check } from "./check.ts"
import { ConfigError } from "./config-error.ts"

const SHAPE = /^[1-9]\d*:[\w-]+$/
const MAX_LENGTH = 80

const faultOf = (token: string): string | undefined => {
  if (SHAPE.test(token) && token.length <= MAX_LENGTH) return undefined
  if (/^bot\d+:/i.test(token)) return 'it starts with "bot". Remove that prefix'
  if (/^["'].*["']$/.test(token)) return "it is wrapped in quotes. Remove them"
  if (/\s/.test(token)) return "it has a space or a line break inside. Copy it again from @BotFather"
  return "a token is the bot's id, a colon and a secret. Copy it whole from @BotFather"
}

/** Reads `bot_token`. Its errors never quote the value. */
export const botToken: Check<Redacted.Redacted> = (value, key) => {
  const plain = Redacted.isRedacted(value) ? Redacted.value(value) : value
  const token = typeof plain === "string" ? plain.trim() : plain
  if (token == null || token === "") {
    throw new ConfigError({
      key,
      message: `${key} is missing. Get a token from @BotFather and pass it in; if it comes from an environment variable, check that the variable is set.`
    })
  }
  const fault = typeof token === "string" ? faultOf(token) : "it must be a string or a Redacted string"
  if (fault !== undefined) throw new ConfigError({ key, message: `${key} is malformed: ${fault}.` })
  return Redacted.make(token as string)
}

/** Removes the token from a text that came from elsewhere: an error page, a socket error, a user's exception. */
export type Redact = (text: string) => string

// A secret this long cannot occur by chance, so it is hidden even where the bot's id does not precede it.
const DISTINCT_LENGTH = 12

/** Makes the `Redact` function for a token. */
export const redactor = (token: Redacted.Redacted): Redact => {
  const [id, secret = ""] = Redacted.value(token).split(":")
  const pattern = new RegExp(`(?:${id}(?::|%3A))${secret.length >= DISTINCT_LENGTH ? "?" : ""}${secret}`, "gi")
  return (text) => text.replace(pattern, "<token>")
}
