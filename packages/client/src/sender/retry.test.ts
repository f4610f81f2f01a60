import { testTelegram } from "telefect/testing"
import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"

const setUp = async (config?) => {
  const chat = testTelegram()
  const { telegram } = chat
  const client = await chat.client(config)
  const start = chat.now
  const ann = telegram.user({ first_name: "Ann" })
  /** Gives the result, or the error. */
  const call = (method, params?, options?) =>
    chat.run(Effect.catch(client.executeUntyped(method, params, options), Effect.succeed))
  const say = (text, user = ann, options?) => call("send_message", { chat_id: user.id, text }, options)
  const finish = async (promise) => {
    await chat.advance("10 minutes")
    return promise
  }
  const times = () => telegram.calls.map(({ at }) => at - start)
  return { chat, telegram, client, ann, call, say, finish, times }
}

const texts = (user) => user.messages().map(({ text }) => text)

describe("a 429", () => {
  it("holds the chat's other sends for the full time and in order, while other chats go on", async () => {
    const { chat, telegram, ann, say } = await setUp()
    const bob = telegram.user({ first_name: "Bob" })
    telegram.fault({ kind: "flood", retry_after: 120, chat_id: ann.id })
    const sends = ["0", "1", "2", "3", "4", "5"].map((text) => say(text))
    await say("for Bob", bob)

    await chat.advance(119_999)
    expect(texts(bob)).toEqual(["for Bob"])
    expect(telegram.calls).toHaveLength(2)

    await chat.advance(1)
    await Promise.all(sends)
    expect(texts(ann)).toEqual(["0", "1", "2", "3", "4", "5"])
  })

  it("keeps the order of calls that were in flight together, and through a second 429", async () => {
    const { telegram, ann, say, finish } = await setUp()
    telegram.fault({ kind: "latency", duration: 30 })
    telegram.fault({ kind: "latency", duration: 10 })
    telegram.fault({ kind: "flood", retry_after: 5, times: 3 })
    await finish(Promise.all([say("a"), say("b")]))
    expect(texts(ann)).toEqual(["a", "b"])
  })

  it("can be interrupted, and the calls behind still go", async () => {
    const { chat, telegram, client, ann, say, finish } = await setUp()
    telegram.fault({ kind: "flood", retry_after: 120 })
    const first = chat.run(
      Effect.timeoutOption(client.execute("send_message", { chat_id: ann.id, text: "a" }), "1 second")
    )
    const second = say("b")
    await chat.advance("119 seconds")
    expect((await first)._tag).toBe("None")
    expect(texts(ann)).toEqual([])
    await finish(second)
    expect(texts(ann)).toEqual(["b"])
  })

  it("is waited out by a call with no chat, and never for less than a second", async () => {
    const { telegram, call, finish, times } = await setUp()
    telegram.fault({ kind: "flood", retry_after: 7 })
    telegram.fault({ kind: "flood", retry_after: 0 })
    expect(await finish(call("get_me"))).toMatchObject({ username: "Demo_Bot" })
    expect(times()).toEqual([0, 7000, 8000])
  })

  it("fails at once beyond max_flood_wait, as do later calls to that chat", async () => {
    const { chat, telegram, say } = await setUp({ retry: { max_flood_wait: "10 seconds" } })
    telegram.fault({ kind: "flood", retry_after: 60 })
    expect(await say("a")).toMatchObject({ error_code: 429, reason: { _tag: "Flood", retry_after: 60 } })
    await chat.advance("20 seconds")
    expect((await say("b")).reason).toEqual({ _tag: "Flood", retry_after: 40 })
    expect(telegram.calls).toHaveLength(1)
  })
})

describe("chat actions", () => {
  it("share one budget across a group's topics, and are merged or dropped, never queued", async () => {
    const { chat, telegram, ann, call } = await setUp()
    const group = telegram.group({ title: "Forum", forum: true, members: [ann] })
    const topics = ["a", "b", "c", "d", "e"].map((name) => group.topic(name))
    const type = (message_thread_id) =>
      call("send_chat_action", { chat_id: group.id, message_thread_id, action: "typing" })

    expect(await Promise.all([topics[0], ...topics].map(type))).toEqual(Array(6).fill(true))
    await chat.advance("1 minute")
    expect(telegram.calls.map(({ params }) => params.message_thread_id)).toEqual(topics.slice(0, 3))

    telegram.fault({ kind: "flood", retry_after: 30 })
    expect(await Promise.all(topics.map(type))).toEqual(Array(5).fill(true))
    await chat.advance("1 minute")
    expect(telegram.calls.slice(3).map(({ status }) => status)).toEqual([429])
  })

  it("are sent again once a message has cleared the last one", async () => {
    const { telegram, ann, call, say } = await setUp()
    await call("send_chat_action", { chat_id: ann.id, action: "typing" })
    await say("one")
    await call("send_chat_action", { chat_id: ann.id, action: "typing" })
    expect(telegram.calls.map(({ method }) => method)).toEqual(["sendChatAction", "sendMessage", "sendChatAction"])
  })
})

