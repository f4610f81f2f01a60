import { testTelegram } from "telefect/testing"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import { BotInstance, botLayer, ConfigError, createBot, launchBot, runTgChatBot } from "telefect"
import { expect, it } from "vitest"

const texts = (user, place?) => user.messages(place).map(({ text }) => text)
const Greeting = Context.Service("Greeting")
const greet = (_, ctx) => Effect.map(Greeting, (text) => ctx.reply(text))

const greetingLayer = (events) =>
  Layer.effect(
    Greeting,
    Effect.acquireRelease(
      Effect.sync(() => events.push("open") && "Hello"),
      () => Effect.sync(() => events.push("close"))
    )
  )

it.each([
  [{ concurrency: 0 }, "concurrency must be a whole number, 1 or more, but it is 0."],
  [{ concurrency: "10" }, 'concurrency must be a whole number, 1 or more, but it is "10".'],
  [{ handler_timeout: -1 }, "handler_timeout must be a positive duration"],
  [{ mode: "many" }, 'mode must be "single" or "batch", but it is "many".'],
  [{ mode: "batch" }, "on_batch must be a function of a list of updates, but it is undefined."],
  [{ mode: "batch", on_batch: () => true, on_message: [] }, "on_message has no effect in batch mode"],
  [
    { mode: "batch", on_batch: () => true, delivery: "at-most-once" },
    'delivery cannot be "at-most-once" in batch mode'
  ],
  [{ on_batch: () => true }, 'on_batch needs mode: "batch".'],
  [{ poll: { batch_size: 9 } }, "poll.batch_size must be a whole number from 10 to 100, but it is 9."],
  [{ poll: { batch_size: 101 } }, "poll.batch_size must be a whole number from 10 to 100"],
  [{ poll: { poll_timeout: 1 } }, "poll.poll_timeout must be a whole number from 2 to 120"],
  [{ poll: { on_error: "ignore" } }, 'poll.on_error must be "stop" or "continue"'],
  [{ poll: { log_level: "trace" } }, 'poll.log_level must be "info" or "debug"'],
  [{ poll: { max_empty_responses: 0.5 } }, "poll.max_empty_responses must be a whole number"],
  [{ poll: { batchSize: 10 } }, "poll.batchSize is not a known key. Did you mean poll.batch_size?"],
  [{ poll: null }, "poll must be an object, but it is null."],
  [{ on_error: "continue" }, "on_error belongs under poll"],
  [{ onMessage: [] }, "onMessage is not a known key. Did you mean on_message?"],
  [{ on_message: "hi" }, "on_message must be a list of rules, one rule, or a function"],
  [{ apology: "" }, "apology must be false or a text of 1 to 200 characters"],
  [{ logger: () => {} }, "logger must be an object with debug, info, warn and error methods"],
  [{ layer: {} }, "layer must be an Effect Layer"],
  [{ bot_token: undefined }, "bot_token is missing"]
])("refuses %j at start", async (config, message) => {
  const error = await runTgChatBot({ bot_token: "1:a", base_url: "http://127.0.0.1:1", ...config }).catch(
    (error) => error
  )
  expect(error).toBeInstanceOf(ConfigError)
  expect(error.message).toContain(message)
})

it("builds the layer at start and releases it once the bot has drained, or could not start", async () => {
  const chat = testTelegram()
  const events = []
  const layer = greetingLayer(events)
  await expect(chat.start({ on_message: greet, layer }, { bot_token: "1:wrong" })).rejects.toThrow("bot_token")
  expect(events).toEqual(["open", "close"])

  const running = await chat.start({ on_message: greet, layer })
  const ann = chat.telegram.user({ first_name: "Ann" })
  ann.send("hi")
  await chat.advance(10)
  expect([texts(ann), events.slice(2)]).toEqual([["Hello"], ["open"]])
  await running.stop()
  expect(events.slice(2)).toEqual(["open", "close"])
})

it("launchBot takes services and the logger from its caller, and its fiber fails with the reason", async () => {
  const chat = testTelegram()
  const lines = []
  const ann = chat.telegram.user({ first_name: "Ann" })
  ann.send("hi")
  const failure = launchBot({ ...chat.connection, on_message: greet, handle_signals: false }).pipe(
    Effect.flatMap((bot) => Effect.flip(Fiber.join(bot.fiber()))),
    Effect.provide([greetingLayer([]), Logger.layer([Logger.make(({ message }) => lines.push(...message))])]),
    (effect) => chat.run(effect)
  )
  await chat.advance(10)
  chat.telegram.revokeToken()
  expect((await failure).reason._tag).toBe("Unauthorized")
  expect([texts(ann), lines[0]]).toEqual([["Hello"], "@Demo_Bot is running."])
})

it.each([
  ["botLayer", (settings, handle) => botLayer({ ...settings, on_message: { handle } })],
  ["a chain's layer", (settings, handle) => createBot().onMessage([{ handle }]).layer(settings)]
])("%s runs the bot while in use, leaves signals alone, and drains before its services close", async (_, layerOf) => {
  const chat = testTelegram()
  const events = []
  const ann = chat.telegram.user({ first_name: "Ann" })
  ann.send("hi")
  const listeners = process.listenerCount("SIGTERM")
  const handle = ({ ctx }) =>
    greet(undefined, ctx).pipe(Effect.delay(2000), Effect.tap(Effect.sync(() => events.push("handled"))))
  const layer = layerOf(chat.connection, handle).pipe(Layer.provide([greetingLayer(events), Logger.layer([])]))
  const seen = chat.run(
    Effect.provide(
      Effect.delay(
        BotInstance.useSync((bot) => [bot.health().pending, process.listenerCount("SIGTERM")]),
        1000
      ),
      layer
    )
  )
  await chat.advance("3 seconds")
  expect(await seen).toEqual([1, listeners])
  expect([texts(ann), events]).toEqual([["Hello"], ["open", "handled", "close"]])
})

it("keeps two bots in one process apart", async () => {
  const chat = testTelegram()
  const other = chat.telegram.addBot({ username: "Other_Bot" })
  const bot = createBot().onMessage(({ command }) => [command("/hi", ({ ctx }) => ctx.reply("hello"))])
  const first = await chat.start(bot)
  await chat.start(bot, { bot_token: other.token })
  const ann = chat.telegram.user({ first_name: "Ann" })
  chat.telegram.fault({ kind: "flood", retry_after: 600, method: "sendMessage" })
  ann.send("/hi")
  await chat.advance(10)
  void first.stop()
  ann.send("/hi@demo_bot", { bot: other })
  ann.send("/hi@other_bot", { bot: other })
  await chat.advance("1 minute")
  expect([texts(ann), texts(ann, { bot: other })]).toEqual([[], ["hello"]])
})
