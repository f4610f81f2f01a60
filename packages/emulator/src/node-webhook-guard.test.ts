import { EventEmitter } from "node:events"
import type { LookupFunction } from "node:net"
import * as Effect from "effect/Effect"
import { beforeEach, expect, it, vi } from "vitest"
import { deliverToLoopback } from "./node-webhook.ts"

// Both clients are replaced, so that even a broken guard could open no socket and look up no name.
const request = vi.hoisted(() => vi.fn<(url: URL, options: { lookup: LookupFunction }) => unknown>())
vi.mock("node:http", () => ({ request }))
vi.mock("node:https", () => ({ request }))

beforeEach(() => {
  request.mockReset().mockImplementation(() => {
    const outgoing = new EventEmitter()
    return Object.assign(outgoing, { end: () => outgoing.emit("error", new Error("replaced")), destroy: () => {} })
  })
})

const failureAt = (url: string) => Effect.runPromise(Effect.flip(deliverToLoopback({ url, headers: {}, body: "" })))

it.each([
  "https://bot.example/hook",
  "http://192.0.2.1/",
  "http://[2001:db8::1]/",
  "http://0.0.0.0/",
  "http://127.0.0.1.bot.example/",
  "http://localhost.bot.example/",
  "http://localhost@bot.example/",
  "ftp://localhost/",
  "not a URL"
])("%s is refused before any request is made", async (url) => {
  expect((await failureAt(url)).kind).toBe("refused")
  expect(request).not.toHaveBeenCalled()
})

it.each(["http://127.8.9.1/", "http://127.1/", "https://[::1]/", "http://LOCALHOST/"])(
  "%s is let through",
  async (url) => {
    expect((await failureAt(url)).kind).toBe("reset")
    expect(request).toHaveBeenCalledOnce()
  }
)

it("localhost stands for the loopback addresses, whatever the system's resolver says", async () => {
  await failureAt("http://localhost/")
  const { lookup } = request.mock.calls[0]![1]
  const found = await new Promise((resolve) => lookup("localhost", { all: true }, (_, all) => resolve(all)))
  expect(found).toMatchObject([{ address: "127.0.0.1" }, { address: "::1" }])
})
