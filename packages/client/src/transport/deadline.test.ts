import { testTelegram } from "telefect/testing"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { once } from "node:events"
import { createServer } from "node:http"
import { describe, expect, it } from "vitest"
import { listen, SECRET, TRANSPORTS } from "../../test/servers.ts"
import { TgBotClient } from "../service.ts"
import { Transport } from "./transport.ts"

describe.each(TRANSPORTS)("over %s", (_, transport) => {
  /** A call on the virtual clock, which a real server has received and does not answer. */
  const stalledCall = async () => {
    const chat = testTelegram()
    const server = createServer()
    const config = { bot_token: `42:${SECRET}`, base_url: await listen(server), transport, request_timeout: 5000 }
    const context = Context.omit(Transport)(await chat.run(Effect.context()))
    const call = TgBotClient.use((client) => client.execute("send_message", { chat_id: 1, text: "a" }))
    const fiber = Effect.runForkWith(context)(Effect.flip(Effect.provide(call, TgBotClient.layer(config))))
    const [, response] = await once(server, "request")
    return { chat, fiber, closed: once(response, "close") }
  }

  it("gives a call up at its deadline, and closes its connection", async () => {
    const { chat, fiber, closed } = await stalledCall()
    await chat.advance(4999)
    expect(fiber.pollUnsafe()).toBeUndefined()
    await chat.advance(1)
    const error = await Effect.runPromise(Fiber.join(fiber))
    expect([error.reason._tag, error.message]).toEqual(["OutcomeUnknown", expect.stringContaining("within 5 s")])
    await closed
  })

  it("closes the connection of a call that is interrupted", async () => {
    const { fiber, closed } = await stalledCall()
    await Effect.runPromise(Fiber.interrupt(fiber))
    await expect(closed).resolves.toEqual([])
  })
})
