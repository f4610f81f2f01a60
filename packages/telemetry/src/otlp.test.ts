import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Metric from "effect/Metric"
import * as Tracer from "effect/Tracer"
import { createBot, TgBotClient } from "telefect"
import { telemetry } from "telefect/telemetry"
import { testBot } from "telefect/testing"
import { expect, test } from "vitest"
import { collector } from "../test/collector.ts"

const echo = createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])

test("a turn is a trace, with a child for each call however it is made, and stopping flushes it", async () => {
  const sink = await collector()
  const bot = createBot().onMessage(({ command }) => [
    command("/promise", async ({ update, ctx }) => {
      await ctx.send(ctx.reply("one"))
      await ctx.api.execute("get_chat", { chat_id: update.chat.id })
      return ctx.reply("two")
    }),
    command("/effect", () =>
      TgBotClient.use((client) => client.execute("get_me")).pipe(
        Effect.andThen(Effect.log("looked")),
        Effect.withSpan("look up")
      )
    )
  ])
  const otlp = { url: `${sink.url}/otel/`, protocol: "json", headers: { "x-key": "k" }, service_name: "shop" } as const
  const chat = await testBot(bot, { telemetry: telemetry({ otlp }) })
  const ann = chat.user()
  await ann.send("/promise")
  await ann.send("/effect")
  await chat.idle()
  await chat.stop()

  const spans = sink.spans()
  const tree = (id?: string): Array<unknown> =>
    spans.filter((span) => span.parentSpanId === id).map(({ name, spanId }) => [name, ...tree(spanId)])
  expect(tree()).toEqual([
    ["turn message", ["send_message"], ["get_chat"], ["send_message"]],
    ["turn message", ["look up", ["get_me"]]]
  ])
  expect(new Set(spans.map(({ traceId }) => traceId)).size).toBe(2)
  expect(new Set(sink.requests.map(({ path }) => path))).toEqual(
    new Set(["/otel/v1/traces", "/otel/v1/metrics", "/otel/v1/logs"])
  )
  expect(sink.requests.every(({ headers, body }) => headers["x-key"] === "k" && body.includes('"shop"'))).toBe(true)
  expect(sink.text("metrics")).toContain("telefect_turns_total")
  expect(sink.text("logs")).toContain(spans.find(({ name }) => name === "look up")!.spanId)
  expect(chat.turns).toHaveLength(2)
})

test.for(["json", "protobuf"] as const)("nothing exported as %s holds the token or a user's text", async (protocol) => {
  const sink = await collector()
  let token = ""
  const bot = createBot().onMessage(({ command }) => [
    command("/throw", ({ ctx }) => {
      throw new RangeError(`No ${ctx.args!.toUpperCase()} at ${token}`, { cause: new Error(ctx.args) })
    }),
    command("/string", ({ ctx }) => Promise.reject(ctx.args)),
    command("/changed", ({ ctx }) => {
      const error = new Error(`x\n${ctx.args!.split("\n")[1]}`)
      void error.stack
      throw Object.assign(error, { message: "y", name: ctx.args })
    }),
    command("/effect", ({ ctx }) =>
      Effect.fail(new Error(ctx.args)).pipe(
        Effect.tapCause((cause) => Effect.logError(`at ${token}`, cause)),
        Effect.tapError((error) => Effect.logWarning(error, { nested: [{ error }] })),
        Effect.tapError((error) => Effect.annotateCurrentSpan({ error, token })),
        Effect.annotateLogs({ token }),
        Effect.withSpan("own")
      )
    ),
    command("/reply", ({ ctx }) => ctx.reply(ctx.args!)),
    command("/send", ({ ctx }) => ctx.send(ctx.reply(ctx.args!)).then(() => {}))
  ])
  const chat = await testBot(bot, {
    telemetry: telemetry({ otlp: { url: sink.url, protocol } }),
    poll: { log_level: "debug", on_error: "continue" },
    error_hook: ({ error }) => Promise.reject(error)
  })
  token = chat.connection.bot_token
  const ann = chat.user({ first_name: "Walrus" })
  const secret = "walrus\n    at walrus (/walrus.js:1:1)"
  for (const command of ["/throw", "/string", "/changed", "/effect"]) await ann.send(`${command} ${secret}`)
  for (const [command, error_code] of [
    ["/reply", 400],
    ["/send", 400],
    ["/reply", 502]
  ] as const) {
    chat.telegram.fault({ kind: "error", method: "sendMessage", error_code, description: `Bad: ${secret} ${token}` })
    await ann.send(`${command} ${secret}`)
    await chat.idle()
  }
  await chat.stop()

  expect(JSON.stringify(chat.logs)).toContain("WALRUS")
  expect(sink.text()).not.toMatch(/walrus/i)
  expect(sink.text()).not.toContain(token.split(":")[1])
  for (const kept of ["RangeError", "otlp.test.ts", "own", "(400)"]) expect(sink.text("traces")).toContain(kept)
  for (const kept of ["on_message failed on update", "Update ", "at <token>", "was not delivered"])
    expect(sink.text("logs")).toContain(kept)
})

