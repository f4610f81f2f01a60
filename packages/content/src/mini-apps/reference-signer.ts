// For tests: Telegram's three signing schemes on node:crypto, sharing no code with what they check.
import { createHash, createHmac, createPrivateKey, createPublicKey, sign } from "node:crypto"

type Pairs = Readonly<Record<string, string>>

/** A made-up bot, and the moment at which its data is signed. */
export const bot_token = "4242:made-up_SECRET-for-tests"
export const bot_id = 4242
export const auth_date = 1_800_000_000
export const now: number = auth_date * 1000

/** The first key of RFC 8032, section 7.1. */
export const private_key = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60"

const key = createPrivateKey({
  key: Buffer.from(`302e020100300506032b657004220420${private_key}`, "hex"),
  format: "der",
  type: "pkcs8"
})
export const public_key: string = createPublicKey(key)
  .export({ format: "der", type: "spki" })
  .subarray(-32)
  .toString("hex")

const lines = (pairs: Pairs): string =>
  Object.entries(pairs)
    .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map((pair) => pair.join("="))
    .join("\n")

/** The pairs as a query string. */
export const query = (pairs: Pairs): string =>
  Object.entries(pairs)
    .map((pair) => pair.map(encodeURIComponent).join("="))
    .join("&")

/** The pairs, with the `hash` of init data. */
export const withHash = (pairs: Pairs, token: string = bot_token): Pairs => {
  const secret = createHmac("sha256", "WebAppData").update(token).digest()
  return { ...pairs, hash: createHmac("sha256", secret).update(lines(pairs)).digest("hex") }
}

/** The pairs, with the `signature` of init data. */
export const withSignature = (pairs: Pairs, id: number = bot_id): Pairs => ({
  ...pairs,
  signature: sign(null, Buffer.from(`${id}:WebAppData\n${lines(pairs)}`), key).toString("base64url")
})

/** The pairs, with the `hash` of login data. */
export const withLoginHash = (pairs: Pairs, token: string = bot_token): Pairs => {
  const secret = createHash("sha256").update(token).digest()
  return { ...pairs, hash: createHmac("sha256", secret).update(lines(pairs)).digest("hex") }
}
