import { verifyInitData, verifyLoginData } from "telefect"
import { generateInitDataKeys, signInitData, signLoginData } from "telefect/testing"
import { expect, it } from "vitest"
import {
  auth_date,
  bot_id,
  bot_token,
  private_key,
  query,
  withHash,
  withLoginHash,
  withSignature
} from "./reference-signer.ts"

const user = { id: 7, first_name: "Ann + Аня" }
const pairs = { user: JSON.stringify(user), auth_date: `${auth_date}` }

it("signs byte for byte as node:crypto does", async () => {
  const data = { user, start_param: undefined, auth_date }
  expect(await signInitData(data, { bot_token })).toBe(query(withHash(pairs)))
  expect(await signInitData(data, { bot_id, private_key })).toBe(query(withSignature(pairs)))
  expect(await signInitData(data, { bot_token, bot_id, private_key })).toBe(query(withHash(withSignature(pairs))))
  expect(await signLoginData({ ...user, auth_date }, { bot_token })).toBe(
    query(withLoginHash({ ...user, id: "7", auth_date: `${auth_date}` }))
  )
})

it("dates the data now, so that a server with default settings accepts it", async () => {
  expect(await verifyInitData(await signInitData({ user }, { bot_token }), { bot_token })).toMatchObject({ user })
  expect(await verifyLoginData(await signLoginData(user, { bot_token }), { bot_token })).toMatchObject(user)
})

it("makes keys that fit each other and no others", async () => {
  const [keys, others] = await Promise.all([generateInitDataKeys(), generateInitDataKeys()])
  const data = await signInitData({ user }, { bot_id, private_key: keys.private_key })
  expect(await verifyInitData(data, { bot_id, public_key: keys.public_key })).toMatchObject({ user })
  await expect(verifyInitData(data, { bot_id, public_key: others.public_key })).rejects.toThrow(/not match/)
})

it.each([
  [{ user }, {}, /bot_token is missing/],
  [{ user }, { bot_id }, /private_key must be/],
  [{ user }, { private_key }, /bot_id must be/],
  ["user=1", { bot_token }, /must be an object of fields/]
])("names what it lacks (%#)", async (data, options, message) => {
  await expect(signInitData(data, options)).rejects.toThrow(message)
})