test("nor does the line with which a failed handler stops the bot", async () => {
  const sink = await collector()
  const bot = createBot().onMessage(({ text }) => [text(({ update }) => Promise.reject(new Error(update.text)))])
  const chat = await testBot(bot, { telemetry: telemetry({ otlp: sink.url }) })
  await chat
    .user()
    .send("walrus")
    .catch(() => {})
  await expect(chat.bot.done).rejects.toThrow("walrus")
  await chat.stop().catch(() => {})
  expect(sink.text("logs")).toContain("The bot stopped because")
  expect(sink.text()).not.toContain("walrus")
})

test.for(["never", 401, "closed"] as const)("a collector that fails (%s) does not stop the bot", async (fault) => {
  const sink = await collector(fault === "closed" ? 200 : fault)
  if (fault === "closed") sink.close()
  const chat = await testBot(echo, { telemetry: telemetry({ otlp: { url: sink.url, interval: 5 } }) })
  const ann = chat.user()
  await ann.send("one")
  const hasTried = () =>
    fault === "never" ? sink.requests.length > 2 : JSON.stringify(chat.logs).includes("cannot be exported")
  await expect.poll(hasTried, { timeout: 20_000 }).toBe(true)
  await ann.send("two")
  expect(ann.unread().map(({ text }) => text)).toEqual(["one", "two"])
  await chat.stop()
  await expect(chat.bot.done).resolves.toBeUndefined()
})

test("signals and sample_ratio hold data back", async () => {
  const sink = await collector()
  const otlp = { url: sink.url, signals: ["traces", "metrics"], sample_ratio: 0 } as const
  const chat = await testBot(echo, { telemetry: telemetry({ otlp }) })
  await chat.user().send("hi")
  await chat.stop()
  expect(new Set(sink.requests.map(({ path }) => path))).toEqual(new Set(["/v1/metrics"]))
})

test("a Tracer and a registry from `layer` get the spans and metrics, once they are switched on", async () => {
  const seen = async (options: Parameters<typeof telemetry>[0]) => {
    const names: Array<string> = []
    const registry: Metric.MetricRegistry = new Map()
    const tracer = Tracer.make({ span: (span) => (names.push(span.name), new Tracer.NativeSpan(span)) })
    const layer = Layer.mergeAll(Layer.succeed(Tracer.Tracer, tracer), Layer.succeed(Metric.MetricRegistry, registry))
    const chat = await testBot(echo, { layer, telemetry: telemetry(options) })
    await chat.user().send("hi")
    await chat.stop()
    return { names, metrics: [...registry.values()].map(({ id }) => id) }
  }
  const on = await seen({ spans: true, metrics: true })
  expect(on.names).toEqual(["turn message", "send_message"])
  expect(on.metrics).toContain("telefect_turns_total")
  expect(on.metrics).not.toContain("telefect_healthy")
  expect(await seen({})).toEqual({ names: [], metrics: [] })
})

test("a JSON log line is one line, with its turn's trace and without the token", async () => {
  const sink = await collector()
  const lines: Array<string> = []
  const push = (line: string) => lines.push(line)
  const bot = createBot().onMessage(({ text }) => [text(({ update }) => Promise.reject(new Error(update.text)))])
  const chat = await testBot(bot, {
    telemetry: telemetry({ logs: "json", otlp: { url: sink.url, protocol: "json" } }),
    logger: { debug: push, info: push, warn: push, error: push },
    poll: { on_error: "continue" }
  })
  await chat.user().send(`a\n{"level":"info"}\u009b ${chat.connection.bot_token}`)
  await chat.idle()
  await chat.stop()
  expect(lines.join("")).not.toMatch(/\p{Cc}/u)
  expect(lines.map((line) => JSON.parse(line)).find(({ level }) => level === "error")).toMatchObject({
    time: expect.stringMatching(/^2026-/),
    message: expect.stringContaining("<token>"),
    trace_id: sink.spans()[0]!.traceId
  })
})

test.for([
  [{ otlp: "localhost:4318" }, "telemetry.otlp must be an http or https address"],
  [{ otlp: "http://127.0.0.1/v1/traces" }, "must end before /v1/"],
  [{ otlp: "http://a:b@127.0.0.1" }, "Send it in otlp.headers"],
  [{ otlp: { url: "http://127.0.0.1", headers: { key: "a\nb" } } }, "telemetry.otlp.headers must be"],
  [{ otlp: { url: "http://127.0.0.1", serviceName: "a" } }, "Did you mean telemetry.otlp.service_name?"],
  [{ port: "9464" }, "telemetry.port must be a whole number"],
  [{ host: "::1" }, "needs a port"]
] as const)("%j is refused", ([options, message]) => {
  expect(() => telemetry(options as never)).toThrow(message)
})

test("options given in place of the setting's value are refused with the fix", async () => {
  await expect(testBot(echo, { telemetry: { port: 0 } as never })).rejects.toThrow('from "telefect/telemetry"')
})
