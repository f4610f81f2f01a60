import { testTelegram } from "telefect/testing"
import * as fc from "fast-check"
import { describe, expect, it } from "vitest"

const texts = (user) => user.messages().map(({ text }) => text)
const echo = ({ text }, ctx) => ctx.reply(text)

const setUp = (options?) => {
  const chat = testTelegram(options)
  const { telegram } = chat
  return {
    chat,
    telegram,
    ann: telegram.user({ first_name: "Ann" }),
    bob: telegram.user({ first_name: "Bob" }),
    polls: () => telegram.calls.filter(({ method }) => method === "getUpdates"),
    warnings: () => chat.logs.filter(({ level }) => level === "warn").map(({ message }) => message),
    /** Echoes, after sleeping for as many seconds as the text says. */
    slowEcho: async ({ text }, ctx) => {
      await chat.sleep(Number.parseFloat(text) * 1000 || 0)
      return ctx.reply(text)
    }
  }
}

describe("confirmation", () => {
  it("stops at a slow update, so that a restart handles it", async () => {
    const { chat, telegram, ann, bob, slowEcho } = setUp({ first_update_id: 500 })
    const first = await chat.start({ on_message: slowEcho, shutdown_timeout: 1 })
    ann.send("60")
    bob.send("quick")
    await chat.advance("5 seconds")
    expect(texts(bob)).toEqual(["quick"])
    expect(telegram.pendingUpdates().map(({ update_id }) => update_id)).toEqual([500, 501])

    void first.stop()
    await chat.advance("1 second")
    await chat.start({ on_message: echo })
    await chat.advance("2 minutes")
    expect(texts(ann)).toEqual(["60"])
    expect(telegram.pendingUpdates()).toEqual([])
  })

  it("waits until the replies are delivered", async () => {
    const { chat, telegram, ann } = setUp()
    await chat.start({ on_message: echo })
    telegram.fault({ kind: "flood", retry_after: 30, method: "sendMessage" })
    ann.send("hi")
    await chat.advance("29 seconds")
    expect(telegram.pendingUpdates()).toHaveLength(1)
    await chat.advance("2 seconds")
    expect([texts(ann), telegram.pendingUpdates()]).toEqual([["hi"], []])
  })

  it("comes before the handler with at-most-once delivery, so a slow chat never fills the window", async () => {
    const { chat, telegram, ann, bob } = setUp()
    const unconfirmed = []
    const on_message = async ({ text }, ctx) => {
      unconfirmed.push(...telegram.pendingUpdates().filter(({ update_id }) => update_id === ctx.raw.update_id))
      if (text === "slow") await chat.sleep("1 minute")
      return ctx.reply(text)
    }
    await chat.start({ delivery: "at-most-once", on_message })
    for (let count = 0; count < 300; count++) ann.send("slow")
    bob.send("quick")
    await chat.advance("1 second")
    expect([texts(bob), unconfirmed, telegram.pendingUpdates()]).toEqual([["quick"], [], []])
  })

  it("goes on when ids start again lower", async () => {
    const { chat, telegram, ann } = setUp({ first_update_id: 9_000_000 })
    await chat.start({ on_message: echo })
    ann.send("before")
    await chat.advance("1 second")
    telegram.restartUpdateIds(3_000_000)
    ann.send("after")
    await chat.advance("20 seconds")
    expect([texts(ann), telegram.pendingUpdates()]).toEqual([["before", "after"], []])
  })

  it("forgets its offset when idle, in case ids start again just below it", async () => {
    const { chat, telegram, ann, polls } = setUp({ first_update_id: 9_000_000 })
    await chat.start({ on_message: echo, poll: { poll_timeout: 50 } })
    ann.send("before")
    await chat.advance("25 hours")
    telegram.restartUpdateIds(8_999_995)
    await chat.advance("1 minute")
    expect(polls().at(-1).params.offset).toBe(0)
    ann.send("after")
    await chat.advance("1 minute")
    expect(texts(ann)).toEqual(["before", "after"])
  })

  it("sends no negative offset, which deletes updates, if it stops just after forgetting its own", async () => {
    const { chat, ann, polls } = setUp()
    const running = await chat.start({ on_message: echo, poll: { poll_timeout: 50 } })
    ann.send("before")
    await chat.advance("86380 seconds")
    await expect.poll(async () => (await chat.advance("20 seconds"), polls().at(-1).params.offset)).toBe(0)
    await Promise.all([running.stop(), chat.advance("5 seconds")])
    expect(polls().filter(({ params }) => params.offset < 0)).toEqual([])
  })
})

