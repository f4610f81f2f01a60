import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Tracer from "effect/Tracer"
import { createReadStream } from "node:fs"
import { createServer } from "node:http"
import { Readable } from "node:stream"
import { inspect } from "node:util"
import { describe, expect, it } from "vitest"
import { bytes, failure, listen, printed, serve, TRANSPORTS } from "../test/servers.ts"
import { ConfigError, fetchTransport, makeTgBotClient, MESSAGE_EFFECTS, TelegramError, TgBotClient } from "./index.ts"

describe.each(TRANSPORTS)("over the %s transport", (_, transport) => {
  const setUp = async (more?) => {
    const server = await serve()
    return { ...server, client: makeTgBotClient({ ...server.config, transport, ...more }) }
  }

  it("gives the result, or throws with Telegram's code, text and reason", async () => {
    const { client, ann } = await setUp()
    const params = { chat_id: ann.id, text: "Привет 😀", message_effect_id: MESSAGE_EFFECTS["🔥"] }
    expect((await client.execute("send_message", params)).text).toBe("Привет 😀")
    ann.block()
    const error = await failure(client.execute("send_message", params))
    expect(error).toBeInstanceOf(TelegramError)
    expect(error).toMatchObject({
      method: "send_message",
      error_code: 403,
      description: "Forbidden: bot was blocked by the user",
      reason: { _tag: "Blocked" },
      message: "send_message failed (403): Forbidden: bot was blocked by the user."
    })
  })

  it.each([
    ["bytes in a larger buffer", () => bytes(9, 1, 2, 3, 9).subarray(1, 4)],
    ["an ArrayBuffer", () => bytes(1, 2, 3).buffer],
    ["a Blob", () => new Blob([bytes(1, 2, 3)])],
    ["a web stream", () => new Blob([bytes(1, 2, 3)]).stream()],
    ["a Node stream with an empty chunk", () => Readable.from([bytes(1), bytes(), bytes(2, 3)])],
    ["an async function", () => async () => [bytes(1, 2), bytes(3)]]
  ])("uploads %s and downloads it again", async (_name, content) => {
    const { client, ann } = await setUp()
    const document = { file_content: content(), file_name: "50%25 отчёт.bin" }
    const sent = await client.execute("send_document", { chat_id: ann.id, document, caption: "line\n--line" })
    expect(sent.caption).toBe("line\n--line")
    const file = await client.getFile(sent.document)
    expect([file.file_name, file.file_size, [...file.file_content]]).toEqual(["50%25 отчёт.bin", 3, [1, 2, 3]])
  })

  it("finds the files of an album and their thumbnails", async () => {
    const { client, ann, telegram } = await setUp()
    const file = (byte) => ({ file_content: bytes(byte), file_name: `a"\r\n${byte}.mp4` })
    const media = [
      { type: "video", media: file(1), thumbnail: file(2) },
      { type: "photo", media: file(3) }
    ]
    const [first, second] = await client.execute("send_media_group", { chat_id: ann.id, media })
    const ids = [first.video.file_id, first.video.thumbnail.file_id, second.photo.at(-1).file_id]
    expect(ids.map((id) => [...telegram.fileContent(id)])).toEqual([[1], [2], [3]])
  })

  it("names a file that cannot be read, and sends nothing", async () => {
    const { client, ann } = await setUp()
    const document = { file_content: createReadStream(new URL("no-such-file", import.meta.url)), file_name: "a.txt" }
    const error = await failure(client.execute("send_document", { chat_id: ann.id, document }))
    expect(error.reason._tag).toBe("FileUnreadable")
    expect(error.message).toMatch(/"a\.txt" could not be read: ENOENT/)
    expect(ann.messages()).toEqual([])
  })

  it.each([[{ kind: "drop", when: "after" }], [{ kind: "cut" }]])(
    "leaves one copy in the chat after %j",
    async (fault) => {
      const { client, ann, telegram } = await setUp()
      telegram.fault(fault)
      const error = await failure(client.execute("send_message", { chat_id: ann.id, text: "once" }))
      expect(error.reason._tag).toBe("OutcomeUnknown")
      expect(printed(error)).not.toContain(telegram.bot.token.split(":")[1])
      expect(ann.messages()).toHaveLength(1)
    }
  )

  it("keeps the token out of the error and of every span when the connection is refused", async () => {
    const { config, stop } = await serve()
    await stop()
    const spans = []
    const tracer = Tracer.make({ span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] })
    const error = await TgBotClient.use((client) => client.execute("send_message", { chat_id: 1, text: "hi" })).pipe(
      Effect.withSpan("caller"),
      Effect.flip,
      Effect.provide(TgBotClient.layer({ ...config, transport, retry: { attempts: 1 } })),
      Effect.withTracer(tracer),
      Effect.runPromise
    )
    expect(error.reason._tag).toBe("Unreachable")
    expect(error.message).toContain("ECONNREFUSED")
    expect(spans).not.toEqual([])
    expect(printed(error) + inspect(spans, { depth: 20 })).not.toContain(config.bot_token.split(":")[1])
  })

  it("closes the socket when the caller aborts in the middle of a body", async () => {
    const controller = new AbortController()
    const closed = Promise.withResolvers()
    const server = createServer((_request, response) => {
      response.on("close", closed.resolve)
      response.write('{"ok":', () => controller.abort("enough"))
    })
    const client = makeTgBotClient({ bot_token: "1:a", base_url: await listen(server), transport })
    expect(await failure(client.execute("get_me", {}, { signal: controller.signal }))).toBe("enough")
    await closed.promise
  })
})

