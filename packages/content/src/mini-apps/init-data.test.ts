import { inspect } from "node:util"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { VerificationError, verifyInitData } from "telefect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { auth_date, bot_id, bot_token, now, public_key, query, withHash, withSignature } from "./reference-signer.ts"

const user = { id: 2 ** 52, first_name: "Ann + Аня & 🦊=", is_premium: true }
const pairs = { user: JSON.stringify(user), chat_instance: "-9007199254740993123", auth_date: `${auth_date}` }
const sign = (changes = {}) => query(withHash(withSignature({ ...pairs, ...changes })))

describe.each([
  ["by token", { bot_token, now }, "hash"],
  ["by id", { bot_id, public_key, now }, "signature"]
])("%s", (_, options, proof) => {
  const reason = (data, more = {}) =>
    verifyInitData(data, { ...options, ...more }).then(
      () => "accepted",
      (error) => (error instanceof VerificationError ? error.reason : error)
    )

  it("gives every field its type, and leaves the proofs out", async () => {
    const chat = { id: -1001234567890, type: "supergroup", title: "Tea" }
    const receiver = { id: 7, first_name: "Shop", is_bot: true }
    const more = {
      chat: JSON.stringify(chat),
      receiver: JSON.stringify(receiver),
      can_send_after: "10",
      start_param: "42"
    }
    expect(await verifyInitData(sign(more), options)).toEqual({
      user,
      chat,
      receiver,
      auth_date,
      can_send_after: 10,
      start_param: "42",
      chat_instance: "-9007199254740993123"
    })
  })

  it("takes a URLSearchParams, in any order", async () => {
    const params = new URLSearchParams([...new URLSearchParams(sign())].reverse())
    expect(await verifyInitData(params, options)).toMatchObject({ user })
  })

  it("passes signed fields and values that are newer than its types", async () => {
    const newer = { chat_type: "forum", user2: "x", user: JSON.stringify({ ...user, level: 3 }), ["__proto__"]: "{}" }
    const data = await verifyInitData(sign(newer), options)
    expect(data).toMatchObject({ chat_type: "forum", user2: "x", user: { level: 3 } })
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype)
  })

  it.each([
    ["a day old", 86_400_000, {}, "accepted"],
    ["just over a day old", 86_400_001, {}, { _tag: "Expired", auth_date }],
    ["older than max_age", 301_000, { max_age: "5 minutes" }, { _tag: "Expired", auth_date }],
    ["years old, with expiry off", 1e11, { max_age: Infinity }, "accepted"],
    ["a minute ahead", -60_000, {}, "accepted"],
    ["further ahead", -60_001, {}, { _tag: "FutureDate", auth_date }],
    ["further ahead, with expiry off", -60_001, { max_age: Infinity }, { _tag: "FutureDate", auth_date }]
  ])("judges data that is %s", async (_, age, more, outcome) => {
    expect(await reason(sign(), { now: new Date(now + age), ...more })).toEqual(outcome)
  })

  it("reads the system clock by default", async () => {
    vi.setSystemTime(now)
    onTestFinished(() => void vi.useRealTimers())
    expect(await reason(sign(), { now: undefined })).toBe("accepted")
    vi.setSystemTime(now + 2 * 86_400_000)
    expect(await reason(sign(), { now: undefined })).toEqual({ _tag: "Expired", auth_date })
  })

  it("says nothing of the date or the content before the signature is good", async () => {
    expect(await reason(sign().replace(`${auth_date}`, "1"))).toEqual({ _tag: "BadSignature" })
    expect(await reason(sign().replace("%7B", "%5B"))).toEqual({ _tag: "BadSignature" })
  })

  it.each([
    ["an empty string", "", { _tag: "Empty" }],
    ["an absent header", null, { _tag: "Empty" }],
    ["initDataUnsafe", { user, auth_date }, { _tag: "Malformed" }],
    ["data encoded twice", encodeURIComponent(sign()), { _tag: "Malformed" }],
    ["no proof", query(pairs), { _tag: "MissingField", field: proof }],
    ["an empty proof", query({ ...pairs, [proof]: "" }), { _tag: "MissingField", field: proof }],
    ["no date", query(withHash(withSignature({ user: pairs.user }))), { _tag: "MissingField", field: "auth_date" }],
    ["a second user", `user=%7B%7D&${sign()}`, { _tag: "DuplicateField", field: "user" }],
    ["a second user, spelt in escapes", `${sign()}&%75ser=1`, { _tag: "DuplicateField", field: "user" }],
    ["a repeated name unfit for a log", `${sign()}&%1B=1&%1B=2`, { _tag: "DuplicateField", field: "<field>" }],
    ["a date that is no number", sign({ auth_date: "soon" }), { _tag: "InvalidField", field: "auth_date" }],
    ["a date past all bounds", sign({ auth_date: "1e999" }), { _tag: "InvalidField", field: "auth_date" }],
    ["a user that is not JSON", sign({ user: "{" }), { _tag: "InvalidField", field: "user" }],
    ["a null user", sign({ user: "null" }), { _tag: "InvalidField", field: "user" }],
    ["a list for a user", sign({ user: "[]" }), { _tag: "InvalidField", field: "user" }],
    ["a user with no id", sign({ user: '{"first_name":"A"}' }), { _tag: "MissingField", field: "user.id" }],
    ["an id in quotes", sign({ user: '{"id":"1","first_name":"A"}' }), { _tag: "InvalidField", field: "user.id" }],
    ["a long string", "&".repeat(16_385), { _tag: "TooLarge" }],
    ["long parameters", new URLSearchParams({ user: "x".repeat(16_385) }), { _tag: "TooLarge" }]
  ])("refuses %s", async (_, data, expected) => {
    expect(await reason(data)).toEqual(expected)
  })

  it("accepts data of exactly the greatest length", async () => {
    const data = sign({ start_param: "x".repeat(16_384 - sign({ start_param: "" }).length) })
    expect([data.length, await reason(data)]).toEqual([16_384, "accepted"])
  })

  it("refuses a field folded into its neighbour, though the signed text is the same", async () => {
    const { user: folded, ...rest } = withHash(withSignature({ ...pairs, start_param: "a" }))
    expect(await reason(query({ ...rest, start_param: `a\nuser=${folded}` }))).toEqual({ _tag: "Malformed" })
    const { start_param: _, ...others } = withHash(withSignature({ ...pairs, start_param: "a=b" }))
    expect(await reason(query({ ...others, "start_param=a": "b" }))).toEqual({ _tag: "Malformed" })
  })
})

