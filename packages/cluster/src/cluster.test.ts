import { createBot, event, session } from "telefect"
import { clusterStore } from "telefect/cluster"
import { postgresStore } from "telefect/postgres"
import { expect, it } from "vitest"
import { tcpProxy } from "../../stores/test/tcp-proxy.ts"
import { describeCluster, freePort, openCluster, texts, until, url } from "../test/nodes.ts"

const Count = session("count", { initial: () => ({ n: 0 }) })
const Total = session("total", { initial: () => ({ n: 0 }), scope: "user" })
const Ping = event("ping")

/** Answers with the chat's count and the node's name. */
const counting = (name, hold = () => undefined) =>
  createBot()
    .onMessage(({ command, text }) => [
      command("/later", () => Ping.schedule("timer", { after: 300 })),
      command("/add", async ({ ctx }) => ctx.reply(`${++(await ctx.session(Total)).n} ${name}`)),
      text(async ({ update, ctx }) => {
        const count = await ctx.session(Count)
        await hold(update.text, name, ctx)
        return ctx.reply(`${++count.n} ${name}`)
      })
    ])
    .onEvent(Ping, ({ data, ctx }) => ctx.reply(data))

const counts = (user) => texts(user).map((text) => Number.parseInt(text))
const names = (users) => new Set(users.flatMap(texts).map((text) => text.split(" ")[1]))
const upTo = (n) => Array.from({ length: n }, (_, index) => index + 1)
const people = (telegram, n) => upTo(n).map(() => telegram.user())
const everybody = async (users, text) => {
  for (const user of users) await user.send(text)
}
const allCounted = (users, n) => until(() => expect(users.map(counts)).toEqual(users.map(() => upTo(n))))

