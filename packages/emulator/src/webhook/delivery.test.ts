import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { driverFor, inBackground, MULTIPART, setUp } from "../../test/driver.ts"
import { answer, HOOK, pass, withWebhook } from "../../test/webhook.ts"

const JSON_TYPE = { "Content-Type": "application/json" }
const slow = (seconds: number) => Effect.delay(answer(200), seconds * 1000)

it.effect("posts each update once, with the secret, and with the URL's userinfo as Basic auth", () =>
  Effect.gen(function* () {
    const url = "https://me:p%40ss@bot.example:8443/hook?key=1#part"
    const { ann, received, emulator } = yield* withWebhook(() => answer(204), { url, secret_token: "s3cret" })
    const message = ann.send("привет")
    expect(received).toEqual([])
    yield* pass(600)
    expect(received).toEqual([
      {
        url: "https://bot.example:8443/hook?key=1",
        headers: {
          "content-type": "application/json",
          authorization: `Basic ${btoa("me:p%40ss")}`,
          "x-telegram-bot-api-secret-token": "s3cret"
        },
        update: { update_id: 100, message },
        at: 0
      }
    ])
    expect(emulator.pendingUpdates()).toEqual([])
  })
)

it.effect("without a deliver_webhook, every try is a refused connection", () =>
  Effect.gen(function* () {
    const { ann, call, emulator } = yield* setUp()
    ann.send("waiting")
    yield* call("set_webhook", { url: HOOK })
    yield* inBackground(emulator.run)
    yield* pass(1)
    const info = yield* call("get_webhook_info")
    expect(info).toMatchObject({ pending_update_count: 1, last_error_message: "Connection refused" })
  })
)

it.effect("a chat's updates go one at a time, and hold up neither another chat nor the same user's taps", () =>
  Effect.gen(function* () {
    const { ann, emulator, received } = yield* withWebhook((_, nth) => (nth === 1 ? answer(200) : slow(5)))
    for (const text of ["warm", "one", "two"]) ann.send(text)
    emulator.user({ first_name: "Bob" }).send("other")
    emulator.pushUpdate({ callback_query: { id: "1", from: ann.user, chat_instance: "1", data: "tap" } })
    yield* pass(20)
    const arrivals = received.map(({ update, at }) => [update.message?.text ?? update.callback_query?.data, at])
    expect(Object.fromEntries(arrivals)).toEqual({ warm: 0, one: 0, other: 0, tap: 0, two: 5 })
  })
)

it.effect("uses one connection until a success, then up to max_connections", () =>
  Effect.gen(function* () {
    const { emulator, times } = yield* withWebhook(() => slow(1), { max_connections: 3 })
    for (let n = 0; n < 8; n++) emulator.user({ first_name: "Ann" }).send("hi")
    yield* pass(10)
    expect(times()).toEqual([0, 1, 1, 1, 2, 2, 2, 3])
  })
)

it.effect("idle connections close after a minute, and it starts from one again", () =>
  Effect.gen(function* () {
    const { emulator, times } = yield* withWebhook(() => slow(1))
    const users = [1, 2, 3].map(() => emulator.user({ first_name: "Ann" }))
    for (const pause of [30, 70, 10]) {
      for (const user of users) user.send("hi")
      yield* pass(pause)
    }
    expect(times()).toEqual([0, 1, 1, 30, 30, 31, 100, 101, 101])
  })
)

it.effect("twice max_connections stuck chats stall every other chat", () =>
  Effect.gen(function* () {
    let broken = true
    const { emulator, texts } = yield* withWebhook(
      ({ message }) => answer(broken && message?.text === "poison" ? 500 : 200),
      { max_connections: 1 }
    )
    for (const text of ["poison", "early", "poison", "late"]) emulator.user({ first_name: "Ann" }).send(text)
    yield* pass(300)
    expect(new Set(texts())).toEqual(new Set(["poison", "early"]))
    broken = false
    yield* pass(120)
    expect(texts()).toContain("late")
  })
)

it.effect.each([
  ["JSON", JSON_TYPE, '{"method":"sendMessage","chat_id":ID,"text":"pong"}'],
  ["a form", { "content-type": "application/x-www-form-urlencoded" }, "method=SENDMESSAGE&chat_id=ID&text=pong"],
  [
    "multipart",
    { "content-type": MULTIPART },
    Object.entries({ method: "sendMessage", chat_id: "ID", text: "pong" })
      .map(([name, value]) => `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`)
      .join("") + "--edge--\r\n"
  ]
] as const)("a call in the response is run and logged: %s", ([, headers, body]) =>
  Effect.gen(function* () {
    const { ann, emulator } = yield* withWebhook(({ message }) =>
      answer(200, headers, body.replace("ID", String(message?.chat.id)))
    )
    ann.send("ping")
    yield* pass(0)
    expect(ann.messages()).toMatchObject([{ text: "pong" }])
    expect(emulator.calls.at(-1)).toMatchObject({ method: "sendMessage", status: 200, params: { text: "pong" } })
  })
)

