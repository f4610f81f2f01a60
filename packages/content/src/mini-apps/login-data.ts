import type { Shape } from "./api.ts"
import { type BotToken, checkKeys, readToken } from "./credentials.ts"
import { decode } from "./decode.ts"
import { expiryCheck, type ExpiryOptions } from "./expiry.ts"
import { checkString, readQueryOrObject, requireField } from "./fields.ts"
import { isSameHash, loginDataHash } from "./signatures.ts"
import { refuse } from "./verification-error.ts"

/** A user whom the Login Widget or a `login_url` button vouches for. @see https://core.telegram.org/widgets/login */
export interface LoginData {
  id: number
  first_name: string
  last_name?: string | undefined
  username?: string | undefined
  photo_url?: string | undefined
  /** When they logged in, in Unix seconds. */
  auth_date: number
}

/** Whose logins to accept, and for how long. */
export interface VerifyLoginDataOptions extends ExpiryOptions {
  /** The token of the bot that the site is linked to. */
  readonly bot_token: BotToken
}

// The other fields are optional texts, which need no decoding.
const SHAPE: Shape = {
  id: { type: "integer", required: true },
  first_name: { type: "string", required: true },
  auth_date: { type: "integer", required: true }
}

/**
 * Checks that a login came from Telegram, for this bot, not long ago, and gives the user. It takes the query of the
 * redirect, or the object that the widget's callback got, and fails as `verifyInitData` does.
 *
 * ```ts
 * const user = await verifyLoginData(new URL(request.url).searchParams, { bot_token })
 * ```
 */
export const verifyLoginData = async (
  login_data: string | URLSearchParams | object | null | undefined,
  options: VerifyLoginDataOptions
): Promise<LoginData> => {
  checkKeys(options, "bot_token", "max_age", "now")
  const token = readToken(options.bot_token)
  const checkExpiry = expiryCheck(options)
  const fields = readQueryOrObject(login_data, "The user may have declined. From a URL, pass its searchParams.")
  const hash = requireField(fields, "hash")
  if (!isSameHash(await loginDataHash(token, checkString(fields, "hash")), hash)) {
    throw refuse(
      { _tag: "BadSignature" },
      "The hash does not match: the data was changed, is for another bot_token, or still has parameters of your own."
    )
  }
  const data = decode<LoginData>(fields, SHAPE, "hash")
  checkExpiry(data.auth_date)
  return data
}