describeCluster("a cluster", () => {
  it("hands chats from old code to new in a rolling deploy, losing and repeating nothing", async () => {
    const { telegram, start, startAll, settled, keys } = await openCluster()
    const users = people(telegram, 20)
    const [first, second] = await startAll([counting("old"), counting("old")])
    await everybody(users, "x")
    await allCounted(users, 1)
    const third = await start(counting("new"))
    await everybody(users, "x")
    await settled(first, second, third)
    for (const node of [first, second]) await Promise.all([everybody(users, "x"), node.stop()])
    await settled(third)
    await everybody(users, "x")
    await allCounted(users, 5)
    expect(users.map((user) => texts(user).at(-1))).toEqual(users.map(() => "5 new"))
    await third.stop()
    expect((await keys()).filter((key) => !/^(s:|h:)/.test(key))).toEqual(["format", "seen", "sequence", "stamp"])
  })

  it("keeps one user's session exact across chats on different nodes, and changes from outside", async () => {
    const { telegram, startAll, sql, table } = await openCluster()
    const nodes = await startAll([counting("a"), counting("b")])
    const ann = telegram.user()
    const groups = upTo(12).map(() => telegram.group({ members: [ann], admins: [telegram.telegram.bot] }))
    for (const _ of upTo(5)) for (const chat of groups) await ann.send("/add", { chat })
    const add = (node) => node.session(Total).update({ user_id: ann.id }, (total) => ++total.n)
    const outside = await Promise.all(upTo(10).flatMap(() => nodes.map(add)))
    await until(() => expect([...groups.flatMap(counts), ...outside].toSorted((a, b) => a - b)).toEqual(upTo(80)))
    expect(names(groups)).toEqual(new Set(["a", "b"]))
    await until(async () => expect(await sql(`SELECT * FROM ${table}_locks`)).toEqual([]))
  })

  it("breaks a circle of waits that runs through two nodes", async () => {
    const [A, B] = ["a", "b"].map((name) => session(name, { initial: () => ({ n: 0 }), key: () => "all" }))
    const both = Promise.withResolvers()
    let arrived = 0
    const crossing =
      (first, second) =>
      async ({ ctx }) => {
        ;(await ctx.session(first)).n++
        if (++arrived === 2) both.resolve()
        await both.promise
        return ctx.reply(`${++(await ctx.session(second)).n}`)
      }
    const { telegram, startAll } = await openCluster()
    const crossed = (name, ...order) =>
      createBot()
        .onMessage(({ command }) => [command("/cross", crossing(...order))])
        .use(counting(name))
    await startAll([crossed("a", A, B), crossed("b", B, A)])
    const users = people(telegram, 12)
    await everybody(users, "x")
    await allCounted(users, 1)
    const pair = ["1 a", "1 b"].map((reply) => users.find((user) => texts(user)[0] === reply))
    await everybody(pair, "/cross")
    await until(() => expect(pair.map((user) => texts(user)[1]).toSorted()).toEqual(["1", "2"]))
  })

  it("fires timers, events and inChat once, from any node", async () => {
    const { telegram, startAll, keys } = await openCluster()
    const nodes = await startAll([counting("a"), counting("b")])
    const users = people(telegram, 8)
    await everybody(users, "/later")
    await until(() => expect(users.map(texts)).toEqual(users.map(() => ["timer"])))
    await Promise.all(
      users.map(async ({ id: to }) => {
        const emitted = await Promise.all(nodes.map((node) => node.emit(Ping, "event", { to, idempotency_key: "k" })))
        expect(emitted.toSorted()).toEqual([false, true])
        for (const node of nodes)
          await node.inChat(to, async ({ ctx }) => ctx.reply(`in ${++(await ctx.session(Count)).n}`))
        await nodes[1].schedule(Ping, "cancelled", { to, key: "k", after: "1 minute" })
        await nodes[0].cancel(Ping, { to, key: "k" })
        await nodes[1].schedule(Ping, "scheduled", { to })
      })
    )
    await until(() =>
      expect(users.map(texts)).toEqual(users.map(() => ["timer", "event", "in 1", "in 2", "scheduled"]))
    )
    await until(async () => expect((await keys()).filter((key) => /^[iqgtk]:/.test(key))).toEqual([]))
  })

  it("runs inChat after the turn that another node has under way", async () => {
    const [held, begun] = [Promise.withResolvers(), Promise.withResolvers()]
    const hold = () => (begun.resolve(), held.promise)
    const { telegram, startAll, keys } = await openCluster()
    const nodes = await startAll([counting("a", hold), counting("b", hold)])
    const ann = telegram.user()
    await ann.send("x")
    await begun.promise
    const errands = nodes.map((node) => node.inChat(ann.id, ({ ctx }) => ctx.reply("2")))
    await until(async () => expect((await keys()).filter((key) => key.startsWith("i:"))).toHaveLength(3))
    held.resolve()
    await Promise.all(errands)
    expect(counts(ann)).toEqual([1, 2, 2])
  })

  it("takes any update on any node, once and in order", async () => {
    const { telegram, startAll } = await openCluster()
    const nodes = await startAll([counting("a"), counting("b")], () => ({ source: "manual" }))
    const users = people(telegram, 10)
    for (const _ of upTo(3)) await everybody(users, "x")
    for (const update of telegram.telegram.pendingUpdates())
      await Promise.all(nodes.map((node) => node.handleUpdate(update)))
    await allCounted(users, 3)
  })

  it("sends a broadcast that any node starts from one node, through a change of leader, and cancels it from any", async () => {
    const { telegram, startAll } = await openCluster()
    const [leader, other] = await startAll([counting("a"), counting("b")])
    const users = people(telegram, 40)
    const to = users.map(({ id }) => id)
    const broadcast = await other.broadcast({ to, message: "news", per_second: 20 })
    await users[0].nextMessage()
    await leader.stop()
    expect(await broadcast.done).toMatchObject({ status: "done", sent: 40 })
    expect(users.map(texts)).toEqual(users.map(() => ["news"]))
    const slow = await other.broadcast({ to, message: "more", per_second: 1 })
    expect(await slow.cancel()).toMatchObject({ status: "cancelled" })
  })

  it("holds a chat's flood wait on every node", async () => {
    const { telegram, startAll, keys } = await openCluster()
    const tell = () =>
      createBot().onMessage(({ text }) => [text(({ ctx }) => [ctx.sendTo(ann.id, ctx.reply("hello"))])])
    const ann = telegram.user()
    const nodes = await startAll([tell(), tell()])
    telegram.telegram.fault({ kind: "flood", retry_after: 600, chat_id: ann.id })
    await telegram.user().send("x")
    await until(async () => expect((await keys()).join()).toContain(`w:f:${ann.id}:`))
    const once = { retry: { max_flood_wait: 0 } }
    for (const node of nodes) {
      const asking = () =>
        node.inChat(telegram.user().id, ({ ctx }) =>
          ctx.api.execute("send_message", { chat_id: ann.id, text: "x" }, once).then(() => {})
        )
      await until(() => expect(asking()).rejects.toThrow("Telegram has asked for no calls to this chat"))
    }
    await Promise.all(nodes.map((node) => node.reload(createBot())))
  })

  it("follows a group that becomes a supergroup on another node", async () => {
    const { telegram, startAll } = await openCluster()
    await startAll([counting("a"), counting("b")])
    const ann = telegram.user()
    const groups = upTo(8).map(() => telegram.group({ type: "group", members: [ann], admins: [telegram.telegram.bot] }))
    for (const chat of groups) await ann.send("x", { chat })
    await allCounted(groups, 1)
    const upgraded = groups.map((group) => group.upgrade())
    for (const chat of upgraded) await ann.send("x", { chat })
    await until(() => expect(upgraded.map((group) => counts(group).at(-1))).toEqual(groups.map(() => 2)))
  })

  it("refuses the late commit of a node that was cut off, which then joins again", async () => {
    const { telegram, start, settled, logs, keys } = await openCluster()
    const proxy = await tcpProxy(url)
    const [held, begun] = [Promise.withResolvers(), Promise.withResolvers()]
    const stalled = await start(
      counting("stalled", (text) => text === "slow" && (begun.resolve(), held.promise)),
      { via: proxy.url }
    )
    const ann = telegram.user()
    await everybody([ann], "x")
    await ann.send("slow")
    await begun.promise
    // Until the first reply is struck off, it may be repeated.
    await until(async () => expect((await keys()).filter((key) => key.startsWith("i:"))).toHaveLength(1))
    proxy.is_down = true
    proxy.cut()
    const other = await start(counting("other"))
    await until(() => expect(texts(ann)).toEqual(["1 stalled", "2 other"]))
    held.resolve()
    proxy.is_down = false
    await settled(stalled, other)
    await ann.send("x")
    await allCounted([ann], 3)
    expect(await stalled.session(Count).get({ chat_id: ann.id })).toEqual({ n: 3 })
    expect(logs.join()).toContain("It joins again")
    await stalled.stop()
  })

  it("does not join again if it is shut out while it stops", async () => {
    const { telegram, start, logs } = await openCluster()
    const proxy = await tcpProxy(url)
    const [held, begun] = [Promise.withResolvers(), Promise.withResolvers()]
    const reboot = async () => {
      begun.resolve()
      await held.promise
      void stalled.stop()
    }
    const stalled = await start(counting("stalled", reboot), { via: proxy.url, shutdown_timeout: "30 seconds" })
    const ann = telegram.user()
    await ann.send("reboot")
    await begun.promise
    proxy.is_down = true
    proxy.cut()
    await start(counting("other"))
    await until(() => expect(texts(ann)).toEqual(["1 other"]))
    held.resolve()
    proxy.is_down = false
    let is_done = false
    void stalled.done.then(() => (is_done = true))
    const joins = () => logs.filter((line) => line.includes("has joined the cluster")).length
    await until(() => expect(is_done || joins() > 2).toBe(true))
    expect([is_done, joins()]).toEqual([true, 2])
    expect(logs.join()).not.toContain("shutdown_timeout")
  })

  it("moves a turn that outlasts the hand-over, without overlap", async () => {
    const { telegram, start, settled } = await openCluster()
    const users = people(telegram, 10)
    const running = new Map()
    const overlaps = []
    const hold = (_, name, ctx) => {
      if (running.get(ctx.chat.id)?.aborted === false) overlaps.push(ctx.chat.id)
      if (name === "b") return undefined
      running.set(ctx.chat.id, ctx.signal)
      return new Promise(() => {})
    }
    const a = await start(counting("a", hold), { shutdown_timeout: 200 })
    await everybody(users, "x")
    await until(() => expect(running.size).toBe(10))
    await settled(a, await start(counting("b", hold)))
    await a.stop()
    await until(() => expect(users.map(texts)).toEqual(users.map(() => ["1 b"])))
    expect(overlaps).toEqual([])
  })

  it("takes over from the plain store and gives back to it, and never runs beside it", async () => {
    const { telegram, run, start, table, sql } = await openCluster()
    const plain = () => run(counting("plain"), { store: postgresStore(url, { table }) })
    const ann = telegram.user()
    const first = await plain()
    await ann.send("x")
    await allCounted([ann], 1)
    await expect(start(counting("node"))).rejects.toThrow("without a cluster")
    await first.stop()
    const node = await start(counting("node"))
    await ann.send("x")
    await allCounted([ann], 2)
    await expect(plain()).rejects.toThrow("Another process is running this bot")
    await node.stop()
    const event = { name: "ping", data: "3 mail", to: { chat_id: ann.id }, chat: ann.chat }
    const mail = JSON.stringify([{ lane: `${ann.id}`, entry: { event } }])
    await sql(`INSERT INTO ${table} VALUES ($1, 'q:00:1', $2)`, [Number.parseInt(telegram.bot_token), mail])
    await plain()
    await until(() => expect(texts(ann)).toEqual(["1 plain", "2 node", "3 mail"]))
  })

  it("fails at start with the cause", async () => {
    const { start, logs } = await openCluster()
    const [taken, free, other] = [await freePort(), await freePort(), await freePort()].map(
      (port) => `127.0.0.1:${port}`
    )
    await start(createBot(), { node: { address: taken } })
    await expect(start(createBot(), { node: { address: taken } })).rejects.toThrow(/cannot listen on .*EADDRINUSE/)
    await expect(start(createBot(), { node: { address: free, listen: other } })).rejects.toThrow(
      /does not lead to this node.*ECONNREFUSED/
    )
    const unreachable = start(createBot(), { via: `postgres://root:hunter2@${free}/test` })
    await expect(unreachable).rejects.toThrow(/The store cannot be opened: PostgreSQL: .*ECONNREFUSED/)
    expect(logs.join()).not.toContain("hunter2")
  })
})

it.each([
  [{ address: "10.0.0.5" }, "options.address must be a host and a port"],
  [{ address: "0.0.0.0:1" }, "set listen"],
  [{ listen: "a:70000" }, "options.listen must be a host and a port"],
  [{ lease: "1 second" }, "from 3 seconds to 10 minutes"],
  [{ adress: "a:1" }, "options.adress is not a known key"]
])("refuses the options %j", (options, message) => {
  expect(() => clusterStore("postgres://127.0.0.1/test", options)).toThrow(message)
})
