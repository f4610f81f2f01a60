import * as Predicate from "effect/Predicate"
import { INIT_DATA_KEYS, INIT_DATA_SHAPE, type MiniApp } from "./api.ts"
import { type BotToken, checkKeys, readBotId, readKey, readToken } from "./credentials.ts"
import { decode } from "./decode.ts"
import { expiryCheck, type ExpiryOptions } from "./expiry.ts"
import { checkString, type Fields, readQuery, requireField, thirdPartyCheckString } from "./fields.ts"
import { initDataHash, isSameHash, verifyEd25519 } from "./signatures.ts"
import { refuse } from "./verification-error.ts"

/** Verified init data. It lacks `hash` and `signature`, so a logged copy lets nobody pass for the user. */
export interface InitData extends Omit<MiniApp.WebAppInitData, "hash" | "signature"> {}

interface ByToken extends ExpiryOptions {
  /** The token of the bot that the app was opened from. */
  readonly bot_token: BotToken
  readonly bot_id?: undefined
  readonly environment?: undefined
  readonly public_key?: undefined
}

interface ById extends ExpiryOptions {
  /** The id of the bot that the app was opened from, for a server that must not know its token. */
  readonly bot_id: number | string
  readonly bot_token?: undefined
  /** Which of Telegram's keys to trust. Default: `"production"`. */
  readonly environment?: "production" | "test" | undefined
  /** An Ed25519 key, in hex, to trust instead of Telegram's. */
  readonly public_key?: string | undefined
}

/** Whose data to accept, and for how long. Give `bot_token` or `bot_id`. */
export type VerifyInitDataOptions = ByToken | ById

/**
 * Checks that `Telegram.WebApp.initData` came from Telegram, for this bot, not long ago, and gives what it holds.
 * It rejects with a `VerificationError` if the data is at fault, and a TypeError or RangeError if the options are.
 *
 * ```ts
 * const { user } = await verifyInitData(request.headers.get("x-init-data"), { bot_token })
 * ```
 */
export const verifyInitData = async (
  init_data: string | URLSearchParams | null | undefined,
  options: VerifyInitDataOptions
): Promise<InitData> => {
  const by_id = Predicate.isObject(options) && options.bot_id !== undefined
  const checkSignature = by_id ? signatureCheck(options as ById) : hashCheck(options as ByToken)
  const checkExpiry = expiryCheck(options)
  const fields = readQuery(init_data, "An app gets none outside Telegram, or from a reply keyboard or inline mode.")
  await checkSignature(fields)
  const data = decode<InitData>(fields, INIT_DATA_SHAPE, "hash", "signature")
  checkExpiry(data.auth_date)
  return data
}

const hashCheck = (options: ByToken): ((fields: Fields) => Promise<void>) => {
  checkKeys(options, "bot_token", "max_age", "now")
  const token = readToken(options.bot_token)
  return async (fields) => {
    const hash = requireField(fields, "hash")
    // Telegram's `signature` is among the fields that the hash covers.
    if (isSameHash(await initDataHash(token, checkString(fields, "hash")), hash)) return
    throw refuse(
      { _tag: "BadSignature" },
      "The hash does not match: the data was changed, or is for another bot_token."
    )
  }
}

const signatureCheck = (options: ById): ((fields: Fields) => Promise<void>) => {
  checkKeys(options, "bot_id", "environment", "public_key", "max_age", "now")
  const bot_id = readBotId(options.bot_id)
  const key = trustedKey(options)
  return async (fields) => {
    const signature = requireField(fields, "signature")
    if (await verifyEd25519(key, thirdPartyCheckString(fields, bot_id), signature)) return
    throw refuse(
      { _tag: "BadSignature" },
      "The signature does not match: the data was changed, or is for another bot_id or environment."
    )
  }
}

const trustedKey = ({ environment, public_key }: ById): string => {
  if (public_key !== undefined) {
    if (environment !== undefined) throw new TypeError("Give environment or public_key, not both.")
    return readKey(public_key, "public_key")
  }
  if (environment === undefined || environment === "production") return INIT_DATA_KEYS.production
  if (environment === "test") return INIT_DATA_KEYS.test
  throw new TypeError('environment must be "production" or "test".')
}