describe("by token", () => {
  it("takes a Redacted token, a token with a line end, and data from before signatures", async () => {
    for (const token of [Redacted.make(bot_token), `${bot_token}\n`]) {
      expect(await verifyInitData(query(withHash(pairs)), { bot_token: token, now })).toMatchObject({ user })
    }
  })

  it("counts the signature among the hashed fields", async () => {
    const data = query({ ...withSignature(pairs), ...withHash(pairs) })
    await expect(verifyInitData(data, { bot_token, now })).rejects.toThrow(/hash does not match/)
  })
})

describe("by id", () => {
  // The example in the documentation of github.com/Telegram-Mini-Apps/init-data-golang. Telegram itself signed it.
  const published =
    "user=%7B%22id%22%3A279058397%2C%22first_name%22%3A%22Vladislav%20%2B%20-%20%3F%20%5C%2F%22%2C%22last_name%22%3A" +
    "%22Kibenko%22%2C%22username%22%3A%22vdkfrost%22%2C%22language_code%22%3A%22ru%22%2C%22is_premium%22%3Atrue%2C" +
    "%22allows_write_to_pm%22%3Atrue%2C%22photo_url%22%3A%22https%3A%5C%2F%5C%2Ft.me%5C%2Fi%5C%2Fuserpic%5C%2F320" +
    "%5C%2F4FPEE4tmP3ATHa57u6MqTDih13LTOiMoKoLDRG4PnSA.svg%22%7D&chat_instance=8134722200314281151&chat_type=private" +
    "&auth_date=1733509682&signature=TYJxVcisqbWjtodPepiJ6ghziUL94-KNpG8Pau-X7oNNLNBM72APCpi_RKiUlBvcqo5L-LAxIc3dnTzc" +
    "ZX_PDg&hash=a433d8f9847bd6addcc563bff7cc82c89e97ea0d90c11fe5729cae6796a36d73"
  const then = { bot_id: 7342037359, now: 1733509682_000 }

  it("accepts a published example under Telegram's production key", async () => {
    expect(await verifyInitData(published, then)).toMatchObject({ user: { id: 279058397 }, chat_type: "private" })
  })

  it.each([{ environment: "test" }, { bot_id: 7342037358 }, { public_key }])("refuses it with %j", async (change) => {
    await expect(verifyInitData(published, { ...then, ...change })).rejects.toThrow(/signature does not match/)
  })

  it("trusts no key of ours by default", async () => {
    await expect(verifyInitData(sign(), { bot_id, now })).rejects.toThrow(/signature does not match/)
  })

  it("takes the id as text, and a padded signature", async () => {
    const signed = withSignature(pairs)
    const data = query({ ...signed, signature: `${signed.signature}==` })
    expect(await verifyInitData(data, { bot_id: `${bot_id}`, public_key, now })).toMatchObject({ user })
  })

  it("blames the runtime, not the data, where Ed25519 is lacking", async () => {
    const spy = vi.spyOn(crypto.subtle, "importKey").mockRejectedValue(new DOMException("no", "NotSupportedError"))
    onTestFinished(() => spy.mockRestore())
    const error = await verifyInitData(sign(), { bot_id }).catch((error) => error)
    expect(error).not.toBeInstanceOf(VerificationError)
    expect(error.message).toMatch(/no Ed25519.*use bot_token/)
  })
})

