import * as Base64Url from "effect/encoding/Base64Url"
import * as Hex from "effect/encoding/Hex"
import * as Result from "effect/Result"

type Bytes = Uint8Array<ArrayBuffer>

/** What goes before an Ed25519 seed to make it PKCS #8, the only binary form of private key that Web Crypto takes. */
const PKCS8_PREFIX = "302e020100300506032b657004220420"

const utf8 = (text: string): Bytes => new TextEncoder().encode(text)
const fromHex = (hex: string): Bytes => new Uint8Array(Result.getOrThrow(Hex.decode(hex)))
const toHex = (bytes: ArrayBuffer): string => Hex.encode(new Uint8Array(bytes))

const subtle = (): SubtleCrypto => {
  if (globalThis.crypto?.subtle !== undefined) return globalThis.crypto.subtle
  throw new Error("Web Crypto is not available here. A browser has it only on HTTPS and localhost.")
}

const hmac = async (secret: BufferSource, text: string): Promise<ArrayBuffer> => {
  const key = await subtle().importKey("raw", secret, { name: "HMAC", hash: "SHA-256" }, false, ["sign"])
  return subtle().sign("HMAC", key, utf8(text))
}

/** The `hash` that init data with this check string has. */
export const initDataHash = async (token: string, text: string): Promise<string> =>
  toHex(await hmac(await hmac(utf8("WebAppData"), token), text))

/** The `hash` that login data with this check string has. */
export const loginDataHash = async (token: string, text: string): Promise<string> =>
  toHex(await hmac(await subtle().digest("SHA-256", utf8(token)), text))

/** Compares in a time that does not depend on where they differ. Not every runtime promises that of `verify`. */
export const isSameHash = (expected: string, received: string): boolean => {
  let difference = expected.length ^ received.length
  for (let i = 0; i < expected.length; i++) difference |= expected.charCodeAt(i) ^ received.charCodeAt(i)
  return difference === 0
}

/** Whether `signature` is the base64url Ed25519 signature of the text. */
export const verifyEd25519 = async (public_key: string, text: string, signature: string): Promise<boolean> => {
  const key = await subtle().importKey("raw", fromHex(public_key), "Ed25519", false, ["verify"]).catch(explain)
  // 64 bytes leave four spare bits in the last character, which a decoder would ignore.
  if (!/^[\w-]{85}[AQgw](?:==)?$/.test(signature)) return false
  return subtle().verify("Ed25519", key, new Uint8Array(Result.getOrThrow(Base64Url.decode(signature))), utf8(text))
}

/** The base64url Ed25519 signature of the text. */
export const signEd25519 = async (private_key: string, text: string): Promise<string> => {
  const der = fromHex(PKCS8_PREFIX + private_key)
  const key = await subtle().importKey("pkcs8", der, "Ed25519", false, ["sign"]).catch(explain)
  return Base64Url.encode(new Uint8Array(await subtle().sign("Ed25519", key, utf8(text))))
}

/** A new pair of Ed25519 keys, in hex. */
export const generateEd25519 = async (): Promise<{ public_key: string; private_key: string }> => {
  const pair = (await subtle().generateKey("Ed25519", true, ["sign", "verify"]).catch(explain)) as CryptoKeyPair
  const { d = "" } = await subtle().exportKey("jwk", pair.privateKey)
  return {
    public_key: toHex(await subtle().exportKey("raw", pair.publicKey)),
    private_key: Hex.encode(Result.getOrThrow(Base64Url.decode(d)))
  }
}

const explain = (cause: unknown): never => {
  if (!(cause instanceof Error && cause.name === "NotSupportedError")) throw cause
  throw new Error("This runtime's Web Crypto has no Ed25519. Upgrade it, or use bot_token instead of bot_id.", {
    cause
  })
}
