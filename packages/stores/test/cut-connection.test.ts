import { expect, it, onTestFinished, vi } from "vitest"
import { mysqlServer } from "../src/mysql.ts"
import { postgresServer } from "../src/postgres.ts"
import { redisServer } from "../src/redis.ts"
import { serverStore } from "../src/server/store.ts"
import { counterBot } from "./counter-bot.ts"
import { describeEachStore, freshStore } from "./every-store.ts"
import { patientTelegram, texts } from "./scene.ts"
import { storeAt } from "./store-at.ts"
import { tcpProxy } from "./tcp-proxy.ts"

/** In place of ten seconds. The server keeps the time here, so it is real. */
const PATIENCE = 1000

const eventually = <A>(check: () => Promise<A>) => vi.waitFor(check, { timeout: 30_000, interval: 20 })

describeEachStore(
  (kind) => {
    const setUpBot = async () => {
      const { store: direct, address } = freshStore(kind)
      const proxy = await tcpProxy(address!.url)
      const chat = patientTelegram()
      await chat.start(counterBot, { store: storeAt({ ...address!, url: proxy.url }) })
      const ann = chat.telegram.user({ first_name: "Ann" })
      ann.send("a")
      await chat.idle()
      await chat.advance("1 second")
      return { chat, ann, proxy, direct }
    }

    /** Two connections to one bot's rows: one that has the claim, through the proxy, and a direct one. */
    const setUpRivals = async () => {
      const { url, name } = freshStore(kind).address!
      const proxy = await tcpProxy(url)
      const open = async (at: string) => {
        const server =
          kind.name === "Redis"
            ? redisServer(at, { prefix: name })
            : (kind.name === "MySQL" ? mysqlServer : postgresServer)(at, { table: name })
        const connection = await eventually(async () => serverStore(server, PATIENCE).open(1))
        onTestFinished(async () => connection.close())
        return connection
      }
      const [rival, holder] = [await open(url), await open(proxy.url)]
      await eventually(async () => expect(await holder.claim()).toBe(true))
      return { holder, rival, proxy }
    }

    it("while the server is away nothing is confirmed, and afterwards the bot carries on and has its claim", async () => {
      const { chat, ann, proxy, direct } = await setUpBot()
      proxy.is_down = true
      proxy.cut()
      for (const text of "bc") ann.send(text)
      await chat.advance("20 seconds")
      expect([texts(ann), chat.telegram.pendingUpdates().length, chat.bot.health()]).toMatchObject([
        ["1 a"],
        2,
        { healthy: false, store_error: { message: expect.stringContaining(`${kind.name}: `) } }
      ])
      proxy.is_down = false
      await chat.advance("10 seconds")
      expect([texts(ann), chat.telegram.pendingUpdates(), chat.bot.health().healthy]).toEqual([
        ["1 a", "2 b", "3 c"],
        [],
        true
      ])
      await expect(chat.start(counterBot, { store: direct })).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })
    })

    it.each([
      ["an update", "second"],
      ["a turn", "2 second"]
    ])("the commit of %s whose answer is lost counts once", async (_, text) => {
      const { chat, ann, proxy } = await setUpBot()
      proxy.lose_answer_to = text
      for (const each of ["second", "third"]) ann.send(each)
      await chat.advance("10 seconds")
      expect([proxy.lose_answer_to, texts(ann)]).toEqual([undefined, ["1 a", "2 second", "3 third"]])
      expect(chat.logs.some(({ message }) => message.includes("The store failed"))).toBe(true)
    })

    it("a bot that was cut off and replaced stops, and changes nothing", async () => {
      const { chat, ann, proxy, direct } = await setUpBot()
      const replaced = chat.bot
      proxy.is_down = true
      proxy.cut()
      ann.send("b")
      await chat.advance("1 second")
      await eventually(() => chat.start(counterBot, { store: direct }))
      proxy.is_down = false
      await chat.advance("20 seconds")
      await expect(replaced.done).rejects.toMatchObject({ reason: { _tag: "StoreInUse" } })
      ann.send("c")
      await chat.idle()
      expect(texts(ann)).toEqual(["1 a", "2 b", "3 c"])
    })

    it("a connection that goes silent is given up, and its claim passes to the next", async () => {
      const { holder, rival, proxy } = await setUpRivals()
      proxy.silence()
      await expect(holder.get("a")).rejects.toThrow(`${kind.name}: no answer within 1 s`)
      await eventually(async () => expect(await holder.claim()).toBe(true))
      await eventually(async () =>
        expect([await holder.commit({ expect: [], writes: [["a", "1"]] }), await rival.claim()]).toEqual([true, false])
      )
    })

    it("a machine that vanishes loses its claim", async () => {
      const { rival, proxy } = await setUpRivals()
      expect(await eventually(async () => rival.claim())).toBe(false)
      proxy.is_down = true
      proxy.silence()
      await eventually(async () => expect(await rival.claim()).toBe(true))
    })
  },
  ({ variable }) => variable !== undefined
)