describe("while an update is held", () => {
  it("polls no faster than Telegram allows, repeats nothing, and answers others within half a second", async () => {
    const { chat, ann, bob, polls, slowEcho } = setUp()
    await chat.start({ on_message: slowEcho })
    ann.send("30")
    for (let count = 1; count <= 25; count++) {
      bob.send(`ping ${count}`)
      await chat.advance(510)
      expect(texts(bob)).toHaveLength(count)
    }
    const gaps = polls()
      .slice(1)
      .map(({ at }, index) => at - polls()[index].at)
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(500)
  })

  it("warns once when one lane fills the window, and carries on when it clears", async () => {
    const { chat, ann, bob, warnings, slowEcho } = setUp()
    await chat.start({ on_message: slowEcho })
    ann.send("200")
    for (let count = 0; count < 120; count++) bob.send(`ping ${count}`)
    await chat.advance("199 seconds")
    expect(texts(bob)).toHaveLength(99)
    expect(warnings()).toEqual([expect.stringMatching(/holding up every chat.*without a store/)])
    await chat.advance("2 seconds")
    expect(texts(bob)).toHaveLength(120)
  })
})

describe("allowed_updates", () => {
  it("follows the rules, and a reload changes it at once", async () => {
    const { chat, telegram, ann, polls } = setUp()
    const seen = []
    const running = await chat.start({ on_message: echo })
    await chat.advance("11 seconds")
    expect(polls().map(({ params }) => params.allowed_updates)).toEqual([["message"], ["message"]])

    running.reload({
      type: "single",
      on_message: echo,
      on_message_reaction: (update) => void seen.push(update.message_id)
    })
    await chat.advance(0)
    telegram.pushUpdate({
      message_reaction: { chat: ann.chat, message_id: 7, date: 1, old_reaction: [], new_reaction: [] }
    })
    await chat.advance(10)
    expect(polls().at(-1).params.allowed_updates).toEqual(["message", "message_reaction"])
    expect([seen, chat.logs.filter(({ level }) => level !== "info")]).toEqual([[7], []])
  })

  it("can be set by hand", async () => {
    const { chat, polls } = setUp()
    await chat.start({ on_message: echo, poll: { allowed_updates: ["poll"], batch_size: 25, poll_timeout: 30 } })
    expect(polls()[0].params).toMatchObject({ allowed_updates: ["poll"], limit: 25, timeout: 30 })
  })
})

