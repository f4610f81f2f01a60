import * as fc from "fast-check"
import { VerificationError, verifyInitData, verifyLoginData } from "telefect"
import { describe, expect, it } from "vitest"
import {
  auth_date,
  bot_id,
  bot_token,
  now,
  public_key,
  query,
  withHash,
  withLoginHash,
  withSignature
} from "./reference-signer.ts"

const runs = { seed: 20_260_714, numRuns: 100 }
const text = fc.string({ unit: "binary", maxLength: 20 }).filter((value) => !value.includes("\n"))
const name = fc.stringMatching(/^x[a-zA-Z\d_]{0,4}$/)
const fields = fc
  .tuple(fc.dictionary(name, text, { maxKeys: 4 }), text)
  .map(([more, first_name]) => ({ ...more, first_name, id: "7", auth_date: `${auth_date}` }))
const pick = (pairs, n) => Object.keys(pairs)[n % Object.keys(pairs).length]

describe.each([
  {
    scheme: "init data by token",
    proof: "hash",
    sign: (pairs, id = bot_id) => withHash(pairs, bot_token.replace(`${bot_id}`, id)),
    verify: (data) => verifyInitData(data, { bot_token, now })
  },
  {
    scheme: "init data by id",
    proof: "signature",
    sign: withSignature,
    verify: (data) => verifyInitData(data, { bot_id, public_key, now })
  },
  {
    scheme: "login data",
    proof: "hash",
    sign: (pairs, id = bot_id) => withLoginHash(pairs, bot_token.replace(`${bot_id}`, id)),
    verify: (data) => verifyLoginData(data, { bot_token, now })
  }
])("$scheme", ({ proof, sign, verify }) => {
  const outcome = (pairs) =>
    verify(query(pairs)).then(
      () => "accepted",
      (error) => error.reason._tag
    )
  const holds = (arbitraries, check) => fc.assert(fc.asyncProperty(fields, ...arbitraries, check), runs)

  it("is accepted with every text intact", () =>
    holds([], async (pairs) => {
      const { id: _, ...texts } = pairs
      expect(await verify(query(sign(pairs)))).toMatchObject({ ...texts, auth_date })
    }))

  it("is refused when a value is changed", () =>
    holds([fc.nat(), text], async (pairs, n, value) => {
      fc.pre(pairs[pick(pairs, n)] !== value)
      expect(await outcome({ ...sign(pairs), [pick(pairs, n)]: value })).toBe("BadSignature")
    }))

  it("is refused when a field is added", () =>
    holds([name, text], async (pairs, key, value) => {
      expect(await outcome({ ...sign(pairs), [`y${key}`]: value })).toBe("BadSignature")
    }))

  it("is refused when a field is removed", () =>
    holds([fc.nat()], async (pairs, n) => {
      const { [pick(pairs, n)]: _, ...rest } = sign(pairs)
      expect(await outcome(rest)).toBe("BadSignature")
    }))

  it("is refused when it was signed for another bot", () =>
    holds([fc.integer({ min: bot_id + 1 })], async (pairs, id) => {
      expect(await outcome(sign(pairs, id))).toBe("BadSignature")
    }))

  it("is refused when its proof is cut short or made longer", () =>
    holds([fc.integer({ min: 1, max: 63 }), fc.stringMatching(/^[\da-f\0]{1,4}$/)], async (pairs, length, tail) => {
      const signed = sign(pairs)
      expect(await outcome({ ...signed, [proof]: signed[proof].slice(0, length) })).toBe("BadSignature")
      expect(await outcome({ ...signed, [proof]: signed[proof] + tail })).toBe("BadSignature")
    }))

  it("is refused when any one character of its proof is changed", () =>
    fc.assert(
      fc.asyncProperty(fields, fc.integer({ min: 0, max: 6 }), async (pairs, bit) => {
        const signed = sign(pairs)
        for (const [index, character] of [...signed[proof]].entries()) {
          const other = String.fromCharCode(character.charCodeAt(0) ^ (1 << bit))
          expect(await outcome({ ...signed, [proof]: [...signed[proof]].with(index, other).join("") })).toBe(
            "BadSignature"
          )
        }
      }),
      { ...runs, numRuns: 10 }
    ))

  it("fails with nothing but a VerificationError, whatever it is given", () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(
          fc.anything(),
          fc.string({ unit: "binary" }).map((junk) => `auth_date=1&${proof}=${junk}`)
        ),
        async (data) => void (await expect(verify(data)).rejects.toBeInstanceOf(VerificationError))
      ),
      { ...runs, numRuns: 300 }
    ))
})

it("refuses a signature that differs only in its spare bits", async () => {
  const signed = withSignature({ auth_date: `${auth_date}` })
  const signature = signed.signature.replace(/.$/, (last) => String.fromCharCode(last.charCodeAt(0) + 1))
  expect(Buffer.from(signature, "base64url")).toEqual(Buffer.from(signed.signature, "base64url"))
  await expect(verifyInitData(query({ ...signed, signature }), { bot_id, public_key, now })).rejects.toThrow(
    /not match/
  )
})
