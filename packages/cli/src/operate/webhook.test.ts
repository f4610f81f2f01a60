import { expect, it } from "vitest"
import { emulated, telefect } from "../../test/operating.ts"

const HOOK = "http://127.0.0.1:1/hook"

it("sets, shows and deletes a webhook whose address holds the token, and prints no secret", async () => {
  const { telegram, env } = await emulated()
  const url = `${HOOK}/${telegram.bot_token}`
  const set = await telefect(
    { ...env, WEBHOOK_SECRET: "open-sesame" },
    "webhook",
    "set",
    url,
    "--allowed-updates",
    "message, poll"
  )
  expect(telegram.calls.at(-1)!.params).toMatchObject({ url, secret_token: "open-sesame" })
  const info = await telefect(env, "webhook", "info", "--json")
  expect(JSON.parse(info.out)).toMatchObject({
    url: expect.stringContaining(HOOK),
    allowed_updates: ["message", "poll"]
  })
  const deleted = await telefect(env, "webhook", "delete")
  expect(deleted.out).toContain("Deleted the webhook")
  expect(JSON.stringify([set, info, deleted])).not.toContain(telegram.bot_token.split(":")[1])
  expect(JSON.parse((await telefect(env, "webhook", "info", "--json")).out).url).toBe("")
})

it("keeps pending updates unless told to drop them", async () => {
  const { telegram, env } = await emulated()
  await telegram.user({ first_name: "Ann" }).send("hi")
  await telefect(env, "webhook", "delete")
  expect(telegram.telegram.pendingUpdates()).toHaveLength(1)
  expect((await telefect(env, "webhook", "delete", "--drop-pending")).out).toContain("Dropped 1 pending update.")
  expect(telegram.telegram.pendingUpdates()).toHaveLength(0)
})

it.each([
  [{}, [HOOK], 1, "WEBHOOK_SECRET is not set"],
  [{ WEBHOOK_SECRET: "s" }, [""], 2, "Give the whole address"],
  [{ WEBHOOK_SECRET: "s" }, [HOOK, "--allowed-updates", "mesage"], 2, '"mesage" is no kind of update']
])("refuses %j %j before it calls Telegram", async (more, args, code, message) => {
  const { telegram, env } = await emulated()
  const outcome = await telefect({ ...env, ...more }, "webhook", "set", ...args)
  expect([outcome.code, outcome.err, telegram.calls]).toEqual([code, expect.stringContaining(message), []])
})