describe("trouble", () => {
  it("abandons a poll that is never answered, and shows it in health", async () => {
    const { chat, telegram, ann, polls } = setUp()
    const heal = telegram.fault({ kind: "stall", method: "getUpdates", times: Infinity })
    const running = await chat.start({ on_message: echo })
    ann.send("hi")
    await chat.advance("40 seconds")
    expect(polls()[1].at - polls()[0].at).toBeGreaterThan(15_000)
    expect(polls()[1].at - polls()[0].at).toBeLessThanOrEqual(15_500)
    expect(running.health()).toMatchObject({ status: "running", healthy: false, ms_since_last_poll: 40_000 })
    expect(running.health().poll_error.message).toContain("nothing came within 15 s")

    heal()
    await chat.advance("20 seconds")
    expect(texts(ann)).toEqual(["hi"])
    expect(running.health()).toMatchObject({ healthy: true, poll_error: undefined, pending: 0 })
  })

  it.each([
    [{ kind: "refuse" }, "Could not connect"],
    [{ kind: "html", status: 502 }, "an HTML page"],
    [{ kind: "html", status: 200 }, "an HTML page"],
    [{ kind: "html", status: 401 }, "an HTML page"],
    [{ kind: "drop", when: "before" }, "No whole answer"],
    [{ kind: "flood", retry_after: 5 }, "Too Many Requests"]
  ])("outlasts ten minutes of %j with no hot loop, no flood of log lines and no loss", async (fault, text) => {
    const { chat, telegram, ann, warnings, slowEcho } = setUp()
    const running = await chat.start({ on_message: slowEcho })
    ann.send("1")
    await chat.advance(100)
    const heal = telegram.fault({ ...fault, method: "getUpdates", times: Infinity })
    ann.send("during")
    await chat.advance("10 minutes")
    expect(telegram.calls.length).toBeLessThan(130)
    expect(warnings().length).toBeLessThanOrEqual(10)
    expect(warnings()[0]).toContain(text)

    heal()
    await chat.advance("16 seconds")
    expect([texts(ann), running.health().status]).toEqual([["1", "during"], "running"])
    expect(chat.logs.at(-1).message).toBe("Telegram is answering again.")
  })

  it("loses nothing when a poll's body is cut off", async () => {
    const { chat, telegram, ann } = setUp()
    ann.send("a")
    ann.send("b")
    telegram.fault({ kind: "cut", method: "getUpdates", times: 2 })
    await chat.start({ on_message: echo })
    await chat.advance("5 seconds")
    expect(texts(ann)).toEqual(["a", "b"])
  })

  it("keeps a reply through an outage of hours, but gives up on one that fails alone", async () => {
    const { chat, telegram, ann, slowEcho } = setUp()
    await chat.start({ on_message: slowEcho })
    ann.send("1")
    await chat.advance(100)
    const heal = telegram.fault({ kind: "refuse", times: Infinity })
    await chat.advance("2 hours")
    heal()
    await chat.advance("16 seconds")
    expect(texts(ann)).toEqual(["1"])

    telegram.fault({ kind: "html", status: 502, method: "sendMessage", times: Infinity })
    ann.send("doomed")
    await chat.advance("10 minutes")
    expect(telegram.pendingUpdates()).toEqual([])
  })

  it("starts during an outage", async () => {
    const { chat, telegram, ann } = setUp()
    const heal = telegram.fault({ kind: "refuse", times: Infinity })
    const running = await chat.start({ on_message: echo })
    ann.send("hi")
    await chat.advance("1 minute")
    expect(running.health()).toMatchObject({ status: "starting", healthy: false })
    heal()
    await chat.advance("16 seconds")
    expect(texts(ann)).toEqual(["hi"])
  })

  it.each([[[]], [[null, { message: {} }]], [{}]])(
    "does not spin on a server that answers %j at once",
    async (result) => {
      const { chat, telegram, polls, warnings } = setUp()
      telegram.stub("getUpdates", result)
      await chat.start({ on_message: echo })
      await chat.advance("10 seconds")
      expect(polls().length).toBeLessThanOrEqual(21)
      expect(warnings().length).toBeLessThanOrEqual(1)
    }
  )

  it("refuses a wrong token at start, and stops when the token is revoked", async () => {
    const { chat, telegram } = setUp()
    await expect(chat.start({ on_message: echo }, { bot_token: "123:wrong" })).rejects.toMatchObject({
      reason: { _tag: "Unauthorized" },
      message: expect.stringContaining("does not accept this bot_token")
    })
    const running = await chat.start({ on_message: echo, poll: { on_error: "continue" } })
    telegram.revokeToken()
    await expect(running.done).rejects.toMatchObject({ _tag: "BotError", reason: { _tag: "Unauthorized" } })
    expect(running.health().status).toBe("failed")
  })
})

