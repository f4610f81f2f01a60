import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { setUp } from "../../../test/driver.ts"

const url = "https://bot.example/hook"

it.effect("setting and deleting say what changed, and keep the queue unless told to drop it", () =>
  Effect.gen(function* () {
    const { attempt, call, ann } = yield* setUp()
    ann.send("hi")
    expect((yield* attempt("set_webhook", { url, max_connections: 500 })).description).toBe("Webhook was set")
    expect((yield* attempt("set_webhook", { url })).parameters).toEqual({ retry_after: 1 })
    yield* TestClock.adjust(1000)
    expect((yield* attempt("set_webhook", { url, max_connections: 100 })).description).toBe("Webhook is already set")
    expect(yield* call("get_webhook_info")).toMatchObject({ url, max_connections: 100, pending_update_count: 1 })
    expect((yield* attempt("set_webhook", { url: "" })).description).toBe("Webhook was deleted")
    const again = yield* attempt("delete_webhook", { drop_pending_updates: "YES" })
    expect(again.description).toBe("Webhook is already deleted")
    expect(yield* call("get_webhook_info")).toMatchObject({ url: "", pending_update_count: 0 })
  })
)

it.effect.each([
  [{ url: "http://bot.example" }, "bad webhook: An HTTPS URL must be provided for webhook"],
  [{ url: "https://bot.example:3000" }, "bad webhook: Webhook can be set up only on ports 80, 88, 443 or 8443"],
  [{ url, secret_token: "a b" }, "secret token contains unallowed characters"],
  [{ url, secret_token: "a".repeat(257) }, "secret token is too long"]
] as const)("a bad webhook is refused (%#)", ([params, error]) =>
  Effect.gen(function* () {
    const { refusal } = yield* setUp()
    expect(yield* refusal("set_webhook", params)).toBe(`Bad Request: ${error}`)
  })
)
