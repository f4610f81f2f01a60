import * as Redacted from "effect/Redacted"
import { verifyInitData, verifyLoginData } from "telefect"
import { expect, it } from "vitest"
import { auth_date, bot_token, now, query, withHash, withLoginHash } from "./reference-signer.ts"

const user = {
  id: 7_000_000_001,
  first_name: "Ann Мария",
  username: "1234",
  photo_url: "https://t.me/i/a.jpg?s=1",
  auth_date
}
const pairs = { ...user, id: `${user.id}`, auth_date: `${auth_date}` }
const signed = withLoginHash(pairs)
const options = { bot_token, now }

it.each([
  ["a query", query(signed)],
  ["a URL's search", `?${query(signed)}`],
  ["a URLSearchParams", new URLSearchParams(signed)],
  ["the callback's object", { ...user, hash: signed.hash }],
  ["an object with absent fields spelt out", { ...signed, last_name: undefined, other: null }]
])("gives the user from %s", async (_, data) => {
  expect(await verifyLoginData(data, { bot_token: Redacted.make(bot_token), now })).toStrictEqual(user)
})

it.each([
  ["a declined login", "", { _tag: "Empty" }],
  ["no hash", pairs, { _tag: "MissingField", field: "hash" }],
  ["no id", withLoginHash({ first_name: "A", auth_date: "1" }), { _tag: "MissingField", field: "id" }],
  ["no date", withLoginHash({ first_name: "A", id: "1" }), { _tag: "MissingField", field: "auth_date" }],
  [
    "an id too great to be exact",
    withLoginHash({ ...pairs, id: "9".repeat(17) }),
    { _tag: "InvalidField", field: "id" }
  ],
  ["a second id", `${query(signed)}&id=1`, { _tag: "DuplicateField", field: "id" }],
  ["a second id, as a query parser gives it", { ...signed, id: [pairs.id] }, { _tag: "Malformed" }],
  ["a list", [signed], { _tag: "Malformed" }],
  ["a line break in a name", withLoginHash({ ...pairs, first_name: "A\nid=1" }), { _tag: "Malformed" }],
  ["a long object", { ...signed, last_name: "x".repeat(20_000) }, { _tag: "TooLarge" }],
  ["an old login", withLoginHash({ ...pairs, auth_date: "1" }), { _tag: "Expired", auth_date: 1 }],
  ["a login to come", withLoginHash({ ...pairs, auth_date: `${now}` }), { _tag: "FutureDate", auth_date: now }]
])("refuses %s", async (_, data, reason) => {
  await expect(verifyLoginData(data, options)).rejects.toMatchObject({ _tag: "VerificationError", reason })
})

it("points at the site's own parameters when the hash fails", async () => {
  await expect(verifyLoginData(`next=/cart&${query(signed)}`, options)).rejects.toThrow(/parameters of your own/)
})

it("does not take init data for a login, nor a login for init data", async () => {
  const refused = { reason: { _tag: "BadSignature" } }
  await expect(verifyLoginData(withHash(pairs), options)).rejects.toMatchObject(refused)
  await expect(verifyInitData(query(signed), options)).rejects.toMatchObject(refused)
})

it("refuses to work without a token, even on data signed with none", async () => {
  await expect(verifyLoginData(withLoginHash(pairs, ""), { bot_token: "", now })).rejects.toThrow(
    /bot_token is missing/
  )
})
