import { createBot, webhookHandler } from "telefect"
import { memoryStore } from "telefect/testing"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { watchedStore } from "../../test/watched-store.ts"
import { posting, secret_token, webhookStage } from "../../test/webhook-stage.ts"

const MIB = 2 ** 20
const request = (...args) => new Request("http://127.0.0.1/telegram", posting(...args))
const statusOf = async (handler, ...args) => (await handler(request(...args))).status

/** A body without end, which counts what is asked of it. */
const endless = () => {
  const body = { bytes: 0 }
  const pull = (controller) => {
    body.bytes += 65_536
    controller.enqueue(new Uint8Array(65_536))
  }
  return Object.assign(body, { stream: new ReadableStream({ pull }, { highWaterMark: 0 }) })
}

/** A handler is on the real clock. Effect keeps `process.hrtime` from before it could be replaced. */
const fakeTime = () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] })
  const start = Date.now()
  const hrtime = vi.spyOn(process.hrtime, "bigint").mockImplementation(() => BigInt(Date.now() - start) * 1_000_000n)
  onTestFinished(() => void (hrtime.mockRestore(), vi.useRealTimers()))
}

describe("a request that is refused", () => {
  it.each([null, "", "open-sesam", "open-sesame2", "OPEN-SESAME", secret_token.padEnd(300, "x")])(
    "gets 401 for a wrong secret, unread, and starts no bot (%#)",
    async (secret) => {
      const { server, handlerOf } = await webhookStage()
      const body = endless()
      expect(await statusOf(handlerOf(), body.stream, secret)).toBe(401)
      expect([body.bytes, server.telegram.calls]).toEqual([0, []])
    }
  )

  it("gets 405 unless it is a POST", async () => {
    const { handlerOf } = await webhookStage()
    const response = await handlerOf()(new Request("http://127.0.0.1/telegram"))
    expect([response.status, response.headers.get("allow")]).toEqual([405, "POST"])
  })

  it("gets 413 past 1 MiB, whether or not it says its length", async () => {
    const { handlerOf, updateOf, complaints } = await webhookStage()
    const handler = handlerOf()
    const json = JSON.stringify(await updateOf("hi"))
    expect([await statusOf(handler, json.padEnd(MIB + 1)), await statusOf(handler, json.padEnd(MIB))]).toEqual([
      413, 200
    ])
    const [silent, announced] = [endless(), endless()]
    expect(await statusOf(handler, silent.stream)).toBe(413)
    const long = request(announced.stream)
    long.headers.set("content-length", `${MIB + 1}`)
    expect((await handler(long)).status).toBe(413)
    expect([silent.bytes, announced.bytes, complaints]).toEqual([MIB + 65_536, 0, []])
  })

  it("gets 400 if it is no update, which is no error of the bot", async () => {
    const { handlerOf, complaints } = await webhookStage()
    const handler = handlerOf()
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) })
    const deep = `{"update_id":1,"message":${"[".repeat(50_000)}${"]".repeat(50_000)}}`
    for (const body of ["", "{", "null", "[]", "{}", '{"update_id":"1"}', '{"update_id":1.5}', deep, broken]) {
      expect(await statusOf(handler, body)).toBe(400)
    }
    expect(complaints).toEqual([])
  })
})

