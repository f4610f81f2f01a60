import type { Store } from "@telefect/bot"
import { Check } from "@telefect/client"
import { driver } from "./server/driver.ts"
import type { Dialling, Server, Session } from "./server/session.ts"
import { serverStore } from "./server/store.ts"
import { splitTls, type Tls, tlsOptions } from "./server/tls.ts"
import { serverUrl } from "./server/url.ts"

/** Where in Redis the rows go. */
export interface RedisOptions {
  /** The start of every key. Any number of bots can share it. Default: `"telefect"`. */
  readonly prefix?: string | undefined
}

const readOptions = Check.group({
  prefix: Check.orElse(
    Check.when<string>(
      "up to 100 letters, digits and _ . : -",
      (value) => typeof value === "string" && /^[\w.:-]{1,100}$/.test(value)
    ),
    "telefect"
  )
})

// A server that evicts takes a whole key at a time. Rows that had lost their order would never be found by a scan, and
// an order that had lost its rows would list what is not there, so it is made anew from them.
const MEND = `
if redis.call('HLEN', KEYS[1]) ~= redis.call('ZCARD', KEYS[2]) then
  redis.call('DEL', KEYS[2])
  for _, key in ipairs(redis.call('HKEYS', KEYS[1])) do redis.call('ZADD', KEYS[2], 0, key) end
end`

// No JSON text is empty, so "" stands for no value. Redis never rolls back, so nothing may fail after the first write:
// both keys' types are checked before it, and a script that has begun to write is not refused memory.
const COMMIT = `${MEND}
local writes = 2 + 2 * ARGV[1]
for i = 2, writes - 1, 2 do
  if (redis.call('HGET', KEYS[1], ARGV[i]) or '') ~= ARGV[i + 1] then return 0 end
end
for i = writes, #ARGV, 2 do
  if ARGV[i + 1] == '' then
    if redis.call('HDEL', KEYS[1], ARGV[i]) == 1 then redis.call('ZREM', KEYS[2], ARGV[i]) end
  elseif redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) == 1 then
    redis.call('ZADD', KEYS[2], 0, ARGV[i])
  end
end
return 1`

const SCAN = `${MEND}
local rows = {}
for i, key in ipairs(redis.call('ZRANGEBYLEX', KEYS[2], '[' .. ARGV[1], '(' .. ARGV[2], 'LIMIT', 0, ARGV[3])) do
  rows[i] = { key, redis.call('HGET', KEYS[1], key) }
end
return rows`

const SWAP = `
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
if ARGV[2] == '' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[2]) end
return 1`

type Send = <Reply>(command: Array<string>) => Promise<Reply>

const sessionOn = async (send: Send, prefix: string, { bot_id, identity, silence }: Dialling): Promise<Session> => {
  const [values, keys, claim] = ["values", "keys", "claim"].map((name) => `${prefix}:{${bot_id}}:${name}`) as [
    string,
    string,
    string
  ]
  const [id] = await Promise.all([send<number>(["CLIENT", "ID"]), send(["CLIENT", "SETNAME", identity])])
  // Ids start again when the server does, so it takes the name too to tell a client.
  const me = `${id} ${identity}`
  const swap = async (from: string, to: string) => (await send<number>(["EVAL", SWAP, "1", claim, from, to])) === 1

  const isAlive = async (holder: string): Promise<boolean> => {
    const [, its_id, name] = /^(\d+) (\S+)$/.exec(holder) ?? []
    if (its_id === undefined || name === identity) return false
    const client = await send<string>(["CLIENT", "LIST", "ID", its_id])
    return client.includes(` name=${name} `) && Number(/ idle=(\d+)/.exec(client)?.[1] ?? 0) * 1000 <= silence
  }

  return {
    read: async (wanted) => {
      const found = await send<Array<string | null>>(["HMGET", values, ...wanted])
      return new Map(found.flatMap((value, index) => (value === null ? [] : [[wanted[index]!, value]])))
    },
    scan: ({ from, to, limit }) => send(["EVAL", SCAN, "2", values, keys, from, to, `${limit}`]),
    commit: async ({ expect, writes }) => {
      const command = ["EVAL", COMMIT, "2", values, keys, `${expect.length}`]
      for (const [key, value = ""] of [...expect, ...writes]) command.push(key, value)
      return (await send<number>(command)) === 1
    },
    claim: async () => {
      const holder = (await send<string | null>(["GET", claim])) ?? ""
      return holder === me || (!(await isAlive(holder)) && swap(holder, me))
    },
    leave: async () => void (await swap(me, ""))
  }
}

const secureSocket = (url: string, tls: Tls) => {
  const { hostname } = new URL(url)
  return {
    tls: true as const,
    ...tlsOptions(tls),
    // The driver sends no name, and a host that serves many databases routes by it. An IP address may not be sent.
    ...(!/^[\d.]*$|^\[/.test(hostname) && { servername: hostname }),
    ...(tls.checks === "issuer" && { checkServerIdentity: () => undefined })
  }
}

/** A Redis server, with the URL and the options checked. */
export const redisServer = (given: string | URL, options?: RedisOptions): Server => {
  const { url: plain, tls } = splitTls(serverUrl(given, ["redis", "rediss"], "redis://:password@host:6379"), false)
  const url = tls === undefined ? plain : plain.replace(/^redis:/, "rediss:")
  const { prefix } = readOptions(options, "options")
  return {
    name: "Redis",
    dial: async (dialling) => {
      const { createClient } = await driver("redis", import("redis"))
      const { signal, onLost } = dialling
      signal.throwIfAborted()
      const client = createClient({
        url,
        RESP: 2,
        disableOfflineQueue: true,
        // The line has its own deadline, and a reconnection behind its back would be a client without the claim.
        commandOptions: { timeout: 0 },
        socket: { reconnectStrategy: false, signal, ...(tls && secureSocket(url, tls)) }
      })
      client.on("error", onLost)
      signal.addEventListener("abort", () => client.isOpen && client.destroy())
      await client.connect()
      return sessionOn((command) => client.sendCommand(command), prefix, dialling)
    }
  }
}

/**
 * Keeps everything in Redis 6.2 or later. It needs the package `redis`. To lose nothing when Redis itself goes down, that
 * needs `appendonly yes`, `appendfsync always` and `maxmemory-policy noeviction`.
 *
 * ```ts
 * await bot.run({ bot_token, store: redisStore("redis://:password@host:6379") })
 * ```
 */
export const redisStore = (url: string | URL, options?: RedisOptions): Store => serverStore(redisServer(url, options))
