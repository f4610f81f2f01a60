import { execFile } from "node:child_process"
import { once } from "node:events"
import { connect } from "node:net"
import { inspect, promisify } from "node:util"
import { describe, expect, it, onTestFinished } from "vitest"
import { counterBot } from "./counter-bot.ts"
import { describeEachStore, freshStore } from "./every-store.ts"
import { patientTelegram } from "./scene.ts"
import { storeAt } from "./store-at.ts"
import { listen } from "./tcp-proxy.ts"

const PASSWORD = "hunter2"

/** Why a bot does not start on a store, having checked that the password is nowhere in the error or the log. */
const refusal = async (store): Promise<string> => {
  const chat = patientTelegram()
  const error = await chat.start(counterBot, { store }).catch((thrown) => thrown)
  expect(error).toMatchObject({ reason: { _tag: "StoreUnavailable" } })
  expect(inspect([error, chat.logs, store], { depth: 20, showHidden: true })).not.toContain(PASSWORD)
  return error.message
}

/** A port that refuses connections, and that nobody else can take: our own end of a connection. */
const deafPort = async (): Promise<number> => {
  const socket = connect({ port: await listen(() => {}), host: "127.0.0.1", localAddress: "127.0.0.1" })
  onTestFinished(() => void socket.destroy())
  await once(socket, "connect")
  return socket.localPort!
}

describe.each([
  ["PostgreSQL", "postgres", "pg"],
  ["MySQL", "mysql", "mysql2"],
  ["Redis", "redis", "redis"]
] as const)("%s", (kind, scheme, driver) => {
  const at = (url, name = "telefect") => storeAt({ kind, url, name })
  const urlOf = (port: number) => `${scheme}://bot:${PASSWORD}@127.0.0.1:${port}/0`

  it("names a server that cannot be reached", async () => {
    const port = await deafPort()
    expect(await refusal(at(urlOf(port)))).toBe(
      `The store cannot be opened: ${kind}: connect ECONNREFUSED 127.0.0.1:${port}`
    )
  })

  it.each([
    ["hangs up", (socket) => socket.destroy()],
    ["speaks HTTP", (socket) => socket.resume().end("HTTP/1.1 400 Bad Request\r\n\r\n")]
  ])("fails to start on a server that %s", async (_, serve) => {
    expect(await refusal(at(urlOf(await listen(serve))))).toMatch(
      new RegExp(`^The store cannot be opened: ${kind}: \\w`)
    )
  })

  it.each([
    [undefined, "it is missing"],
    [" ", "it is missing"],
    [{ password: PASSWORD }, "it is not a string"],
    [`bot:${PASSWORD}@host/0`, `it does not start with ${scheme}://`],
    [`https://bot:${PASSWORD}@host/0`, `it does not start with ${scheme}://`],
    [`${scheme}://bot:${PASSWORD}@host:port/0`, "it cannot be read"],
    ...["/", "?", "#", "%"].flatMap((char) =>
      ["a", "1"].map((start) => [`${scheme}://bot:${start}${char}${PASSWORD}@host/0`, "encodeURIComponent"])
    ),
    [`${scheme}://bot:1?a=${PASSWORD}@host/0`, "encodeURIComponent"],
    [`${scheme}://bot:1/${PASSWORD}@/0`, "encodeURIComponent"]
  ])("refuses the url %j at once", async (url, fault) => {
    const error = await (async () => at(url))().catch((thrown) => thrown)
    expect(error.message).toContain(fault)
    expect(inspect(error, { depth: 20, showHidden: true })).not.toContain(PASSWORD)
  })

  it("takes an @ that belongs in a url", () => {
    for (const url of [
      `bot:a@b@host/0`,
      `bot:a%2F%40@host:1/0`,
      `host:1/0?user=bot@example.com`,
      `bot:a@host:1/0?a=b@c`
    ])
      expect(at(`${scheme}://${url}`).keeps).toBe("everything")
  })

  it("refuses a name that is not safe in a statement", () => {
    for (const name of ["", 'a"b', "a`b", "a b", "{a}", "a".repeat(101)])
      expect(() => at(`${scheme}://host/0`, name)).toThrow(/(table|prefix) must be up to/)
  })

  it("says which package to install", async () => {
    // The driver is looked for where there is none, so the error is Node's own.
    const script = `
      import { registerHooks } from "node:module"
      registerHooks({ resolve: (name, context, next) => next(name, name === "${driver}" ? { ...context, parentURL: "file:///none.js" } : context) })
      const { storeAt } = await import(${JSON.stringify(new URL("store-at.ts", import.meta.url).href)})
      await storeAt(${JSON.stringify({ kind, url: urlOf(await deafPort()), name: "telefect" })}).open(1).catch((error) => console.log(error.message))`
    const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", script])
    expect(stdout.trim()).toBe(`${kind}: the package "${driver}" is missing. Install it: npm install ${driver}`)
  })
})

it("hides the password from a Redis that has no AUTH, and quotes what it was sent", async () => {
  const answer = `-ERR unknown command 'AUTH', with args beginning with: '${PASSWORD}' \r\n`
  const port = await listen((socket) => socket.once("data", () => socket.write(answer)))
  const store = storeAt({ kind: "Redis", url: `redis://:${PASSWORD}@127.0.0.1:${port}`, name: "telefect" })
  expect(await refusal(store)).toBe("The store cannot be opened: Redis: ERR unknown command 'AUTH'")
})

describeEachStore(
  (kind) =>
    it("names a database that is not there", async () => {
      const { address } = freshStore(kind)
      const url = new URL(address!.url)
      url.pathname = kind.name === "Redis" ? "/99999" : `/${address!.name}`
      expect(await refusal(storeAt({ ...address!, url: url.href }))).toContain(
        kind.name === "Redis" ? "DB index is out of range" : address!.name
      )
    }),
  ({ variable }) => variable !== undefined
)
