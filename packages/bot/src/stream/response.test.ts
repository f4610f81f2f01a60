import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { Readable } from "node:stream"
import { setTimeout as realWait } from "node:timers/promises"
import { createBot } from "telefect"
import { testBot } from "telefect/testing"
import { describe, expect, it } from "vitest"
import { paced, streaming, texts, words } from "../../test/stream-stage.ts"

const stop = { inline_keyboard: [[{ text: "Stop", callback_data: "stop" }]] }

const answer = async (source, options?, settings?) => {
  const stage = await streaming(source, options, settings)
  await stage.ann.send("go")
  await stage.chat.idle()
  return { ...stage, said: texts(stage.ann.messages()) }
}

/** Gives one piece, and then waits for ever. */
const hanging = {
  "a ReadableStream": (closed) => new ReadableStream({ start: (out) => out.enqueue("One"), cancel: closed }),
  "an Effect Stream": (closed) =>
    Stream.concat(Stream.make("One"), Stream.fromEffect(Effect.sleep("1 day"))).pipe(
      Stream.ensuring(Effect.sync(closed))
    ),
  "an iterator whose return fails": (closed) => {
    const steps = [Promise.resolve({ value: "One" }), new Promise(() => {})]
    const iterator = { next: () => steps.shift(), return: () => (closed(), Promise.reject(new Error("Stuck"))) }
    return { [Symbol.asyncIterator]: () => iterator }
  }
}

describe("a source", () => {
  it.each(
    Object.entries({
      "an array": () => ["One", " two"],
      "a string": () => "One two",
      "a Set's iterator": () => new Set(["One", " two"]).values(),
      "a ReadableStream": () => new Blob(["One two"]).stream().pipeThrough(new TextDecoderStream()),
      "a Node stream": () => Readable.from(["One", " two"]),
      "an Effect Stream on the bot's clock": () =>
        Stream.make("One", " two").pipe(Stream.tap(() => Effect.sleep(60_000)))
    })
  )("may be %s", async (_, source) => {
    expect((await answer(source)).said).toEqual(["One two"])
  })

  it("that does real I/O does not run into a test's handler_timeout", async () => {
    async function* slow() {
      for (const word of words(5)) yield await realWait(5, word)
    }
    expect((await answer(slow, {}, { handler_timeout: 1000 })).said).toEqual([words(5).join("").trim()])
  })

  it("that fails midway keeps what it wrote, and then fails the handler", async () => {
    const error = new Error("The model is gone")
    const { said, seen, ann } = await answer(["One", 2000, " two", error], { preview_markup: stop })
    expect([said, seen.errors, ann.buttons()]).toEqual([["One two", "Sorry"], [error], []])
  })

  it("that is an Effect Stream fails with its own error", async () => {
    const { said, seen } = await answer(() => Stream.concat(Stream.make("One"), Stream.fail("gone")))
    expect([said, seen.errors]).toEqual([["One", "Sorry"], ["gone"]])
  })

  it("is closed once the user has blocked the bot", async () => {
    const { chat, ann, seen } = await streaming(paced(words(100), 1000), {}, { poll: { on_error: "stop" } })
    await ann.send("go")
    await chat.advance(2500)
    await ann.block()
    await chat.idle()
    await chat.advance(1000)
    expect([seen.closed, seen.read < 10, seen.errors[0].reason._tag]).toEqual([true, true, "Blocked"])
    expect(chat.bot.health().status).toBe("running")
  })

  it("without end is read only a few messages ahead of the chat", async () => {
    let read = 0
    function* endless() {
      for (;;) yield (read++, "x".repeat(1024))
    }
    const { chat, ann } = await streaming(endless)
    chat.telegram.fault({ kind: "flood", retry_after: 200, method: "sendMessage" })
    await ann.send("go")
    await chat.advance(100_000)
    expect(read).toBeLessThan(60)
    await ann.send("/stop")
    await chat.idle()
  })

  it.each([
    [new Uint8Array(2), "TextDecoderStream"],
    [{ choices: [] }, "Map each item to its text"]
  ])("that gives %j is closed, with an error that names the fix", async (piece, fix) => {
    const { said, seen } = await answer(["One", piece, "never"])
    expect([said, seen.closed, seen.errors[0].message]).toEqual([["One", "Sorry"], true, expect.stringContaining(fix)])
  })
})