it("says where Web Crypto is to be had", async () => {
  vi.stubGlobal("crypto", {})
  onTestFinished(() => void vi.unstubAllGlobals())
  await expect(verifyInitData(sign(), { bot_token })).rejects.toThrow(/only on HTTPS/)
})

it.each([
  [undefined, /must be an object/],
  [bot_token, /must be an object, such as { bot_token }/],
  [Redacted.make(bot_token), /must be an object/],
  [{}, /bot_token is missing/],
  [{ bot_token: " " }, /bot_token is missing/],
  [{ bot_token: "undefined" }, /bot_token is malformed/],
  [{ bot_token: `bot${bot_token}` }, /bot_token is malformed/],
  [{ bot_token, maxAge: 5000 }, /maxAge is not an option here. Use bot_token, max_age/],
  [{ [bot_token]: true }, /A key is not an option/],
  [{ bot_token, bot_id }, /bot_token is not an option/],
  [{ bot_id: bot_token }, /bot_id must be/],
  [{ bot_id: 1.5 }, /bot_id must be/],
  [{ bot_id, environment: "staging" }, /environment must be/],
  [{ bot_id, environment: "test", public_key }, /not both/],
  [{ bot_id, public_key: bot_token }, /public_key must be/],
  ...[0, -1, 300, NaN, null, "soon", bot_token].map((max_age) => [{ bot_token, max_age }, /max_age must be/]),
  ...[NaN, null, new Date(NaN), "today"].map((now) => [{ bot_token, now }, /now must be/])
])("names a mistake in the options before it reads the data, without the token (%#)", async (options, message) => {
  const error = await verifyInitData("", options).catch((error) => error)
  expect(error instanceof TypeError || error instanceof RangeError).toBe(true)
  expect(error.message).toMatch(message)
  expect(inspect(error, { showHidden: true })).not.toContain("SECRET")
})

it.each([bot_token, `${bot_token}&${bot_token}`, sign({ user: bot_token }), `${sign()}&x=${bot_token}`, sign()])(
  "keeps the token and the data out of a refusal (%#)",
  async (data) => {
    const error = await verifyInitData(data, { bot_token, now: now * 2 }).catch((error) => error)
    expect(error).toBeInstanceOf(VerificationError)
    expect(inspect(error, { showHidden: true, depth: null }) + JSON.stringify(error)).not.toMatch(
      /SECRET|Ann|[\da-f]{64}/
    )
  }
)

it("has a reason that Effect can match on", async () => {
  const outcome = Effect.tryPromise({ try: () => verifyInitData(sign(), { bot_token, now: now * 2 }), catch: (e) => e })
  const caught = Effect.catchReason(outcome, "VerificationError", "Expired", (reason) =>
    Effect.succeed(reason.auth_date)
  )
  expect(await Effect.runPromise(caught)).toBe(auth_date)
})
