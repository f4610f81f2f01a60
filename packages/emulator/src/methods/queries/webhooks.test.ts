import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as TestClock from "effect/testing/TestClock"
import { bytes, setUp } from "../../../test/driver.ts"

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
  [{ url: "ftp://bot.example" }, "invalid webhook URL specified"],
  [{ url: "https://localhost/hook" }, "bad webhook: IP address 127.0.0.1 is reserved"],
  [{ url: "https://172.31.0.9" }, "bad webhook: IP address 172.31.0.9 is reserved"],
  [{ url: "https://[2001:db8::1]" }, "bad webhook: IPv6-only addresses are not allowed"],
  [{ url, ip_address: "240.0.0.1" }, "bad webhook: IP address 240.0.0.1 is reserved"],
  [{ url, ip_address: "1.2.3.256" }, "bad webhook: Invalid IP address specified"],
  [{ url, secret_token: "a b" }, "secret token contains unallowed characters"],
  [{ url, secret_token: "a".repeat(257) }, "secret token is too long"]
] as const)("a bad webhook is refused (%#)", ([params, error]) =>
  Effect.gen(function* () {
    const { refusal } = yield* setUp()
    expect(yield* refusal("set_webhook", params)).toBe(`Bad Request: ${error}`)
  })
)

it.effect("local mode takes any scheme, port and address, and more connections", () =>
  Effect.gen(function* () {
    const { call } = yield* setUp({ local_mode: true })
    yield* call("set_webhook", { url: "http://127.0.0.1:3000/hook" })
    expect(yield* call("get_webhook_info")).toMatchObject({ ip_address: "127.0.0.1", max_connections: 100 })
    yield* TestClock.adjust(1000)
    yield* call("set_webhook", { url: "http://[::1]:3000/hook", max_connections: 999_999 })
    expect(yield* call("get_webhook_info")).toMatchObject({ ip_address: "::1", max_connections: 100_000 })
  })
)

it.effect("getWebhookInfo shows a certificate and a fixed address", () =>
  Effect.gen(function* () {
    const { call } = yield* setUp()
    const certificate = { name: "bot.pem", content: bytes("public key") }
    yield* call("set_webhook", { url, ip_address: "172.32.0.9" }, { certificate })
    expect(yield* call("get_webhook_info")).toMatchObject({ has_custom_certificate: true, ip_address: "172.32.0.9" })
  })
)