it("describes an error page, without the token that it quotes, and follows no redirect", async () => {
  const bot_token = "42:a-secret-long-enough"
  const paths = []
  const server = createServer((request, response) => {
    paths.push(request.url)
    response.writeHead(302, { location: "/login" }).end(`<html><title>No ${encodeURIComponent(request.url)}</title>`)
  })
  const client = makeTgBotClient({ bot_token, base_url: `${await listen(server)}/telegram/`, test_environment: true })
  const error = await failure(client.execute("get_me"))
  expect(paths).toEqual([`/telegram/bot${bot_token}/test/getMe`])
  expect(error).toMatchObject({ error_code: 302, reason: { _tag: "BadResponse" } })
  expect(error.message).toMatch(/an HTML page titled "No .*bot<token>.*" instead of a Bot API answer\. Check base_url/)
})

it("takes the token out of parameters in which a gateway echoes the path", async () => {
  const server = createServer(({ url }, response) => {
    const deep = `${"[".repeat(20_000)}"${url}"${"]".repeat(20_000)}`
    const parameters = `{"retry_after":3,"path":"${url}","${url}":[{"again":"${url}"}],"deep":${deep}}`
    response.end(`{"ok":false,"error_code":400,"description":"Bad Request","parameters":${parameters}}`)
  })
  const client = makeTgBotClient({ bot_token: "42:a-secret-long-enough", base_url: await listen(server) })
  const error = await failure(client.execute("get_me"))
  expect(error.parameters).toMatchObject({ retry_after: 3, path: "/bot<token>/getMe" })
  expect(printed(error)).not.toContain("a-secret-long-enough")
})

it("holds the token nowhere that printing can reach, nor does a file", async () => {
  const { config, ann } = await serve()
  const client = makeTgBotClient({ ...config, bot_token: Redacted.make(` ${config.bot_token}\n`) })
  const file = await client.getFile(ann.sendDocument({ file_content: "abc", file_name: "a.txt" }).document)
  expect(file.file_size).toBe(3)
  expect(printed(file) + printed(client)).not.toContain(config.bot_token.split(":")[1])
})

it("passes on methods and fields that are newer than the spec, but no name that would change the path", async () => {
  const { config, telegram } = await serve()
  const client = makeTgBotClient(config)
  telegram.stub("sendHologram", (params) => ({ echo: params.depth }))
  expect(await client.executeUntyped("send_hologram", { depth: "deep" })).toEqual({ echo: "deep" })
  expect((await failure(client.executeUntyped("../getMe"))).reason._tag).toBe("InvalidCall")
  expect(telegram.calls).toHaveLength(1)
})

it("runs interceptors in order, and lets them change, answer or fail a call", async () => {
  const { config, ann, telegram } = await serve()
  const tag = (name) => async (call, next) => {
    const message = await next({ ...call, params: { ...call.params, text: `${call.params.text} ${name}` } })
    return { ...message, seen: [...(message.seen ?? []), name] }
  }
  const guard = (call, next) => {
    if (call.method === "log_out") throw new Error(`not with ${config.bot_token}`)
    return call.method === "get_me" ? { cached: true } : next(call)
  }
  const client = makeTgBotClient({ ...config, interceptors: [guard, tag("outer"), tag("inner")] })

  const sent = await client.execute("send_message", { chat_id: ann.id, text: "hi" })
  expect([sent.text, sent.seen]).toEqual(["hi outer inner", ["inner", "outer"]])
  expect(await client.execute("get_me")).toEqual({ cached: true })
  expect(await failure(client.execute("log_out"))).toMatchObject({
    reason: { _tag: "InterceptorFailed" },
    description: "An interceptor threw: not with <token>"
  })
  expect((await failure(client.execute("send_message", { chat_id: 1, text: "hi" }))).reason._tag).toBe("ChatNotFound")
  expect(telegram.calls).toHaveLength(2)
})

it.each([
  [{ bot_token: undefined }, "bot_token", "bot_token is missing"],
  [{ bot_token: "  " }, "bot_token", "bot_token is missing"],
  [{ bot_token: "bot1:SECRET" }, "bot_token", 'starts with "bot"'],
  [{ bot_token: '"1:SECRET"' }, "bot_token", "wrapped in quotes"],
  [{ bot_token: "1:SECRET/../x" }, "bot_token", "bot_token is malformed"],
  [{ bot_token: 5 }, "bot_token", "must be a string"],
  [{ base_url: "localhost:8081" }, "base_url", "starts with http://"],
  [{ base_url: "http://127.0.0.1/bot1:SECRET" }, "base_url", 'must end before "/bot"'],
  [{ proxy: "me:SECRET@127.0.0.1" }, "proxy", "starts with http://"],
  [{ proxy: "http://127.0.0.1", transport: fetchTransport() }, "proxy", "Set the proxy in that transport"],
  [{ request_timeout: "soon" }, "request_timeout", 'a positive duration, such as "30 seconds"'],
  [{ request_timeout: NaN }, "request_timeout", "a positive duration"],
  [{ file_timeout: "1:SECRET" }, "file_timeout", "but it is another string"],
  [{ retry: { attempts: 0 } }, "retry.attempts", "a whole number, 1 or more, but it is 0"],
  [{ retry: { tries: 2 } }, "retry.tries", "The known keys are attempts, outcome_unknown, max_flood_wait"],
  [{ baseUrl: "x" }, "baseUrl", "Did you mean base_url?"],
  [{ token: "1:SECRET" }, "token", "Did you mean bot_token?"]
])("refuses %j by name, quoting no secret", async (config, key, message) => {
  const error = await failure(
    Promise.try(() => makeTgBotClient({ bot_token: "1:a", base_url: "http://127.0.0.1", ...config }))
  )
  expect(error).toBeInstanceOf(ConfigError)
  expect(error.key).toBe(key)
  expect(error.message).toContain(message)
  expect(printed(error)).not.toContain("SECRET")
})