it.effect("reads, the webhook's own methods, rubbish and the body of a failure are not run", () =>
  Effect.gen(function* () {
    const answers = [
      ...["getMe", "setWebhook", "DELETEWEBHOOK", "close", "logOut", ""].map((method) =>
        answer(200, JSON_TYPE, JSON.stringify({ method }))
      ),
      answer(200, { "content-type": "multipart/form-data" }, "rubbish"),
      answer(200, { "content-type": "text/plain" }, '{"method":"sendMessage"}'),
      answer(500, JSON_TYPE, '{"method":"sendMessage"}')
    ]
    const { ann, emulator, received } = yield* withWebhook((_, nth) => answers[nth - 1] ?? answer(200))
    for (const _ of answers) ann.send("hi")
    yield* pass(1)
    expect(received).toHaveLength(answers.length + 1)
    expect(emulator.calls.map(({ method }) => method)).toEqual(["setWebhook"])
  })
)

it.effect("the next update waits neither for a response's call nor on its failure", () =>
  Effect.gen(function* () {
    const { ann, emulator, times } = yield* withWebhook(() => answer(200, JSON_TYPE, '{"method":"sendDice"}'))
    emulator.fault({ kind: "latency", duration: 5000, method: "sendDice" })
    ann.send("one")
    ann.send("two")
    yield* pass(10)
    expect(times()).toEqual([0, 0])
    expect(emulator.calls.map(({ status }) => status)).toEqual([200, 400, 400])
  })
)

it.effect("going back to polling abandons the request under way, and loses nothing", () =>
  Effect.gen(function* () {
    let abandoned = false
    const stall = Effect.onInterrupt(Effect.never, () => Effect.sync(() => void (abandoned = true)))
    const { ann, call, texts } = yield* withWebhook((_, nth) => (nth === 1 ? answer(200) : stall))
    for (const text of ["done", "in flight", "behind"]) ann.send(text)
    yield* pass(1)
    yield* call("delete_webhook")
    ann.send("after")
    yield* pass(600)
    expect({ abandoned, posted: texts() }).toEqual({ abandoned: true, posted: ["done", "in flight"] })
    const polled = yield* call("get_updates")
    expect(polled.map(({ message }) => message?.text)).toEqual(["in flight", "behind", "after"])
  })
)

it.effect("a new address gets what the old one failed, at once and with a clean record", () =>
  Effect.gen(function* () {
    const { ann, call, received } = yield* withWebhook((_, nth) => answer(nth <= 5 ? 502 : 200))
    ann.send("hi")
    yield* pass(20)
    yield* call("set_webhook", { url: HOOK })
    expect(yield* call("get_webhook_info")).toHaveProperty("last_error_date", 14)
    yield* pass(1)
    yield* call("set_webhook", { url: "new.example" })
    yield* pass(0)
    expect(received.slice(5)).toMatchObject([{ url: "https://new.example/", at: 21 }])
    expect(yield* call("get_webhook_info")).not.toHaveProperty("last_error_date")
  })
)

it.effect("follows ids that restart lower, and stops for a revoked token", () =>
  Effect.gen(function* () {
    const { ann, emulator, received } = yield* withWebhook(() => answer(200))
    for (const change of [() => {}, () => emulator.restartUpdateIds(7), () => emulator.revokeToken()]) {
      change()
      ann.send("hi")
      yield* pass(1)
    }
    expect(received.map(({ update }) => update.update_id)).toEqual([100, 7])
  })
)

it.effect("a bot added later has a webhook of its own", () =>
  Effect.gen(function* () {
    const { ann, emulator, received } = yield* withWebhook(({ message }) => (message?.text === "a" ? slow(9) : slow(1)))
    const bot = emulator.addBot()
    yield* driverFor(emulator, bot.token).call("set_webhook", { url: "https://second.example/" })
    ann.send("a")
    ann.send("b", { bot })
    yield* pass(2)
    expect(received.map(({ url }) => url).toSorted()).toEqual([HOOK, "https://second.example/"])
    expect([emulator.pendingUpdates().length, emulator.pendingUpdates({ bot }).length]).toEqual([1, 0])
  })
)

it.effect("a second run delivers nothing twice, and takes over when the first ends", () =>
  Effect.gen(function* () {
    const { ann, emulator, running, texts } = yield* withWebhook(() => slow(1))
    yield* inBackground(emulator.run)
    ann.send("one")
    yield* pass(5)
    yield* Fiber.interrupt(running)
    ann.send("two")
    yield* pass(5)
    expect(texts()).toEqual(["one", "two"])
  })
)