describe("cancelling", () => {
  it.each(Object.entries(hanging))("by ctx.interrupt closes %s, and writes what has come", async (_, source) => {
    let closed = 0
    const { chat, ann, seen } = await streaming(() => source(() => void closed++), { preview_markup: stop })
    await ann.send("go")
    await chat.advance(1000)
    expect(ann.buttons().length).toBe(1)
    await ann.send("/ping")
    await ann.send("/stop")
    await chat.idle()
    expect([texts(ann.messages()), ann.buttons(), closed, seen.errors]).toEqual([["One", "pong"], [], 1, []])
  })

  it.each(["go", "await"])("writes the text that no preview has shown yet (%s)", async (text) => {
    const { chat, ann, seen } = await streaming(["One", 400, " two", 5000, " never"])
    await ann.send(text)
    await chat.advance(500)
    expect(ann.draft().text).toBe("One")
    await ann.send("/stop")
    await chat.advance(10_000)
    expect([texts(ann.messages()), seen.closed, seen.errors]).toEqual([["One two"], true, []])
  })

  it("while a send is under way leaves one copy", async () => {
    const { chat, ann, group } = await streaming(["One", 400, " two", 60_000])
    chat.telegram.fault({ kind: "latency", duration: 2000, method: "sendMessage" })
    await ann.send("go", { chat: group })
    await chat.advance(500)
    await ann.send("/stop", { chat: group })
    await chat.idle()
    expect(texts(group.messages())).toEqual(["One two"])
  })

  it("gives up the last write after five seconds, and the chat goes on", async () => {
    const { chat, ann } = await streaming(["One", 60_000])
    chat.telegram.fault({ kind: "stall", method: "sendMessage" })
    await ann.send("go")
    await ann.send("/stop")
    await ann.send("/ping")
    await chat.advance(4000)
    expect(ann.messages()).toEqual([])
    await chat.advance(1100)
    expect(texts(ann.messages())).toEqual(["pong"])
  })

  it("by handler_timeout keeps the text, and fails the handler", async () => {
    const { said, seen } = await answer(["One", 600_000], {}, { handler_timeout: "1 minute" })
    expect([said, seen.errors.map(({ _tag }) => _tag)]).toEqual([["One", "Sorry"], ["TimeoutError"]])
  })

  it("by a signal ends the stream well, even if the source then throws", async () => {
    const controller = new AbortController()
    async function* obedient() {
      yield "One"
      await new Promise((_, reject) => controller.signal.addEventListener("abort", reject))
    }
    const { chat, ann, seen } = await streaming(obedient, { signal: controller.signal })
    await ann.send("await")
    controller.abort()
    await chat.idle()
    expect([texts(ann.messages()), texts(seen.result), seen.errors]).toEqual([["One"], ["One"], []])
  })

  it("by a signal that has aborted already sends nothing, and closes the source", async () => {
    let closed = 0
    const source = () => hanging["a ReadableStream"](() => void closed++)
    const { said, seen } = await answer(source, { signal: AbortSignal.abort() })
    expect([said, closed, seen.errors]).toEqual([[], 1, []])
  })

  it("by a crash writes nothing more, and the stream starts again", async () => {
    const { chat, ann } = await streaming(["One", 5000, " two"])
    await ann.send("go")
    await chat.advance(1000)
    await chat.restart({ crash: true })
    await chat.idle()
    expect(texts(ann.messages())).toEqual(["One two"])
  })
})

it("a stream keeps its place among a handler's responses", async () => {
  const bot = createBot().onMessage(({ text }) => [
    text(({ ctx }) => [ctx.reply("Before"), ctx.replyWithStream(["One"]), ctx.reply("After")])
  ])
  const chat = await testBot(bot)
  const ann = chat.user()
  await ann.send("go")
  await chat.idle()
  expect([texts(ann.messages()), chat.logs.slice(1)]).toEqual([["Before", "One", "After"], []])
})

it.each([
  [() => Promise.resolve([]), {}, "a Promise. Await it first"],
  [() => function* () {}, {}, "a function. Call it first"],
  [() => undefined, {}, "but got undefined"],
  [() => [], { parse_mode: "HTML" }, 'Use format: "markdown"'],
  [() => [], { format: "html" }, 'replyWithStream.format must be "plain" or "markdown" or "rich"'],
  [() => [], { replyMarkup: {} }, "Did you mean replyWithStream.reply_markup?"],
  [() => [], { interval: 0 }, "a positive duration"],
  [() => [], { signal: new AbortController() }, "must be an AbortSignal"],
  [() => [], { preview_markup: { keyboard: [] } }, "must be an inline keyboard"],
  [() => [], "markdown", "must be an object"]
])("a mistake is named: %#", async (source, options, message) => {
  expect((await answer(source, options)).seen.errors[0].message).toContain(message)
})
