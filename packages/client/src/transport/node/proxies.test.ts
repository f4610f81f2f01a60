import * as http from "node:http"
import * as https from "node:https"
import * as net from "node:net"
import { buffer } from "node:stream/consumers"
import { afterEach, describe, expect, it, vi } from "vitest"
import { certificate, clientOf, echo, httpProxy, ok, send, socksProxy, trust, watch } from "../../../test/network.ts"
import { failure, MB, pattern, printed } from "../../../test/servers.ts"
import { fileFromUrl } from "../../index.ts"
import { routesOf } from "./routes.ts"

afterEach(() => vi.unstubAllEnvs())

const signedIn = (url, login = "me:p%40ss") => url.replace("//", `//${login}@`)

const environment = (variables) => {
  for (const name of ["http_proxy", "https_proxy", "no_proxy"]) {
    vi.stubEnv(name, undefined).stubEnv(name.toUpperCase(), undefined)
  }
  for (const [name, value] of Object.entries({ NODE_USE_ENV_PROXY: "1", ...variables })) vi.stubEnv(name, value)
}

const PROXIES = [
  ["HTTP", (login) => httpProxy(login)],
  ["HTTPS", (login, identity) => httpProxy(login, identity)],
  ["SOCKS5", (login) => socksProxy(login)]
]

describe.each(PROXIES)("a proxy that speaks %s", (_, start) => {
  it.each([
    ["the setting", "http"],
    ["the setting", "https"],
    ["HTTP_PROXY", "http"],
    ["HTTPS_PROXY", "https"]
  ])("and is named by %s carries polls, uploads, downloads and a file's URL over %s", async (named_by, scheme) => {
    const identity = trust(await certificate())
    const content = pattern(MB)
    const answer = async (request, response) => {
      if (request.method === "GET") return response.end(content)
      return ok(response, { file_path: "a", has_file: (await buffer(request)).includes(content) })
    }
    const open = () => watch(scheme === "http" ? http.createServer(answer) : https.createServer(identity, answer))
    const [api, web, proxy] = [await open(), await open(), await start("me:p@ss", identity)]
    environment(named_by === "the setting" ? {} : { [named_by]: signedIn(proxy.url) })
    const client = clientOf(api.url, named_by === "the setting" ? { proxy: signedIn(proxy.url) } : {})

    await client.execute("get_updates", { timeout: 1 })
    const sent = await client.execute("send_document", { chat_id: 1, document: fileFromUrl(web.url) })
    expect([sent.has_file, content.equals((await client.getFile("id")).file_content)]).toEqual([true, true])
    expect(new Set(proxy.targets)).toEqual(new Set([`127.0.0.1:${api.port}`, `127.0.0.1:${web.port}`]))
    expect(proxy.targets).toHaveLength(api.sockets.length + web.sockets.length)
  })

  it.each(["me:WRONG", undefined])("and refuses the login %s is named, and nothing goes around it", async (login) => {
    const api = await watch(http.createServer(echo))
    const proxy = await start("me:p@ss", trust(await certificate()))
    const error = await failure(send(clientOf(api.url, { proxy: login ? signedIn(proxy.url, login) : proxy.url }), "a"))
    expect([error.reason._tag, api.sockets]).toEqual(["Unreachable", []])
    expect(error.message).toMatch(RegExp(`the proxy at 127.0.0.1:${proxy.port} failed: .*user name and the password`))
    expect(printed(error)).not.toContain("WRONG")
  })
})

it.each([
  ["localhost", "localhost"],
  ["[::1]", `${"0".repeat(31)}1`],
  ["[::ffff:127.0.0.1]", `${"0".repeat(20)}ffff7f000001`]
])("a SOCKS5 proxy is given the host %s as it is", async (host, expected) => {
  const [api, proxy] = [await watch(http.createServer(echo)), await socksProxy()]
  await send(clientOf(`http://${host}:${api.port}`, { proxy: proxy.url.replace("socks5", "socks5h") }), "a")
  expect(proxy.targets).toEqual([`${expected}:${api.port}`])
})

