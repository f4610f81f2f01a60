import { expect, it, onTestFinished } from "vitest"
import { describeEachStore, freshStore } from "./every-store.ts"
import { plant, rowsOf } from "./scene.ts"
import { storeAt } from "./store-at.ts"
import { tcpProxy } from "./tcp-proxy.ts"

const ROWS = [
  ["a", "1"],
  ["b", "2"]
]

const withQuery = (url: string, query: string): string => `${url}${url.includes("?") ? "&" : "?"}${query}`

describeEachStore(
  (kind) => {
    const asAdmin = async (url: string) => {
      const connection = await (await import("mysql2/promise")).createConnection(url)
      onTestFinished(() => connection.end())
      return async (sql: string) => (await connection.query({ sql, rowsAsArray: true }))[0]
    }

    /** Each character takes three bytes, so seven of them outgrow a packet of 16 MiB. */
    const LARGE = Array.from({ length: 7 }, (_, index) => [`s:${index}`, `"${"語".repeat(2 ** 20 - 2)}"`] as const)

    it("a commit of large sessions goes in requests that fit the least packet", async () => {
      const { address, store } = freshStore(kind)
      const proxy = await tcpProxy(address!.url)
      await plant(storeAt({ ...address!, url: proxy.url }), 1, LARGE)
      expect(proxy.longest_request).toBeLessThan(16 * 2 ** 20)
      expect((await rowsOf(store, 1)).map(([key, value]) => [key, value === LARGE[0]![1]])).toEqual(
        LARGE.map(([key]) => [key, true])
      )
    })

    it("such a commit that is cut half way leaves nothing", async () => {
      const { address, store } = freshStore(kind)
      const proxy = await tcpProxy(address!.url)
      const connection = await storeAt({ ...address!, url: proxy.url }).open(1)
      onTestFinished(async () => connection.close())
      proxy.lose_answer_to = "START TRANSACTION"
      await expect(connection.commit({ expect: [], writes: LARGE })).rejects.toThrow("MySQL: ")
      expect((await rowsOf(store, 1)).length).toBe(0)
    })

    it("a server with a small packet is refused at the start", async () => {
      const { address } = freshStore(kind)
      const proxy = await tcpProxy(address!.url)
      // The setting is the whole server's, so the question is changed instead.
      proxy.rewrite = ["@@max_allowed_packet", "4194304".padStart(20)]
      await expect(storeAt({ ...address!, url: proxy.url }).open(1)).rejects.toThrow(
        "max_allowed_packet is 4194304, too little for a large session. Set it to 16M or more"
      )
    })

    it("the url's options for the shape of results change nothing", async () => {
      const { address } = freshStore(kind)
      const store = storeAt({ ...address!, url: withQuery(address!.url, "nestTables=true&typeCast=false") })
      await plant(store, 1, ROWS)
      expect(await rowsOf(store, 1)).toEqual(ROWS)
    })

    it("a login that needs the server's key gets it on loopback, and elsewhere fails before a restart", async ({
      skip
    }) => {
      const { url, name } = freshStore(kind).address!
      const ask = await asAdmin(url)
      const [[version, database]] = (await ask("SELECT VERSION(), DATABASE()")) as [[string, string]]
      if (version.includes("MariaDB")) skip("MariaDB logs in another way")
      await ask(`CREATE USER ${name} IDENTIFIED WITH caching_sha2_password BY 'hunter2'`)
      onTestFinished(async () => void (await ask(`DROP USER ${name}`)))
      await ask(`GRANT ALL ON \`${database}\`.* TO ${name}`)
      const own = Object.assign(new URL((await tcpProxy(url)).url), { username: name, password: "hunter2" }).href
      const distrustful = storeAt({ kind: "MySQL", url: withQuery(own, "allowPublicKeyRetrieval=false"), name })

      await expect(distrustful.open(1)).rejects.toThrow("Add sslmode=verify-full to the url")
      await plant(storeAt({ kind: "MySQL", url: own, name }), 1, ROWS)
      // The server has the login in its cache now, and would let it in until its next restart.
      await expect(distrustful.open(1)).rejects.toThrow("Add sslmode=verify-full to the url")
    })
  },
  ({ name }) => name === "MySQL"
)

describeEachStore(
  (kind) => {
    const evicted = async (part: "keys" | "values") => {
      const { store, address } = freshStore(kind)
      await plant(store, 1, ROWS)
      const client = await (await import("redis")).createClient({ url: address!.url }).connect()
      expect(await client.del(`${address!.name}:{1}:${part}`).finally(() => client.destroy())).toBe(1)
      return store
    }

    it("rows whose order was evicted are still found", async () => {
      expect(await rowsOf(await evicted("keys"), 1)).toEqual(ROWS)
    })

    it("rows that were evicted are not listed, nor hide a new one", async () => {
      const store = await evicted("values")
      await plant(store, 1, [["c", "3"]])
      expect(await rowsOf(store, 1)).toEqual([["c", "3"]])
    })
  },
  ({ name }) => name === "Redis"
)
