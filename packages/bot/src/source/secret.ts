import { type Check, ConfigError } from "@telefect/client"
import * as Redacted from "effect/Redacted"

const MAX_LENGTH = 256
const SHAPE = /^[\w-]{1,256}$/

/** Reads a webhook's `secret_token`. Its errors never quote the value. */
export const checkSecret: Check.Check<Redacted.Redacted> = (value, key) => {
  const plain = Redacted.isRedacted(value) ? Redacted.value(value) : value
  const secret = typeof plain === "string" ? plain.trim() : plain
  if (typeof secret === "string" && SHAPE.test(secret)) return Redacted.make(secret)
  const fault =
    secret == null || secret === ""
      ? "is missing, and without it anybody could pose as Telegram. If it comes from an environment variable, check that the variable is set"
      : `is malformed: Telegram allows a string of up to ${MAX_LENGTH} letters, digits, _ and -`
  throw new ConfigError({ key, message: `${key} ${fault}. Make one with: openssl rand -hex 32` })
}

/**
 * Compares in constant time: the same steps whatever the two hold, and however long the secret is. Web Crypto has no
 * such function, and node:crypto is not portable.
 */
export const isSecret = (given: string, secret: Redacted.Redacted): boolean => {
  const wanted = Redacted.value(secret)
  const [left, right] = [given.padEnd(MAX_LENGTH), wanted.padEnd(MAX_LENGTH)]
  let difference = given.length ^ wanted.length
  for (let index = 0; index < MAX_LENGTH; index++) difference |= left.charCodeAt(index) ^ right.charCodeAt(index)
  return difference === 0
}
