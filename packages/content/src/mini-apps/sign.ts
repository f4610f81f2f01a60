import * as Predicate from "effect/Predicate"
import { type BotToken, checkKeys, readBotId, readKey, readToken } from "./credentials.ts"
import { checkString, thirdPartyCheckString } from "./fields.ts"
import type { InitData } from "./init-data.ts"
import type { LoginData } from "./login-data.ts"
import { generateEd25519, initDataHash, loginDataHash, signEd25519 } from "./signatures.ts"

/** What to sign with: a token for the `hash`, an id and a private key for the `signature`, or all three. */
export type SignInitDataOptions =
  | { readonly bot_token: BotToken; readonly bot_id?: undefined; readonly private_key?: undefined }
  | { readonly bot_token?: BotToken; readonly bot_id: number | string; readonly private_key: string }

/** Makes init data as Telegram would, for tests of your server. `auth_date` defaults to now. */
export const signInitData = async (data: Partial<InitData>, options: SignInitDataOptions): Promise<string> => {
  checkKeys(options, "bot_token", "bot_id", "private_key")
  const fields = fieldsOf(data)
  const by_id = options.bot_id !== undefined || options.private_key !== undefined
  if (by_id) {
    const text = thirdPartyCheckString(fields, readBotId(options.bot_id ?? ""))
    fields.set("signature", await signEd25519(readKey(options.private_key, "private_key"), text))
  }
  if (!by_id || options.bot_token !== undefined) {
    fields.set("hash", await initDataHash(readToken(options.bot_token), checkString(fields, "hash")))
  }
  return queryOf(fields)
}

/** Makes the query of a Login Widget redirect, for tests of your server. `auth_date` defaults to now. */
export const signLoginData = async (
  data: Omit<LoginData, "auth_date"> & Partial<Pick<LoginData, "auth_date">>,
  options: { readonly bot_token: BotToken }
): Promise<string> => {
  checkKeys(options, "bot_token")
  const fields = fieldsOf(data)
  fields.set("hash", await loginDataHash(readToken(options.bot_token), checkString(fields, "hash")))
  return queryOf(fields)
}

/** Keys that stand in for Telegram's in tests: sign with `private_key`, and verify with `public_key`. */
export const generateInitDataKeys = (): Promise<{ public_key: string; private_key: string }> => generateEd25519()

const fieldsOf = (data: unknown): Map<string, string> => {
  if (!Predicate.isObject(data)) throw new TypeError("The data to sign must be an object of fields.")
  const entries = Object.entries({ ...data, auth_date: data["auth_date"] ?? Math.floor(Date.now() / 1000) })
  return new Map(
    entries.flatMap(([key, value]) =>
      value == null ? [] : [[key, typeof value === "string" ? value : JSON.stringify(value)]]
    )
  )
}

// Telegram writes a space as %20. A plus sign in the data is already %2B.
const queryOf = (fields: Map<string, string>): string =>
  new URLSearchParams([...fields]).toString().replaceAll("+", "%20")