describe("a 409", () => {
  const conflict = {
    kind: "error",
    method: "getUpdates",
    error_code: 409,
    description: "Conflict: terminated by other getUpdates request"
  }

  it("is put up with when brief, however often that happens", async () => {
    const { chat, telegram, ann } = setUp()
    const running = await chat.start({ on_message: echo })
    for (let round = 0; round < 4; round++) {
      telegram.fault({ ...conflict, times: 2 })
      await chat.advance("1 minute")
    }
    ann.send("hi")
    await chat.advance(10)
    expect([texts(ann), running.health().status]).toEqual([["hi"], "running"])
  })

  it("stops the bot after about a minute", async () => {
    const { chat, telegram } = setUp()
    telegram.fault({ ...conflict, times: Infinity })
    const running = await chat.start({ on_message: echo })
    await chat.advance("59 seconds")
    expect(running.health().status).toBe("running")
    await chat.advance("7 seconds")
    await expect(running.done).rejects.toMatchObject({
      reason: { _tag: "Conflict" },
      message: expect.stringContaining("stop the other")
    })
  })

  it("ends a fight between two pollers, though each succeeds now and then", async () => {
    const { chat, ann } = setUp()
    const bots = [await chat.start({ on_message: echo }), await chat.start({ on_message: echo })]
    for (let second = 0; second < 90; second += 2) {
      ann.send("hi")
      await chat.advance("2 seconds")
    }
    expect(bots.map((bot) => bot.health().status).toSorted()).toEqual(["failed", "running"])
  })

  it("from a webhook is refused, naming the option that takes over", async () => {
    const { chat, telegram, ann } = setUp()
    const client = await chat.client()
    await chat.run(client.execute("set_webhook", { url: "https://bot.example/hook" }))
    ann.send("waiting")
    const refused = await chat.start({ on_message: echo })
    await expect(refused.done).rejects.toThrow("poll: { delete_webhook: true }")
    expect(telegram.calls.map(({ method }) => method)).not.toContain("deleteWebhook")

    await chat.start({ on_message: echo, poll: { delete_webhook: true } })
    expect(texts(ann)).toEqual(["waiting"])
  })
})

it("stops cleanly after max_empty_responses in a row", async () => {
  const { chat, ann } = setUp()
  const running = await chat.start({ on_message: echo, poll: { max_empty_responses: 2 } })
  await chat.advance("15 seconds")
  ann.send("hi")
  await chat.advance("19 seconds")
  expect(running.health().status).toBe("running")
  await chat.advance("2 seconds")
  await expect(running.done).resolves.toBeUndefined()
})

it("answers every message once and in order, through random delays, faults and reloads", () => {
  const fault = fc.constantFrom(
    { kind: "refuse" },
    { kind: "flood", retry_after: 2 },
    { kind: "html", status: 502 },
    { kind: "latency", duration: 700 },
    { kind: "cut", method: "getUpdates" },
    { kind: "drop", when: "after", method: "getUpdates" },
    { kind: "stall", method: "getUpdates" }
  )
  const step = fc.record({
    user: fc.nat(4),
    work: fc.constantFrom(0, 0, 0.01, 0.3, 2),
    gap: fc.constantFrom(0, 0, 1, 100, 1000),
    fault: fc.option(fault, { freq: 2 }),
    reload: fc.option(fc.boolean(), { freq: 2 })
  })
  return fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: "max" }),
      fc.integer({ min: 1, max: 4 }),
      async (steps, concurrency) => {
        const { chat, telegram, slowEcho } = setUp()
        const users = [0, 1, 2, 3, 4].map((index) => telegram.user({ first_name: `U${index}` }))
        const sent = users.map(() => [])
        const running = await chat.start({ on_message: slowEcho, concurrency })
        for (const [index, { user, work, gap, fault, reload }] of steps.entries()) {
          if (fault) telegram.fault(fault)
          if (reload !== null)
            running.reload({ type: "single", on_message: slowEcho, ...(reload && { on_poll: () => {} }) })
          sent[user].push(users[user].send(`${work} #${index}`).text)
          await chat.advance(gap)
        }
        await chat.advance("10 minutes")
        expect(users.map(texts)).toEqual(sent)
        expect(telegram.pendingUpdates()).toEqual([])
      }
    ),
    { seed: 5, numRuns: 40 }
  )
})