it.each([
  ["cannot reach the server", () => socksProxy(undefined, 4), "the host is unreachable"],
  ["speaks HTTP", httpProxy, "If it is an HTTP proxy, write http://"],
  ["hangs up", () => watch(net.createServer((socket) => socket.resume().end())), "it closed the connection"]
])("a SOCKS5 proxy that %s is explained", async (_, start, message) => {
  const [api, { port }] = [await watch(http.createServer(echo)), await start()]
  const error = await failure(send(clientOf(api.url, { proxy: `socks5://127.0.0.1:${port}` }), "a"))
  expect([error.reason._tag, error.message]).toEqual(["Unreachable", expect.stringContaining(message)])
})

it.each([
  ["socks4://me:PRIVATE@127.0.0.1", "starts with http://, https:// or socks5://"],
  ["me:PRIVATE@127.0.0.1:3128", "starts with http://"],
  ["http://me:PRIVATE%@127.0.0.1", 'a "%" that begins no escape'],
  ["http://me:12#PRIVATE@127.0.0.1", "encodeURIComponent"],
  ["http://me:PRIVATE@127.0.0.1:0", "a port other than 0"],
  ["socks5:PRIVATE", "must name the proxy's host"],
  [`socks5://me:${"PRIVATE".repeat(40)}@127.0.0.1`, "over 255 bytes"]
])("a proxy's address that cannot be used is refused at the start: %#", async (address, message) => {
  const refusal = (config) => failure(Promise.try(() => clientOf("http://127.0.0.1", config)))
  environment({ HTTPS_PROXY: address })
  const errors = [await refusal({ proxy: address }), await refusal({})]
  const expected = { _tag: "ConfigError", message: expect.stringContaining(message) }
  expect(errors).toMatchObject([
    { ...expected, key: "proxy" },
    { ...expected, key: "HTTPS_PROXY" }
  ])
  expect(errors.map(printed).join("")).not.toContain("PRIVATE")
})

// These only work out a route, and connect to nothing.
describe("the proxy variables", () => {
  const [A, B] = ["http://a.test/", "http://b.test/"]

  it.each([
    [{ HTTPS_PROXY: A, NODE_USE_ENV_PROXY: undefined }, "https://bots.test", undefined],
    [{ HTTPS_PROXY: "nonsense", NODE_USE_ENV_PROXY: "0" }, "https://bots.test", undefined],
    [{ HTTPS_PROXY: A, NODE_OPTIONS: "--no-use-env-proxy" }, "https://bots.test", undefined],
    [{ HTTPS_PROXY: A }, "http://bots.test", undefined],
    [{ HTTP_PROXY: A }, "https://bots.test", A],
    [{ HTTP_PROXY: A, HTTPS_PROXY: B }, "https://bots.test", B],
    [{ HTTP_PROXY: A, HTTPS_PROXY: "" }, "https://bots.test", A],
    [{ HTTPS_PROXY: A, https_proxy: B }, "https://bots.test", B],
    [{ HTTP_PROXY: A, NO_PROXY: "*" }, "https://bots.test", undefined],
    [{ HTTP_PROXY: A, NO_PROXY: "x.test, BOTS.test" }, "https://api.bots.test", undefined],
    [{ HTTP_PROXY: A, no_proxy: "*.bots.test" }, "https://bots.test", undefined],
    [{ HTTP_PROXY: A, NO_PROXY: "bots.test" }, "https://robots.test", A],
    [{ HTTP_PROXY: A, NO_PROXY: ".bots.test:443" }, "https://bots.test", undefined],
    [{ HTTP_PROXY: A, NO_PROXY: "bots.test:443" }, "https://bots.test:8443", A],
    [{ HTTP_PROXY: A, NO_PROXY: "::1" }, "http://[::1]:8081", undefined],
    [{ HTTP_PROXY: A, NO_PROXY: "[::1]:8081" }, "http://[::1]:8081", undefined]
  ])("%j lead to %s through %s", (variables, target, proxy) => {
    environment(variables)
    expect(routesOf(undefined)(new URL(target))?.href).toBe(proxy)
  })

  it("give way to the setting", () => {
    environment({ HTTP_PROXY: A, NO_PROXY: "*" })
    expect(routesOf(B)(new URL("http://bots.test"))?.href).toBe(B)
  })
})