describe("an update", () => {
  it("is answered after its reply is sent, and handled once however often it comes", async () => {
    const { handlerOf, updateOf, texts } = await webhookStage()
    const handler = handlerOf()
    const update = await updateOf("hi")
    const post = async () => [await statusOf(handler, update), texts()]
    const answers = [...(await Promise.all([post(), post()])), await post()]
    expect(answers).toEqual(Array.from({ length: 3 }, () => [200, ["hi"]]))
  })

  it("is answered before its handler ends if there is a store, and is known after a restart", async () => {
    const { ann, handlerOf, updateOf, texts } = await webhookStage()
    const store = memoryStore()
    const gate = Promise.withResolvers()
    const first = handlerOf({ store, on_message: ({ text }, ctx) => gate.promise.then(() => ctx.reply(text)) })
    const update = await updateOf("one")
    expect([await statusOf(first, update), texts()]).toEqual([200, []])
    gate.resolve()
    await ann.nextMessage()
    await first.stop()
    const second = handlerOf({ store })
    expect([await statusOf(second, update), await statusOf(second, await updateOf("two"))]).toEqual([200, 200])
    await ann.nextMessage()
    expect(texts()).toEqual(["one", "two"])
  })

  it("is acknowledged if its handler fails or its kind is unknown, and the bot goes on", async () => {
    const { handlerOf, updateOf, texts } = await webhookStage()
    const handler = handlerOf({ on_message: () => Promise.reject(new Error("bug")), apology: "Oops" })
    for (const update of [await updateOf("a"), { update_id: 1, novelty: {} }, await updateOf("b")]) {
      expect(await statusOf(handler, update)).toBe(200)
    }
    expect(texts()).toEqual(["Oops", "Oops"])
  })

  it("gets 503 after stop(), which lets the ones under way finish", async () => {
    const { handlerOf, updateOf, texts } = await webhookStage()
    const [begun, gate] = [Promise.withResolvers(), Promise.withResolvers()]
    const on_message = ({ text }, ctx) => (begun.resolve(), gate.promise.then(() => ctx.reply(text)))
    const handler = handlerOf({ on_message })
    const early = statusOf(handler, await updateOf("early"))
    await begun.promise
    const stopped = handler.stop()
    expect(await statusOf(handler, await updateOf("late"))).toBe(503)
    gate.resolve()
    await stopped
    expect([await early, texts()]).toEqual([200, ["early"]])
  })
})

describe("a start that fails", () => {
  it("gives 503 in an outage, and is tried again by a request after a pause", async () => {
    const { server, handlerOf, updateOf, texts } = await webhookStage()
    const update = await updateOf("hi")
    fakeTime()
    server.telegram.fault({ kind: "html", status: 502, method: "getMe" })
    const handler = handlerOf()
    expect([await statusOf(handler, update), await statusOf(handler, update)]).toEqual([503, 503])
    expect(server.telegram.calls).toHaveLength(1)
    await vi.advanceTimersByTimeAsync(60_000)
    expect([await statusOf(handler, update), texts()]).toEqual([200, ["hi"]])
  })

  it("is reported, and tried again unasked if there is a store", async () => {
    const { handlerOf, complaints } = await webhookStage()
    const watched = watchedStore()
    const opened = vi.spyOn(watched.store, "open")
    watched.failing = "all"
    fakeTime()
    const handler = handlerOf({ store: watched.store })
    await expect(handler.bot).rejects.toMatchObject({ reason: { _tag: "StoreUnavailable" } })
    expect(complaints).toEqual([expect.stringContaining("answers 503"), "hook: start"])
    watched.failing = undefined
    await vi.advanceTimersToNextTimerAsync()
    await vi.waitFor(() => expect(opened).toHaveBeenCalledTimes(2))
    expect((await handler.bot).health().status).toBe("running")
  })

  it("does not show a wrong token", async () => {
    const { config, handlerOf, updateOf, complaints } = await webhookStage()
    const bot_token = `${config.bot_token.slice(0, -4)}zzzz`
    const handler = handlerOf({ bot_token })
    expect(await statusOf(handler, await updateOf("hi"))).toBe(503)
    await expect(handler.bot).rejects.toMatchObject({ reason: { _tag: "Unauthorized" } })
    expect(complaints.join()).not.toContain(bot_token.split(":")[1])
  })
})

describe("misuse", () => {
  const connection = { bot_token: `1:${"a".repeat(35)}`, base_url: "http://127.0.0.1" }

  it.each([
    ["secret_token", { secret_token: undefined }],
    ["secret_token", { secret_token: " " }],
    ["source", { source: [] }],
    ["webhook", { webhook: {} }],
    ["start", { start: "later" }],
    ["delivery", { delivery: "at-most-once" }]
  ])("of %s throws at once (%#)", (key, settings) => {
    const refusal = expect.objectContaining({ _tag: "ConfigError", key })
    expect(() => createBot().webhook({ ...connection, secret_token, ...settings })).toThrow(refusal)
  })

  it("with something other than an unread Request names the fix", async () => {
    const handler = webhookHandler({ ...connection, secret_token })
    await expect(handler({ headers: {} })).rejects.toThrow("toNodeHandler")
    const read = request({ update_id: 1 })
    await read.text()
    await expect(handler(read)).rejects.toThrow("Mount the handler ahead")
  })
})
