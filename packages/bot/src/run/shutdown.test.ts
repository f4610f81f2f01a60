import { testTelegram } from "telefect/testing"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { describe, expect, it } from "vitest"

const texts = (user) => user.messages().map(({ text }) => text)
const slowEcho = ({ text }, ctx) => Effect.delay(Effect.succeed(ctx.reply(text)), 1000)

const setUp = () => {
  const chat = testTelegram()
  const { telegram } = chat
  const pending = () => telegram.pendingUpdates().map(({ message }) => message.text)
  return {
    chat,
    telegram,
    pending,
    ann: telegram.user({ first_name: "Ann" }),
    bob: telegram.user({ first_name: "Bob" })
  }
}

it.each([
  ["stop()", (running) => running.stop()],
  ["interrupting the fiber", (running) => Effect.runPromise(Fiber.interrupt(running.fiber()))]
])("%s finishes what was received, confirms it and takes no more", async (_, stop) => {
  const { chat, ann, pending } = setUp()
  const running = await chat.start({ on_message: slowEcho })
  ann.send("a")
  ann.send("b")
  await chat.advance(10)
  const stopped = stop(running).then(() => [texts(ann), pending()])
  ann.send("c")
  await chat.advance("5 seconds")
  expect(await stopped).toEqual([["a", "b"], ["c"]])
  await running.done
  await running.stop()
  expect(running.health().status).toBe("stopped")
})

it("stops an idle bot at once, even just after an update", async () => {
  const { chat, ann } = setUp()
  const running = await chat.start({ on_message: (_, ctx) => ctx.reply("hi") })
  ann.send("a")
  await chat.advance(10)
  await running.stop()
  expect(chat.logs.map(({ level }) => level)).toEqual(["info"])
})

it("confirms at the end what a poll that never arrived would have", async () => {
  const { chat, telegram, ann, pending } = setUp()
  const running = await chat.start({ on_message: (_, ctx) => ctx.reply("hi") })
  telegram.fault({ kind: "stall", method: "getUpdates" })
  ann.send("a")
  await chat.advance(10)
  expect(pending()).toEqual(["a"])
  await running.stop()
  expect(pending()).toEqual([])
})

it("gives up at shutdown_timeout, aborts the handler, and leaves its update for the restart", async () => {
  const { chat, ann, bob, pending } = setUp()
  let signal
  const on_message = ({ text }, ctx) => (text === "hang" ? new Promise(() => (signal = ctx.signal)) : ctx.reply(text))
  const running = await chat.start({ on_message })
  bob.send("before")
  ann.send("hang")
  await chat.advance(10)
  void running.stop()
  await chat.advance(7999)
  expect([running.health().status, signal.aborted]).toEqual(["stopping", false])
  await chat.advance("5 seconds")
  expect([running.health().status, signal.aborted, pending(), texts(ann)]).toEqual(["stopped", true, ["hang"], []])
  expect(chat.logs.at(-1).message).toContain("will come again after a restart")
})

describe("stop() inside a handler", () => {
  it("can be awaited: the others drain, its own update is confirmed, and its reply still goes", async () => {
    const { chat, ann, bob, pending } = setUp()
    let afterStop
    const on_message = async (update, ctx) => {
      if (update.text !== "/reboot") return slowEcho(update, ctx)
      await chat.sleep(10)
      await running.stop()
      afterStop = [texts(bob), pending()]
      return ctx.reply("Bye")
    }
    const running = await chat.start({ on_message, concurrency: 1 })
    ann.send("/reboot")
    bob.send("slow")
    ann.send("later")
    await chat.advance("3 seconds")
    expect(afterStop).toEqual([["slow"], ["later"]])
    expect([texts(ann), pending(), running.health().status]).toEqual([["Bye", "later"], [], "stopped"])
  })

  it("when not awaited, resolves only once the handler's reply is out and confirmed", async () => {
    const { chat, telegram, ann, pending } = setUp()
    let stopped
    const on_message = (_, ctx) => {
      stopped = running.stop().then(() => [texts(ann), pending()])
      return ctx.reply("Bye")
    }
    const running = await chat.start({ on_message })
    telegram.fault({ kind: "latency", duration: 500, method: "sendMessage" })
    ann.send("/reboot")
    await chat.advance("1 second")
    expect(await stopped).toEqual([["Bye"], []])
  })

  it.each([
    [
      "the error hook",
      (stop) => ({ on_message: () => Effect.fail("no"), error_hook: stop, poll: { on_error: "continue" } })
    ],
    ["an Effect", (stop) => ({ on_message: () => Effect.delay(Effect.promise(stop), 5) })],
    ["on_batch", (stop) => ({ mode: "batch", on_batch: () => stop().then(() => true) })]
  ])("works from %s too", async (_, config) => {
    const { chat, ann, pending } = setUp()
    const running = await chat.start(config(() => running.stop()))
    ann.send("/reboot")
    await chat.advance(100)
    expect([pending(), running.health().status]).toEqual([[], "stopped"])
  })
})