describe("a failure that the server cannot have acted on", () => {
  it.each([
    [{ kind: "refuse" }],
    [{ kind: "html", status: 502 }],
    [{ kind: "html", status: 503 }],
    [{ kind: "error", error_code: 502, description: "Bad Gateway" }]
  ])("is retried: %j", async (fault) => {
    const { telegram, ann, say, finish } = await setUp()
    telegram.fault({ ...fault, times: 4 })
    expect(await finish(say("hi"))).toMatchObject({ text: "hi" })
    expect(texts(ann)).toEqual(["hi"])
  })

  it("backs off, with jitter and a cap, until the attempts run out", async () => {
    const { telegram, say, finish, times } = await setUp({ retry: { attempts: 12 } })
    telegram.fault({ kind: "html", status: 502, times: Infinity })
    expect(await finish(say("hi"))).toMatchObject({ error_code: 502, reason: { _tag: "Unavailable" } })
    const pauses = times()
      .slice(1)
      .map((time, index) => time - times()[index])
    expect(pauses).toHaveLength(11)
    for (const [index, pause] of pauses.entries()) {
      const full = Math.min(15_000, 250 * 2 ** index)
      expect(pause).toBeGreaterThanOrEqual(full / 2)
      expect(pause).toBeLessThanOrEqual(full)
    }
    expect(new Set(pauses.slice(6)).size).toBeGreaterThan(1)
  })
})

describe("a failure that leaves the outcome unknown", () => {
  const faults = [
    [{ kind: "drop", when: "after" }, 1],
    [{ kind: "cut" }, 1],
    [{ kind: "drop", when: "before" }, 0],
    [{ kind: "stall" }, 0],
    [{ kind: "error", error_code: 500, description: "Internal Server Error: restart" }, 0],
    [{ kind: "html", status: 504 }, 0],
    [{ kind: "html", status: 200 }, 0]
  ]

  it.each(faults)("does not repeat a send: %j", async (fault, copies) => {
    const { telegram, ann, say, finish } = await setUp()
    telegram.fault(fault)
    expect((await finish(say("hi"))).reason).toEqual({ _tag: "OutcomeUnknown" })
    expect(telegram.calls).toHaveLength(1)
    expect(texts(ann)).toHaveLength(copies)
  })

  it.each(faults)("repeats a read: %j", async (fault) => {
    const { telegram, call, finish } = await setUp()
    telegram.fault(fault)
    expect(await finish(call("get_me"))).toMatchObject({ username: "Demo_Bot" })
  })

  it("repeats a send if the caller opts in", async () => {
    const { telegram, ann, say, finish } = await setUp()
    telegram.fault({ kind: "drop", when: "after" })
    await finish(say("hi", ann, { retry: { outcome_unknown: true } }))
    expect(texts(ann)).toEqual(["hi", "hi"])
  })
})

it("gives each attempt a deadline, and a long poll one just above its wait", async () => {
  const { chat, telegram, ann, call, say } = await setUp({ request_timeout: "20 seconds", retry: { attempts: 1 } })
  telegram.fault({ kind: "stall", times: 3 })
  const start = chat.now
  const ended = [say("a"), say("b", ann, { timeout: 3000 }), call("get_updates", { timeout: 30 })].map((promise) =>
    promise.then(() => chat.now - start)
  )
  await chat.advance("1 minute")
  expect(await Promise.all(ended)).toEqual([20_000, 3000, 35_000])
})

describe("an upload refused with 429", () => {
  const chunks = async function* () {
    yield new Uint8Array([1, 2])
    yield new Uint8Array([3])
  }

  it("reopens its source", async () => {
    const { telegram, ann, call, finish } = await setUp()
    telegram.fault({ kind: "flood", retry_after: 3 })
    const sent = await finish(
      call("send_document", { chat_id: ann.id, document: { file_content: chunks, file_name: "a.bin" } })
    )
    expect([...telegram.fileContent(sent.document.file_id)]).toEqual([1, 2, 3])
  })

  it("fails clearly if it is a stream that can be read once", async () => {
    const { telegram, ann, call } = await setUp()
    telegram.fault({ kind: "flood", retry_after: 3 })
    const params = { chat_id: ann.id, document: { file_content: chunks(), file_name: "a.bin" } }
    const error = await call("send_document", params)
    expect(error.reason._tag).toBe("Flood")
    expect(error.message).toMatch(/"a\.bin" is a stream, which can be sent only once.*pass a function/)
    expect(ann.messages()).toEqual([])
  })
})
