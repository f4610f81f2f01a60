import { once } from "node:events"
import { request } from "node:http"
import { connect } from "node:net"
import { getRequestListener } from "@hono/node-server"
import express from "express"
import Fastify from "fastify"
import { Hono } from "hono"
import { makeTgBotClient, runTgChatBot, toNodeHandler } from "telefect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { posting, secret_token, serve, webhookStage } from "../../test/webhook-stage.ts"

const statusOf = async (url, ...args) => {
  const response = await fetch(url, posting(...args))
  await response.arrayBuffer()
  return response.status
}

/** The status of a request whose body has not begun. */
const statusBeforeBody = async (url, secret) => {
  const outgoing = request(url, { method: "POST", headers: { ...posting("", secret).headers, "content-length": 99 } })
  outgoing.flushHeaders()
  const [{ statusCode }] = await once(outgoing, "response")
  outgoing.destroy()
  return statusCode
}

/** The recipes of docs/webhooks.md, each as a listener for node:http. */
const recipes = {
  "node:http": (handler) => toNodeHandler(handler),
  Hono: (handler) => {
    const app = new Hono().post("/telegram", (c) => handler(c.req.raw))
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
  Express: (handler) => express().post("/telegram", toNodeHandler(handler)).use(express.json()),
  Fastify: async (handler) => {
    const app = Fastify()
    const respond = toNodeHandler(handler)
    await app.register(async (scope) => {
      scope.removeAllContentTypeParsers()
      scope.addContentTypeParser("*", (_request, _body, done) => done(null))
      scope.post("/telegram", (incoming, reply) => respond(incoming.raw, reply.hijack().raw))
    })
    await app.ready()
    return app.routing
  }
}

describe.each(Object.keys(recipes))("on %s", (name) => {
  it("Telegram's posts are answered, and others refused", async () => {
    const { server, ann, config, handlerOf, complaints } = await webhookStage()
    const url = `${(await serve(await recipes[name](handlerOf()))).origin}/telegram`
    expect(await statusBeforeBody(url, null)).toBe(401)
    expect(await statusOf(url, "{")).toBe(400)
    expect(await statusOf(url, " ".repeat(2 ** 20 + 1))).toBe(413)
    expect(await statusOf(url, new Blob([new Uint8Array(2 ** 20 + 1)]).stream())).toBe(413)

    const { base_url, bot_token } = config
    await makeTgBotClient({ base_url, bot_token }).execute("set_webhook", { url, secret_token })
    await ann.send("héllo 🌍")
    expect((await ann.nextMessage()).text).toBe("héllo 🌍")
    await server.idle()
    expect(complaints).toEqual([])
  })
})

describe("toNodeHandler", () => {
  it.each(["json", "text", "raw"])("uses the body that express.%s() has read", async (parser) => {
    const { handlerOf, updateOf, texts } = await webhookStage()
    const { origin } = await serve(express().use(express[parser]({ type: "*/*" }), toNodeHandler(handlerOf())))
    expect([await statusOf(origin, await updateOf("hi")), texts()]).toEqual([200, ["hi"]])
  })

  it("answers 500 and names the fix if the body was read and kept", async () => {
    const { handlerOf } = await webhookStage()
    const printed = vi.spyOn(console, "error").mockImplementation(() => {})
    onTestFinished(() => printed.mockRestore())
    const respond = toNodeHandler(handlerOf())
    const { origin } = await serve((incoming, response) =>
      incoming.resume().on("end", () => respond(incoming, response))
    )
    expect([await statusOf(origin, "{}", "wrong"), await statusOf(origin, "{}")]).toEqual([401, 500])
    expect(printed.mock.calls).toEqual([[expect.stringContaining("Mount the handler ahead")]])
  })

  it("serves many bots, each with its own secret and its own update ids", async () => {
    const { server, ann, handlerOf, updateOf } = await webhookStage()
    const other = server.telegram.addBot({ username: "other_bot" })
    const app = express()
      .post("/a", toNodeHandler(handlerOf()))
      .post("/b", toNodeHandler(handlerOf({ bot_token: other.token, secret_token: "other" })))
    const { origin } = await serve(app)
    await ann.send("/start", { bot: other })
    const update = await updateOf("hi")
    expect(await statusOf(`${origin}/b`, update)).toBe(401)
    expect([await statusOf(`${origin}/a`, update), await statusOf(`${origin}/b`, update, "other")]).toEqual([200, 200])
    expect(ann.unread().map(({ from }) => from.id)).toEqual([server.telegram.bot.me.id, other.me.id])
  })
})

describe("the webhook setting", () => {
  const run = async (config, port, more?) => {
    const webhook = { url: `http://127.0.0.1:${port}/telegram`, secret_token, port, ...more }
    const bot = await runTgChatBot({ ...config, handle_signals: false, webhook })
    onTestFinished(() => bot.stop())
    return bot
  }
  const freePort = async () => {
    const { server, port } = await serve()
    await once(server.close(), "close")
    return port
  }

  it("serves a real port, answers the last update at a stop, and frees the port", async () => {
    const { server, ann, config, texts, complaints } = await webhookStage()
    const port = await freePort()
    const [begun, gate] = [Promise.withResolvers(), Promise.withResolvers()]
    const on_message = ({ text }, ctx) => (begun.resolve(), gate.promise.then(() => ctx.reply(text)))
    const bot = await run({ ...config, on_message }, port)
    expect(await statusBeforeBody(`http://127.0.0.1:${port}`, "wrong")).toBe(401)
    await ann.send("hi")
    await begun.promise
    const stopped = bot.stop()
    gate.resolve()
    await stopped
    await server.idle()
    expect([texts(), complaints]).toEqual([["hi"], []])
    expect((await run(config, port)).health().status).toBe("running")
  })

  it("fails the start if the port is in use, and registers nothing", async () => {
    const { server, config } = await webhookStage()
    const { port } = await serve()
    await expect(run(config, port)).rejects.toMatchObject({
      reason: { _tag: "CannotListen" },
      message: expect.stringContaining(`port ${port}`)
    })
    expect(server.telegram.calls).toEqual([])
  })

  it("frees the port if the token is wrong", async () => {
    const { config } = await webhookStage()
    const port = await freePort()
    const bot_token = `${config.bot_token.slice(0, -4)}zzzz`
    await expect(run({ ...config, bot_token }, port)).rejects.toMatchObject({ reason: { _tag: "Unauthorized" } })
    expect((await run(config, port)).health().status).toBe("running")
  })

  it("drops a request whose body stalls, at read_timeout", async () => {
    const { config, complaints } = await webhookStage()
    const port = await freePort()
    await run(config, port, { read_timeout: 50 })
    const socket = connect(port, "127.0.0.1")
    socket.write(
      `POST / HTTP/1.1\r\nhost: bot\r\nx-telegram-bot-api-secret-token: ${secret_token}\r\ncontent-length: 99\r\n\r\n{`
    )
    expect((await socket.toArray()).join("")).toMatch(/^HTTP\/1.1 408/)
    expect(complaints).toEqual([])
  })
})
